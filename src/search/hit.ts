// Where in a text a search has found its match.
import { characterCount, count, join } from "../text/native";
import { characters } from "../text/position";
import { afterLast, lineStart } from "../text/strings";
import { codePoints, sliceAtCharacters } from "../text/utf8";
import { comparable, parseQuery } from "./match";

export interface Hit {
  line: number;
  /** Where the match starts in the text, and how many code points it has. */
  index: number;
  points: number;
}

/** Beyond this many bytes of a line, a match's place is only estimated. */
const MAX_COUNTED_BYTES = 4000;

/** Where a text has the query as one phrase, or else its first word. */
export function firstHit(text: string, wanted: string): Hit | undefined {
  if (wanted === "") return undefined;
  const query = parseQuery(wanted);
  const searched = comparable(query, text);
  const found = searched.includes(wanted) ? wanted : (query.words[0]?.text ?? wanted);
  const index = searched.indexOf(found);
  if (index < 0) return undefined;
  const earlier = searched.slice(0, index);
  const line = count(earlier, "\n");
  const points = codePoints(found).length;
  if (searched.length === text.length) return { line, index, points };
  // A letter is shorter without its accent, and a few, such as İ, change their length with their case.
  const lead = afterLast(earlier, "\n");
  const start = lineStart(text, line);
  const written = characters(sliceAtCharacters(text, start, start + Math.min(4 * lead.length, MAX_COUNTED_BYTES)));
  const column = Math.max(join(written.slice(0, characterCount(lead)), "").length, lead.length);
  return { line, index: Math.min(start + column, text.length), points };
}
