// Underlines ranges of a buffer, on top of its syntax colours. Every pane on the buffer shows it.
import type { SharedBuffer } from "micro/buffer";
import { isSame, type Range } from "../../text/position";
import { groupOf } from "./colour-groups";

/** Of a longer range, only this many lines at each end are underlined, so that typing stays fast. */
const MAX_LINES = 100;

interface UnderlinedLine {
  line: number;
  /** The start and end column of each underlined part: `[2, 5, 8, 9]` is two parts. */
  parts: number[];
  /** The line's colours without the underlines, for putting them back. */
  colours?: GoMap<number, number>;
}

/** A list, and not a table by line number: for the key 50,000, Micro's Lua would allocate 50,000 slots. */
export type Underlines = UnderlinedLine[];

function partsByLine(ranges: Range[], lineCount: number): Underlines {
  const lines: Underlines = [];
  for (const { from, to } of ranges) {
    if (isSame(from, to)) continue;
    for (let line = from.Y; line <= to.Y; line++) {
      if (line > from.Y + MAX_LINES) line = Math.max(line, to.Y - MAX_LINES);
      const [first, last] = [line === from.Y ? from.X : 0, line === to.Y ? to.X : Infinity];
      const previous = lines[lines.length - 1] as UnderlinedLine | undefined;
      if (previous?.line === line) previous.parts.push(first, last);
      else if (line < lineCount) lines.push({ line, parts: [first, last] });
    }
  }
  return lines;
}

/**
 * A line's colours with these parts underlined. Colours map a column to the group that starts there, so the end of each
 * part must start the interrupted group again.
 */
function overlay(colours: GoMap<number, number> | undefined, parts: number[], group: number): Record<number, number> {
  const starts: Record<number, number> = {};
  const columns: number[] = [];
  const isWholeLine = parts[0] === 0 && parts[1] === Infinity;
  if (colours !== undefined && !isWholeLine) {
    for (const [column, colour] of colours()) {
      starts[column] = colour;
      columns.push(column);
    }
    table.sort(columns);
  }
  const result: Record<number, number> = {};
  let next = 0;
  let beneath = 0;
  for (let part = 0; part < parts.length; part += 2) {
    const [from, to] = [parts[part], parts[part + 1]];
    for (; next < columns.length && columns[next] <= to; next++) {
      beneath = starts[columns[next]];
      if (columns[next] < from) result[columns[next]] = beneath;
    }
    result[from] = group;
    if (to !== Infinity) result[to] = beneath;
  }
  for (; next < columns.length; next++) result[columns[next]] = starts[columns[next]];
  return result;
}

/** The ranges must be in order, and must not overlap. */
export function underline(buffer: SharedBuffer, ranges: Range[]): Underlines {
  const underlines = partsByLine(ranges, buffer.LinesNum());
  const group = groupOf("stop");
  // eslint-disable-next-line @typescript-eslint/unbound-method -- this runs at every key, and a look-up is slow
  const { Match, SetMatch } = buffer;
  for (const underlined of underlines) {
    const { line, parts } = underlined;
    underlined.colours = Match.call(buffer, line);
    SetMatch.call(buffer, line, overlay(underlined.colours, parts, group));
  }
  return underlines;
}

/** Call this before the next edit, which can move the lines. With `recolours`, Micro highlights the lines afresh. */
export function removeUnderlines(buffer: SharedBuffer, underlines: Underlines, recolours: boolean): void {
  const count = buffer.LinesNum();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- as above
  const { SetMatch } = buffer;
  for (const { line, colours } of underlines) {
    if (line >= count) continue;
    SetMatch.call(buffer, line, colours);
    if (recolours) buffer.MarkModified(line, line);
  }
}
