// What Tab does inside a stop. People write whole function bodies in a stop, so Tab does not always move on.
import { characterCount, count, trim } from "../../text/native";
import { isBefore, isEmpty, type Position } from "../../text/position";
import { indentationOf, isBlank } from "../../text/strings";
import type { BufferFacts } from "./events";
import { isLive } from "./fields";
import { rangeOf } from "./marks";
import type { Tracker } from "./tracker";

/** The line of one cursor in the current stop. */
export interface CursorLine {
  /** Whether the stop began on an earlier line. */
  isLater: boolean;
  /** Whether the line is blank up to the cursor, and indented no deeper than the nearest text above: `if x:⏎‸`. */
  lacksIndent: boolean;
  /** Whether the line is just one word, which was typed in the stop and ends at the cursor: `<ul>⏎li‸`. */
  isTypedWord: boolean;
}

/** @noSelf */
export interface TabInStop {
  /** Empty if anything is selected, or a cursor is outside the current stop. */
  lines: CursorLine[];
  /** Whether the key can expand names, and would expand this word outside a template. */
  wouldPaste: () => boolean;
  /** Whether moving on would end filling in and leave every cursor where it is. */
  wouldEndInPlace: () => boolean;
}

/**
 * The first rule that fits at every cursor decides. "leave" ends filling in, and the key then acts as it does outside a
 * template.
 */
export function tabInStop({ lines, wouldPaste, wouldEndInPlace }: TabInStop): "indent" | "expand" | "leave" | "move" {
  if (lines.length === 0) return "move";
  if (lines.every(({ isLater, lacksIndent }) => isLater && lacksIndent)) return "indent";
  if (lines.every(({ isTypedWord }) => isTypedWord) && wouldPaste()) return "expand";
  if (lines.every(({ isLater }) => isLater) && wouldEndInPlace()) return "leave";
  return "move";
}

function depthOf(line: string, tabSize: number): number {
  const indentation = indentationOf(line);
  return indentation.length + count(indentation, "\t") * (tabSize - 1);
}

function lacksIndent(buffer: BufferFacts, before: string, { Y }: Position): boolean {
  if (!isBlank(before)) return false;
  let above = "";
  for (let line = Y - 1; line >= 0 && isBlank(above); line--) above = buffer.readLines(line, line) ?? "";
  const tabSize = buffer.tabSize();
  return depthOf(before, tabSize) <= depthOf(above, tabSize);
}

export function cursorLines(buffer: BufferFacts, { current, marks }: Tracker): CursorLine[] {
  const stops = current.stops.filter(({ field }) => isLive(field));
  const lines: CursorLine[] = [];
  // Cursors and stops are both in document order.
  let next = 0;
  for (const cursor of buffer.selections()) {
    const caret = cursor.to;
    while (next < stops.length && isBefore(rangeOf(marks, stops[next].field).to, caret)) next++;
    const start = next < stops.length ? rangeOf(marks, stops[next].field).from : undefined;
    if (!isEmpty(cursor) || start === undefined || isBefore(caret, start)) return [];
    const before = buffer.read({ from: { X: 0, Y: caret.Y }, to: caret });
    const word = trim(buffer.readLines(caret.Y, caret.Y) ?? "");
    const isAlone =
      word !== "" && !word.includes(" ") && !word.includes("\t") && before === indentationOf(before) + word;
    const isInStop = !isBefore({ X: caret.X - characterCount(word), Y: caret.Y }, start);
    lines.push({
      isLater: caret.Y > start.Y,
      lacksIndent: lacksIndent(buffer, before, caret),
      isTypedWord: isAlone && isInStop && stops[next].field.state.isTypedIn === true,
    });
  }
  return lines;
}
