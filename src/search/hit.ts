// Locates a text search's match, so that the row and the preview can show it.
import { composed } from "../text/compose";
import { characterCount, count, join } from "../text/native";
import { characters } from "../text/position";
import { afterLast, lineStart } from "../text/strings";
import { codePoints, sliceAtCharacters } from "../text/utf8";
import { comparable, parseQuery } from "./match";

export interface Hit {
  line: number;
  /** The match's byte offset in the text. `points` is its length in code points. */
  index: number;
  points: number;
}

/** Further into a line than this, a match's offset is only estimated. */
const MAX_COUNTED_BYTES = 4000;

/** The first match of the whole query, or else of its first word. */
export function firstHit(text: string, wanted: string): Hit | undefined {
  if (wanted === "") return undefined;
  const query = parseQuery(wanted);
  const searched = comparable(query, text);
  const whole = composed(wanted);
  const found = searched.includes(whole) ? whole : (query.words[0]?.text ?? whole);
  const index = searched.indexOf(found);
  if (index < 0) return undefined;
  const earlier = searched.slice(0, index);
  const line = count(earlier, "\n");
  const points = codePoints(found).length;
  if (searched.length === text.length) return { line, index, points };
  // Offsets in `searched` differ from those in `text`: `e` is shorter than `é`. So go by the line, and count
  // characters.
  const lead = afterLast(earlier, "\n");
  const start = lineStart(text, line);
  const written = characters(sliceAtCharacters(text, start, start + Math.min(4 * lead.length, MAX_COUNTED_BYTES)));
  const column = Math.max(join(written.slice(0, characterCount(lead)), "").length, lead.length);
  return { line, index: Math.min(start + column, text.length), points };
}
