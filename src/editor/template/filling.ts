// The state of filling in, in one buffer: keeping mirrors and underlines up to date, and ending. keys.ts feeds it.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer, Cursor, SharedBuffer } from "micro/buffer";
import { now } from "../../system/clock";
import { isInTemplate } from "../../template/tracking/edits";
import { fieldRanges, rangeOf } from "../../template/tracking/marks";
import { updateMirrors, type Moment } from "../../template/tracking/mirrors";
import { currentRanges, isAtEnd } from "../../template/tracking/moves";
import type { Tracker } from "../../template/tracking/tracker";
import { toArray } from "../../system/slice";
import { inText, setCursors } from "../buffers/cursors";
import { report } from "../outcome";
import { removeUnderlines, underline, type Underlines } from "../buffers/underline";
import { joinUndo } from "../buffers/undo";
import { writingMirrors } from "./document";
import { hideProgress } from "./progress";
import { isUnchanged, takeSnapshot, type Snapshot } from "./snapshot";

/** @noSelf */
export interface Filling {
  pane: BufPane;
  buffer: Buffer;
  shared: SharedBuffer;
  tracker: Tracker;
  /** The cursors at pasting. A stop that only some copies have leaves some of them over for the next. */
  cursors: Cursor[];
  /** Undefined from a key's first edit until its mirrors are written. */
  snapshot?: Snapshot;
  underlines: Underlines;
  /** The undo stack's size before the edits whose mirrors are due, and their second. */
  due?: { undoSize: number; second: number };
  isOver: boolean;
  stopListening?: () => void;
}

let fillings: Filling[] = [];

export function isFilling(): boolean {
  return fillings.length > 0;
}

/** The filling in a pane's text, which may have begun in another pane on the same file. */
export function fillingOn(pane: BufPane): Filling | undefined {
  return fillings.find(({ shared }) => shared === pane.Buf.SharedBuffer);
}

export function newFilling(pane: BufPane, tracker: Tracker): Filling {
  const buffer = pane.Buf;
  const cursors = toArray(buffer.GetCursors());
  const filling = { pane, buffer, shared: buffer.SharedBuffer, tracker, cursors, underlines: [], isOver: false };
  fillings.push(filling);
  return filling;
}

/** Ends filling in, and writes nothing. */
export function abandon(filling: Filling): void {
  if (filling.isOver) return;
  filling.isOver = true;
  filling.stopListening?.();
  fillings = fillings.filter((other) => other !== filling);
  removeUnderlines(filling.shared, filling.underlines, true);
  hideProgress();
}

/** False once filling in is over. It ends here if the text has changed without Stash hearing of it. */
export function isSound(filling: Filling): boolean {
  const { snapshot } = filling;
  if (snapshot !== undefined && !filling.isOver && !isUnchanged(filling.buffer, snapshot)) abandon(filling);
  return !filling.isOver;
}

/** Must come before the text changes. False if filling in is over. */
export function beforeChange(filling: Filling): boolean {
  if (!isSound(filling)) return false;
  filling.snapshot = undefined;
  removeUnderlines(filling.shared, filling.underlines, false);
  filling.underlines = [];
  return true;
}

/** Updates the mirrors, after any edit of the plugin's own, so that one Undo takes all of a keystroke back. */
export function update(filling: Filling, moment: Moment, edit?: () => void): void {
  if (!beforeChange(filling)) return;
  const { buffer, shared, tracker } = filling;
  const { undoSize, second } = filling.due ?? { undoSize: buffer.UndoStack.Size, second: now() };
  filling.due = undefined;
  // Micro ignores edits in a buffer that has been made read-only, and the marks would move without them.
  if (shared.Type.Readonly) {
    abandon(filling);
    return;
  }
  writingMirrors(buffer, tracker, () => {
    edit?.();
    const reason = updateMirrors(tracker, moment);
    if (reason === undefined) return;
    abandon(filling);
    report({ failure: "filling ended", reason });
  });
  joinUndo(buffer, undoSize, second);
  if (filling.isOver) return;
  const copies = tracker.copies.map((copy) => rangeOf(tracker.marks, copy));
  filling.snapshot = takeSnapshot(buffer, copies);
  filling.underlines = underline(shared, fieldRanges(tracker.marks));
}

/** Ends filling in, with all mirrors up to date. */
export function finish(filling: Filling): void {
  update(filling, "leaving");
  abandon(filling);
}

export function hasCursorInside({ buffer, tracker }: Filling): boolean {
  return toArray(buffer.GetCursors()).some((cursor) => isInTemplate(tracker, inText(buffer, cursor)));
}

export function hasFocus({ buffer }: Filling): boolean {
  return micro.CurPane()?.Buf === buffer;
}

/** Selects the current stop, or ends filling in if that is the template's end. */
export function selectCurrent(filling: Filling): void {
  const { pane, tracker, cursors } = filling;
  setCursors(pane, currentRanges(tracker), cursors);
  pane.Relocate();
  if (isAtEnd(tracker)) abandon(filling);
}
