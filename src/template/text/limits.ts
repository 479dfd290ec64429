// The limits that keep a template from freezing Micro or filling its memory. wording.ts and the manual repeat the
// numbers.
import { MAX_BYTES } from "../../limits";
import type { Failure } from "../../result";

export const MAX_SOURCE_BYTES = 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_STOPS = 500;

export const TOO_LONG: Failure = { failure: "template too long" };
export const TOO_DEEP: Failure = { failure: "template too deep" };
export const TOO_MANY_STOPS: Failure = { failure: "too many stops" };
export const GROWS_TOO_LARGE: Failure = { failure: "grows too large" };

/** What a template may cost while it is pasted, and again at each key while it is filled in. */
export interface Allowance {
  /** The size that it may grow to. */
  bytes: number;
  /** How often its transforms may match. */
  matches: number;
  /**
   * How long its regexes may search. Some take quadratic time while matching rarely, so only a clock can limit them.
   */
  seconds: number;
  tooLarge: Failure;
  tooManyMatches: Failure;
}

export const FULL_ALLOWANCE: Allowance = {
  bytes: MAX_BYTES,
  matches: 250000,
  seconds: 30,
  tooLarge: GROWS_TOO_LARGE,
  tooManyMatches: { failure: "too many matches" },
};

/** Small enough not to delay a key. A template that needs more is previewed as its source. */
export const PREVIEW_ALLOWANCE: Allowance = { ...FULL_ALLOWANCE, bytes: 32 * 1024, matches: 1000, seconds: 0.01 };

export const MAX_PROJECT_ENTRY_BYTES = 64 * 1024;
const MAX_PROJECT_MATCHES = 20000;
export const MAX_PROJECT_DOLLARS = 2000;
/**
 * The longest line of pure punctuation. All long lines together may cost Micro's highlighter as much as one such line.
 */
export const MAX_PROJECT_LINE = 8 * 1024;

/** The lower limits for a project's entry. Each byte that the user has selected allows one more match. */
export function projectAllowance(selectedBytes: number): Allowance {
  const matches = Math.min(MAX_PROJECT_MATCHES + selectedBytes, FULL_ALLOWANCE.matches);
  return {
    bytes: 256 * 1024,
    matches,
    seconds: 0.5 + (FULL_ALLOWANCE.seconds * (matches - MAX_PROJECT_MATCHES)) / FULL_ALLOWANCE.matches,
    tooLarge: { failure: "entry grows too large" },
    tooManyMatches: { failure: "entry matches too often" },
  };
}
