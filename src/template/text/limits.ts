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
  /** How long their regexes may search. Some take time in the square of a text's length, which nothing else shows. */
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

/** Little enough for no key to wait. Past it, a preview shows the template as it is written. */
export const PREVIEW_ALLOWANCE: Allowance = { ...FULL_ALLOWANCE, bytes: 32 * 1024, matches: 1000, seconds: 0.01 };

export const MAX_PROJECT_ENTRY_BYTES = 64 * 1024;
const MAX_PROJECT_MATCHES = 20000;
export const MAX_PROJECT_DOLLARS = 2000;
/** The bytes of one line of nothing but signs. All long lines together may cost Micro as much as that one. */
export const MAX_PROJECT_LINE = 8 * 1024;

/** A project is someone else's. The selection is the user's own, so each of its bytes may match once more. */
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
