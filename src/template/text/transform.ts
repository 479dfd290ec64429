// Applies a transform, `${1/regex/format/options}`, to a text. The budget is checked after every match.
import { failed, type Failure, type Result } from "../../result";
import { join } from "../../text/native";
import { sizeAt } from "../../text/utf8";
import { inLetterCase, splitsWords } from "./letter-case";
import type { Allowance } from "./limits";
import { foldedCodePoints, regexSize } from "./regex-size";
import type { Group, Transform } from "./syntax";

export interface Match {
  start: number;
  end: number;
  /** Group 0 is the whole match. A group that took no part in the match is empty. */
  group: (this: void, number: number) => string;
}

/** Finds the first match at or after the byte `start`. The text before it still counts for `^` and `\b`. */
export type Search = (text: string, start: number) => Match | undefined;

/** @noSelf */
export interface Regexes {
  /** Undefined if the regex does not compile. */
  compile: (regex: string) => Search | undefined;
  /** Seconds since any fixed moment. */
  clock: () => number;
}

/** What remains of an allowance. All transforms of one paste, or of one key, draw on the same budget. */
export interface Budget extends Allowance {
  regexes: Regexes;
  /** Set if a regex did not compile. Its transform then leaves the text unchanged. */
  hasBadRegex?: true;
}

const TOO_SLOW: Failure = { failure: "transform too slow" };
const MAX_REGEX_SIZE = 5000;
/**
 * Go's worst speed, as the regex's size times the text's length in a second. A search that would take too long is not
 * started.
 */
const BYTES_A_SECOND = 50e6;
/** How many code points Go case-folds in a second while compiling, and the limit for one regex. */
const [FOLDS_A_SECOND, MAX_FOLDS] = [15e6, 3e6];
/**
 * A match counts once more for every 4 parts of its format, and for every 2 bytes that a letter case splits into words.
 */
const [PARTS_A_MATCH, CASE_BYTES_A_MATCH] = [4, 2];

function formatted({ number, letterCase, ifMatched, ifEmpty }: Group, { group }: Match, budget: Budget): string {
  const text = group(number);
  if (letterCase === undefined) return (text === "" ? ifEmpty : ifMatched) ?? text;
  if (splitsWords(letterCase)) budget.matches -= Math.floor(text.length / CASE_BYTES_A_MATCH);
  return budget.matches < 0 ? "" : inLetterCase(letterCase, text);
}

function compiled({ regex, options }: Transform, text: string, budget: Budget): Result<Search | undefined> {
  const size = regex.length > MAX_REGEX_SIZE ? Infinity : regexSize(regex);
  if (size > MAX_REGEX_SIZE || size * text.length > budget.seconds * BYTES_A_SECOND) return TOO_SLOW;
  const folds = foldedCodePoints(regex, options.includes("i"));
  if (folds > Math.min(MAX_FOLDS, budget.seconds * FOLDS_A_SECOND)) return TOO_SLOW;
  const flags = join(
    ["i", "m", "s"].filter((flag) => options.includes(flag)),
    "",
  );
  const began = budget.regexes.clock();
  const search = budget.regexes.compile(flags === "" ? regex : `(?${flags})${regex}`);
  budget.seconds -= budget.regexes.clock() - began;
  return search;
}

/** As in VS Code, an `else` also stands in for a text that does not match at all. */
function matchForElse({ format }: Transform, text: string): Match | undefined {
  const hasElse = format.some((part) => typeof part !== "string" && part.ifEmpty !== undefined);
  return hasElse ? { start: 0, end: text.length, group: () => "" } : undefined;
}

export function applyTransform(transform: Transform, text: string, budget: Budget): Result<string> {
  const search = compiled(transform, text, budget);
  if (search === undefined) budget.hasBadRegex = true;
  if (search === undefined || failed(search)) return search ?? text;
  const { format, options } = transform;
  const { clock } = budget.regexes;
  const isGlobal = options.includes("g");
  const cost = Math.max(Math.ceil(format.length / PARTS_A_MATCH), 1);
  const parts: string[] = [];
  let [start, done, size] = [0, 0, text.length];
  while (start <= text.length) {
    const began = clock();
    const match = search(text, start) ?? (start === 0 ? matchForElse(transform, text) : undefined);
    budget.seconds -= clock() - began;
    if (match === undefined) break;
    budget.matches -= cost;
    if (match.start > done) parts.push(string.sub(text, done + 1, match.start));
    size -= match.end - match.start;
    for (const part of format) {
      const partText = typeof part === "string" ? part : formatted(part, match, budget);
      size += partText.length;
      if (size > budget.bytes) return budget.tooLarge;
      parts.push(partText);
    }
    if (budget.matches < 0) return budget.tooManyMatches;
    if (budget.seconds < 0) return TOO_SLOW;
    done = match.end;
    if (!isGlobal) break;
    start = match.end > match.start ? done : done + sizeAt(text, done);
  }
  return join(parts, "") + text.slice(done);
}
