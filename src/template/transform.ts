import type { Result } from "../result";
import { MAX_BYTES } from "../text/decode";
import { join, lower, startsWithWordCharacter, upper } from "../text/native";
import { codePoints, sizeAt } from "../text/utf8";
import { GROWS_TOO_LARGE } from "./limits";
import type { Group, Transform } from "./syntax";

export interface Match {
  start: number;
  end: number;
  /** The whole match first. A group that took no part is empty. */
  groups: string[];
}

/** The first match, or all. Undefined if the regex does not compile. */
export type Regex = (regex: string, text: string, all: boolean) => Match[] | undefined;

export const BAD_REGEX = "a transform was left out, since Go's regexp cannot compile it";

function changeFirst(text: string, change: (text: string) => string): string {
  const size = sizeAt(text, 0);
  return change(text.slice(0, size)) + text.slice(size);
}

/** The runs of letters and digits. With `atCapitals`, `fooBar` is two. */
function wordsIn(text: string, atCapitals: boolean): string[] {
  const words: string[] = [];
  let previous = "";
  for (const point of codePoints(text)) {
    const isLetter = point !== "_" && startsWithWordCharacter(point);
    const startsWord = previous === "" || (atCapitals && lower(point) !== point && lower(previous) === previous);
    if (isLetter && startsWord) words.push(point);
    else if (isLetter) words[words.length - 1] += point;
    previous = isLetter ? point : "";
  }
  return words;
}

function pascalCase(text: string): string {
  const words = wordsIn(text, false).map((word) => changeFirst(word, upper));
  return words.length === 0 ? text : join(words, "");
}

const LETTER_CASES: Record<string, ((text: string) => string) | undefined> = {
  upcase: upper,
  downcase: lower,
  capitalize: (text) => changeFirst(text, upper),
  pascalcase: pascalCase,
  camelcase: (text) => changeFirst(pascalCase(text), lower),
  snakecase: (text) => lower(join(wordsIn(text, true), "_")),
  kebabcase: (text) => lower(join(wordsIn(text, true), "-")),
};

function formatted({ number, letterCase, ifMatched, ifEmpty }: Group, groups: string[]): string {
  const text = groups[number] ?? "";
  if (letterCase !== undefined) return (LETTER_CASES[letterCase] ?? tostring)(text);
  return (text === "" ? ifEmpty : ifMatched) ?? text;
}

function matchesOf({ regex, format, options }: Transform, text: string, find: Regex): Match[] | undefined {
  const flags = ["i", "m", "s"].filter((flag) => options.includes(flag));
  const matches = find(flags.length === 0 ? regex : `(?${join(flags, "")})${regex}`, text, options.includes("g"));
  // As in VS Code, an `else` also stands in for a text that does not match at all.
  const hasElse = format.some((part) => typeof part !== "string" && part.ifEmpty !== undefined);
  return matches?.length === 0 && hasElse ? [{ start: 0, end: text.length, groups: [] }] : matches;
}

/** Undefined if the regex does not compile. */
export function applyTransform(transform: Transform, text: string, find: Regex): Result<string | undefined> {
  const matches = matchesOf(transform, text, find);
  if (matches === undefined) return undefined;
  const parts: string[] = [];
  let done = 0;
  let size = text.length;
  for (const { start, end, groups } of matches) {
    parts.push(text.slice(done, start));
    size -= end - start;
    for (const part of transform.format) {
      const piece = typeof part === "string" ? part : formatted(part, groups);
      size += piece.length;
      if (size > MAX_BYTES) return GROWS_TOO_LARGE;
      parts.push(piece);
    }
    done = end;
  }
  return join(parts, "") + text.slice(done);
}
