// Underlines ranges of a buffer, on top of its syntax colours. Every pane on the buffer shows it.
import type { SharedBuffer } from "micro/buffer";
import { isSame, type Range } from "../../text/position";
import { groupOf } from "./colour-groups";

/** A longer range is underlined only this far from either end, so that it slows no key. */
const MOST_LINES = 100;

/** The underlined lines, each with the colours that it had. */
export type Underlines = { line: number; colours: GoMap<number, number> | undefined }[];

/**
 * For each line, the first and the last column of each part, in turn. It is no table by line number, since Micro's Lua
 * would fill that up to the number.
 */
function partsByLine(ranges: Range[]): { line: number; parts: number[] }[] {
  const lines: { line: number; parts: number[] }[] = [];
  for (const { from, to } of ranges) {
    if (isSame(from, to)) continue;
    for (let line = from.Y; line <= to.Y; line++) {
      if (line > from.Y + MOST_LINES) line = Math.max(line, to.Y - MOST_LINES);
      if (lines[lines.length - 1]?.line !== line) lines.push({ line, parts: [] });
      const { parts } = lines[lines.length - 1];
      parts.push(line === from.Y ? from.X : 0);
      parts.push(line === to.Y ? to.X : Infinity);
    }
  }
  return lines;
}

/** A line's colours say which group starts at each column, so each part must hand back to the one that it cut off. */
function overlay(colours: GoMap<number, number> | undefined, parts: number[], group: number): Record<number, number> {
  const starts: Record<number, number> = {};
  const columns: number[] = [];
  if (colours !== undefined) {
    for (const [column, own] of colours()) {
      starts[column] = own;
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

/** The ranges are in order and do not overlap. */
export function underline(buffer: SharedBuffer, ranges: Range[]): Underlines {
  const underlines: Underlines = [];
  const count = buffer.LinesNum();
  for (const { line, parts } of partsByLine(ranges)) {
    if (line >= count) continue;
    const colours = buffer.Match(line);
    underlines.push({ line, colours });
    buffer.SetMatch(line, overlay(colours, parts, groupOf("stop")));
  }
  return underlines;
}

/** Must come before the next edit, which can move the lines. With `recolours`, Micro works their colours out anew. */
export function removeUnderlines(buffer: SharedBuffer, underlines: Underlines, recolours: boolean): void {
  const count = buffer.LinesNum();
  for (const { line, colours } of underlines) {
    if (line >= count) continue;
    buffer.SetMatch(line, colours ?? {});
    if (recolours) buffer.MarkModified(line, line);
  }
}
