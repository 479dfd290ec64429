// Where in a text a search has found its match.
import { count, lastIndexOf, lower } from "../text/native";
import { lineStart } from "../text/strings";
import { codePoints } from "../text/utf8";
import { isCaseBlind } from "./match";

export interface Hit {
  line: number;
  /** Where the match starts in the text, and how many code points it has. */
  index: number;
  points: number;
}

export function firstHit(text: string, query: string): Hit | undefined {
  const searched = isCaseBlind(query) ? lower(text) : text;
  const index = query === "" ? -1 : searched.indexOf(query);
  if (index < 0) return undefined;
  const earlier = searched.slice(0, index);
  const line = count(earlier, "\n");
  const points = codePoints(query).length;
  if (searched.length === text.length) return { line, index, points };
  // A few letters, such as İ, change their length in bytes with their case.
  const column = index - lastIndexOf(earlier, "\n") - 1;
  return { line, index: Math.min(lineStart(text, line) + column, text.length), points };
}
