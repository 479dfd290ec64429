// Reading and moving a buffer's cursors.
import * as micro from "micro";
import type { BufPane } from "micro";
import { Loc, NewBuffer, type Buffer, type Cursor, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as util from "micro/util";
import { toArray } from "../../system/slice";
import { characterCount, join } from "../../text/native";
import { endOf, isBefore, isEmpty, isSame, moved, ORIGIN, type Position, type Range } from "../../text/position";
import { withoutLineIndentation } from "../../text/smart-paste";
import { afterEvent, betweenEvents, currentEvent } from "../events/deferred";
import { listen, withoutEditHook } from "../events/hooks";
import { asOneUndo } from "./undo";

/** A cursor, and the range that a paste at that cursor replaces. */
export interface Place extends Range {
  cursor: Cursor;
  /** Where the cursor itself is: at one end of the range. */
  caret: Position;
  /** Set if the range is a name that is being expanded, and not a selection. */
  isWord?: true;
}

/** Copies a `Loc`, since Micro's is a pointer whose value the next edit changes. */
export function positionOf(loc: Loc): Position {
  return { X: loc.X, Y: loc.Y };
}

/** Clamps a position to the text. Micro can leave a cursor beyond the text, such as after an edit in another split. */
export function inText(buffer: Buffer, loc: Loc): Position {
  const { X, Y } = loc;
  if (Y < 0) return { X: 0, Y: 0 };
  if (Y >= buffer.LinesNum()) return positionOf(buffer.End());
  return { X: X <= 0 ? 0 : Math.min(X, characterCount(buffer.Line(Y))), Y };
}

export function placeOf(buffer: Buffer, cursor: Cursor): Place {
  const caret = inText(buffer, cursor);
  if (!cursor.HasSelection()) return { cursor, caret, from: caret, to: caret };
  const start = inText(buffer, cursor.CurSelection[1]);
  const end = inText(buffer, cursor.CurSelection[2]);
  return isBefore(start, end) ? { cursor, caret, from: start, to: end } : { cursor, caret, from: end, to: start };
}

/** The places of all cursors, in document order. */
export function placesIn(buffer: Buffer): Place[] {
  const places = toArray(buffer.GetCursors()).map((cursor) => placeOf(buffer, cursor));
  table.sort(places, (a, b) => isBefore(a.from, b.from));
  return places;
}

/** The range must be within the text. It is passed as `Loc` values, which Micro converts faster than tables. */
export function textIn(buffer: SharedBuffer, { from, to }: Range): string {
  return util.String(buffer.Substr(Loc(from.X, from.Y), Loc(to.X, to.Y)));
}

export function wholeText(buffer: SharedBuffer): string {
  return textIn(buffer, { from: ORIGIN, to: buffer.End() });
}

/** The part of its line that comes before a position. */
export function textBefore(buffer: SharedBuffer, position: Position): string {
  return textIn(buffer, { from: { X: 0, Y: position.Y }, to: position });
}

/** A place that covers the `length` characters before a cursor. */
export function wordPlace(place: Place, length: number): Place {
  return { ...place, from: { X: place.to.X - length, Y: place.to.Y }, isWord: true };
}

/**
 * Selects a range as Shift-Right would. That includes `OrigSelection`, where Shift-Right and Alt-Backspace start from.
 */
export function select(cursor: Cursor, { from, to }: Range): void {
  cursor.ResetSelection();
  cursor.GotoLoc(to);
  // Select All does not set `OrigSelection`, so the start of an earlier stop must not stay in it.
  cursor.OrigSelection[1] = isSame(from, to) ? ORIGIN : from;
  if (isSame(from, to)) return;
  cursor.SetSelectionStart(from);
  cursor.SetSelectionEnd(to);
}

function selectionPoints({ CurSelection, OrigSelection }: Cursor): Loc[] {
  return [CurSelection[1], CurSelection[2], OrigSelection[1]];
}

/** Calls `edit`, and then moves the cursors and selections of these panes to where `positionAfter` says, in view. */
export function movingCursors(panes: BufPane[], edit: () => void, positionAfter: (old: Position) => Position): void {
  const cursors = panes.flatMap((pane) => toArray(pane.Buf.GetCursors()));
  const targets = cursors.map((cursor) => ({
    caret: positionAfter(positionOf(cursor)),
    selection: cursor.HasSelection() ? selectionPoints(cursor).map((loc) => positionAfter(positionOf(loc))) : undefined,
  }));
  edit();
  cursors.forEach((cursor, index) => {
    const { caret, selection } = targets[index];
    if (!isSame(caret, cursor)) cursor.GotoLoc(caret);
    if (selection === undefined) return;
    selectionPoints(cursor).forEach((loc, point) => {
      [loc.X, loc.Y] = [selection[point].X, selection[point].Y];
    });
  });
  // An edit does not scroll, and Micro can crash while it draws a view that starts beyond the text.
  for (const pane of panes) {
    pane.Buf.RelocateCursors();
    pane.Relocate();
  }
}

/**
 * Makes cursor objects, for which older Micro has no API. Each text event holds a cursor, so this makes edits in a
 * scratch buffer and takes the cursors out of their events.
 */
function newCursors(buffer: Buffer, count: number): Cursor[] {
  const cursors: Cursor[] = [];
  if (count <= 0) return cursors;
  const scratch = NewBuffer("", "");
  scratch.Type.Scratch = true;
  withoutEditHook(() => {
    while (cursors.length < count) {
      scratch.Insert(ORIGIN, "\n");
      const event = scratch.UndoStack.Peek() as TextEvent;
      event.C = dereference(buffer.GetActiveCursor());
      cursors.push(event.C);
    }
  });
  scratch.Close();
  return cursors;
}

/**
 * Gives a buffer one cursor for each range. This is the only way in which Stash adds or removes cursors.
 *
 * Micro runs a key's action for each cursor that existed when the key was pressed, and crashes if one has gone
 * meanwhile. So a surplus cursor is only moved onto the first cursor, and the two are merged once the key is over.
 */
export function setCursors(pane: BufPane, ranges: Range[]): void {
  const buffer = pane.Buf;
  for (const cursor of newCursors(buffer, ranges.length - buffer.NumCursors())) buffer.AddCursor(cursor);
  const cursors = toArray(buffer.GetCursors());
  cursors.forEach((cursor, index) => {
    select(cursor, ranges[index] ?? ranges[0]);
  });
  buffer.SetCurCursor(0);
  pane.Cursor = cursors[0];
  if (cursors.length > ranges.length) mergeCursors(pane);
}

/** Merges cursors that are at the same position, once the key is over. */
export function mergeCursors(pane: BufPane): void {
  const buffer = pane.Buf;
  betweenEvents(() => {
    buffer.MergeCursors();
    if (pane.Buf === buffer) pane.Cursor = buffer.GetActiveCursor();
  });
}

/**
 * Call this after a paste that has added cursors to the `count` that there were. Micro's Undo takes none away, so this
 * does, once the undo stack is back at `undoSize`.
 */
export function removeCursorsOnUndo(pane: BufPane, count: number, undoSize: number): void {
  const buffer = pane.Buf;
  if (buffer.NumCursors() <= count) return;
  const listener: { stop?: () => void } = {};
  const check = (): void => {
    const isUndone = buffer.UndoStack.Size <= undoSize && buffer.RedoStack.Size > 0;
    if (isUndone || buffer.NumCursors() <= count || micro.CurPane()?.Buf !== buffer) listener.stop?.();
    if (!isUndone || pane.Buf !== buffer) return;
    const places = toArray(buffer.GetCursors()).map((cursor) => placeOf(buffer, cursor));
    const selections = places.map(({ from, to, caret }) => ({ from: isSame(caret, to) ? from : to, to: caret }));
    setCursors(pane, selections.slice(0, count));
  };
  listener.stop = listen({
    beforeAction: () => {
      afterEvent(check);
      return true;
    },
  });
}

/** What `s>` saves: the selections, or the cursors' lines if nothing is selected. */
export function chosenText(buffer: Buffer): string {
  const places = placesIn(buffer);
  const selected = places.filter((place) => !isEmpty(place));
  const selections = selected.map((place) => textIn(buffer, place));
  if (selected.length === 1 && buffer.Settings.smartpaste === true) {
    const { X: column, Y } = selected[0].from;
    return withoutLineIndentation(selections[0], { line: buffer.Line(Y), column });
  }
  if (selections.length > 0) return join(selections, "\n");
  const firstOnLine = places.filter((place, index) => index === 0 || places[index - 1].from.Y !== place.from.Y);
  const lines = firstOnLine.map((place) => buffer.Line(place.from.Y));
  return join(lines, "\n");
}

/** Where a position is after a replacement. Selections can overlap, so it may have been inside the replaced text. */
function afterReplacing(position: Position, oldEnd: Position, newEnd: Position): Position {
  return isBefore(position, oldEnd) ? newEnd : moved(position, oldEnd, newEnd);
}

/**
 * Replaces each place with its text, as one Undo, and leaves each cursor after its text. Returns where the texts start.
 */
export function replaceAt(pane: BufPane, places: Place[], texts: string[]): Position[] {
  const buffer = pane.Buf;
  const active = buffer.GetActiveCursor().Num;
  const pasted: Range[] = [];
  currentEvent().intent = "paste";
  asOneUndo(buffer, () => {
    let oldEnd: Position = ORIGIN;
    let newEnd = oldEnd;
    for (const place of places) {
      const text = texts[pasted.length];
      const from = afterReplacing(place.from, oldEnd, newEnd);
      // Undo restores the cursor that was current at each edit.
      buffer.SetCurCursor(place.cursor.Num);
      buffer.Remove(from, afterReplacing(place.to, oldEnd, newEnd));
      buffer.Insert(from, text);
      if (isBefore(oldEnd, place.to)) oldEnd = place.to;
      newEnd = endOf(from, text);
      pasted.push({ from, to: newEnd });
    }
  });
  pasted.forEach(({ to }, index) => {
    select(places[index].cursor, { from: to, to });
  });
  buffer.SetCurCursor(active);
  pane.Relocate();
  return pasted.map((range) => range.from);
}
