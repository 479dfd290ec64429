import type { BufPane } from "micro";
import type { Buffer, Cursor, Loc } from "micro/buffer";
import * as util from "micro/util";
import { toArray } from "../system/slice";
import { join } from "../text/native";
import { endOf, isBefore, isSame, moved, ORIGIN, type Position, type Range } from "../text/position";
import { asOneUndo } from "./undo";

/** A cursor and the range that a paste replaces there. */
export interface Place extends Range {
  cursor: Cursor;
  /** Set if the range is a name that is being expanded, and no selection. */
  isName?: true;
}

/** A copy, since Micro's own is a pointer that the next edit changes. */
export function positionOf(loc: Loc): Position {
  return { X: loc.X, Y: loc.Y };
}

function placeOf(cursor: Cursor): Place {
  if (!cursor.HasSelection()) return { cursor, from: positionOf(cursor), to: positionOf(cursor) };
  const start = positionOf(cursor.CurSelection[1]);
  const end = positionOf(cursor.CurSelection[2]);
  return isBefore(start, end) ? { cursor, from: start, to: end } : { cursor, from: end, to: start };
}

/** In document order. */
export function placesIn(buffer: Buffer): Place[] {
  const places = toArray(buffer.GetCursors()).map((cursor) => placeOf(cursor));
  return places.sort((a, b) => (isBefore(a.from, b.from) ? -1 : 1));
}

export function textIn(buffer: Buffer, { from, to }: Range): string {
  return util.String(buffer.Substr(from, to));
}

export function select(cursor: Cursor, { from, to }: Range): void {
  cursor.ResetSelection();
  cursor.GotoLoc(to);
  if (isSame(from, to)) return;
  cursor.SetSelectionStart(from);
  cursor.SetSelectionEnd(to);
}

/** The selections, or if there is none, the cursors' lines. */
export function chosenText(buffer: Buffer): string {
  const places = placesIn(buffer);
  const selections = places.filter(({ from, to }) => !isSame(from, to)).map((place) => textIn(buffer, place));
  if (selections.length > 0) return join(selections, "\n");
  const firstOnLine = places.filter((place, index) => index === 0 || places[index - 1].from.Y !== place.from.Y);
  const lines = firstOnLine.map((place) => buffer.Line(place.from.Y));
  return join(lines, "\n");
}

/** Puts each text in its place, with its cursor after it. Returns where the texts start. */
export function replaceAt(pane: BufPane, places: Place[], texts: string[]): Position[] {
  const buffer = pane.Buf;
  const active = buffer.GetActiveCursor().Num;
  const pasted: Range[] = [];
  asOneUndo(buffer, () => {
    let oldEnd: Position = ORIGIN;
    let newEnd = oldEnd;
    // Selections can overlap.
    const current = (position: Position): Position =>
      isBefore(position, oldEnd) ? newEnd : moved(position, oldEnd, newEnd);
    places.forEach((place, index) => {
      const from = current(place.from);
      // Undo puts back the cursor that was current at each edit.
      buffer.SetCurCursor(place.cursor.Num);
      buffer.Remove(from, current(place.to));
      buffer.Insert(from, texts[index]);
      if (isBefore(oldEnd, place.to)) oldEnd = place.to;
      newEnd = endOf(from, texts[index]);
      pasted.push({ from, to: newEnd });
    });
  });
  pasted.forEach(({ to }, index) => {
    select(places[index].cursor, { from: to, to });
  });
  buffer.SetCurCursor(active);
  pane.Relocate();
  return pasted.map((range) => range.from);
}
