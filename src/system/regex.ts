// Go's regular expressions.
import * as regexp from "regexp";
import type { Match, Regexes, Search } from "../template/text/transform";
import { startOfPoint } from "../text/utf8";
import { toArray } from "./slice";

const { sub } = string;

/**
 * Makes a match from Go's offsets, which count from `offset` in the text. Group `first` of Go's result is the whole
 * match.
 */
function matchOf(text: string, offset: number, bounds: GoSlice<number> | undefined, first: number): Match | undefined {
  const count = bounds?.length() ?? 0;
  if (bounds === undefined || count === 0) return undefined;
  return {
    start: offset + bounds[2 * first + 1],
    end: offset + bounds[2 * first + 2],
    group: (number) => {
      const at = 2 * (first + number) + 1;
      return at > count || bounds[at] < 0 ? "" : sub(text, offset + bounds[at] + 1, offset + bounds[at + 1]);
    },
  };
}

/**
 * Go cannot start a search in the middle of a text. Cutting the text there would break `^` and `\b`. So the text is cut
 * one character earlier, and a second regex skips that character.
 */
function compile(regex: string): Search | undefined {
  const [first, error] = regexp.Compile(regex);
  const [later, laterError] = regexp.Compile(`^(?s:..*?)(${regex})`);
  if ((error ?? laterError) !== undefined) return undefined;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- looking a method up costs as much as a short search
  const { FindStringSubmatchIndex: find } = later;
  return (text, start) => {
    if (start === 0) return matchOf(text, 0, first.FindStringSubmatchIndex(text), 0);
    const offset = startOfPoint(text, start - 1);
    return matchOf(text, offset, find.call(later, sub(text, offset + 1)), 1);
  };
}

export const regexes: Regexes = { compile, clock: () => os.clock() };

/** False also if the regex does not compile. */
export function matches(regex: string, text: string): boolean {
  const [compiled, error] = regexp.Compile(regex);
  return error === undefined && compiled.MatchString(text);
}

/** The regex must be a constant, which is known to compile. */
export function allMatches(regex: string, text: string): string[] {
  return toArray(regexp.MustCompile(regex).FindAllString(text, -1));
}

/** The regex must be a constant, which is known to compile. */
export function withoutMatches(regex: string, text: string): string {
  return regexp.MustCompile(regex).ReplaceAllLiteralString(text, "");
}
