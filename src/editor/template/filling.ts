// Filling in, in one buffer: keeping the tracker, the mirrors and the underlines up to date, and ending. keys.ts feeds it.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer, Cursor, TextEvent } from "micro/buffer";
import type { Failure } from "../../result";
import { now } from "../../system/clock";
import { fs } from "../../system/file-system";
import { toArray } from "../../system/slice";
import { isInTemplate, noteEdit } from "../../template/tracking/edits";
import { isStopOrMirror } from "../../template/tracking/fields";
import { rangesOf } from "../../template/tracking/marks";
import { hasMirrorsDue, updateMirrors, type Moment } from "../../template/tracking/mirrors";
import { currentRanges, hasStopsLeft, isAtEnd } from "../../template/tracking/moves";
import { editsOf, type Splice } from "../../template/tracking/splices";
import type { Tracker } from "../../template/tracking/tracker";
import { inText, setCursors } from "../buffers/cursors";
import { removeUnderlines, underline, type Underlines } from "../buffers/underline";
import { joinUndo } from "../buffers/undo";
import { announceEdit, maySave, type Intent } from "../events/actions";
import { report } from "../outcome";
import { splicesOf, writingMirrors } from "./document";
import { hideProgress } from "./progress";
import { addPoint, goTo, hasSameText, undoSizeAt, type Timeline } from "./timeline";

/** The edits of an event whose mirrors are not written yet. */
interface Heard {
  /** Those that the tracker has yet to follow. */
  splices: Splice[];
  /** When the first was made. */
  second: number;
  /** If the last was none of Micro's own keys, and so may be a reload's: the stamp that the file then had. */
  stamp?: string;
}

/** @noSelf */
export interface Filling {
  pane: BufPane;
  buffer: Buffer;
  tracker: Tracker;
  timeline: Timeline;
  heard?: Heard;
  /** Undefined while the text is changing. */
  underlines?: Underlines;
  /** Undefined once filling in is over. */
  stopListening?: () => void;
}

const RELOADED: Failure = { failure: "reloaded" };
const CHANGED_UNHEARD: Failure = { failure: "changed unheard" };

const fillings = new LuaMap<Buffer, Filling>();

/** The filling in a pane's text, which may have begun in another pane on the same file. */
export function fillingOn(pane: BufPane): Filling | undefined {
  for (const [buffer, filling] of fillings) if (buffer.SharedBuffer === pane.Buf.SharedBuffer) return filling;
  return undefined;
}

export function newFilling(pane: BufPane, tracker: Tracker, listenTo: (filling: Filling) => () => void): Filling {
  const filling: Filling = { pane, buffer: pane.Buf, tracker, timeline: { points: [], now: -1 } };
  filling.stopListening = listenTo(filling);
  fillings.set(filling.buffer, filling);
  return filling;
}

export function isOver({ stopListening }: Filling): boolean {
  return stopListening === undefined;
}

/** Must come before the text changes, which can move the lines. */
export function hideUnderlines(filling: Filling, recolours = false): void {
  removeUnderlines(filling.buffer, filling.underlines ?? [], recolours);
  filling.underlines = undefined;
}

export function showUnderlines(filling: Filling): void {
  filling.underlines ??= underline(filling.buffer, rangesOf(filling.tracker.marks, isStopOrMirror));
}

/** Ends filling in, and writes nothing. */
export function abandon(filling: Filling, reason?: Failure): void {
  if (isOver(filling)) return;
  filling.stopListening?.();
  filling.stopListening = undefined;
  fillings.delete(filling.buffer);
  hideUnderlines(filling, true);
  hideProgress();
  if (reason !== undefined) report({ failure: "filling ended", reason });
}

/** Follows Undo and Redo, which no hook tells of. Undoing the paste itself ends filling in. */
function checkUnheard(filling: Filling, undoSize: number): void {
  const { timeline, buffer, tracker } = filling;
  const known = undoSizeAt(timeline);
  if (known === undefined) return;
  if (undoSize !== known) {
    hideUnderlines(filling, true);
    if (!goTo(timeline, buffer, tracker, undoSize)) abandon(filling, undoSize < known ? undefined : CHANGED_UNHEARD);
  }
  if (!isOver(filling) && !hasSameText(timeline, buffer)) abandon(filling, CHANGED_UNHEARD);
}

/** A reload has no hook. It shows as edits after which the buffer is its file, although that was not written. */
function followHeard(filling: Filling, heard: Heard): void {
  const { buffer, tracker } = filling;
  if (heard.stamp !== undefined && !buffer.Modified() && fs.stamp(buffer.AbsPath) === heard.stamp) {
    abandon(filling, RELOADED);
    return;
  }
  for (const edit of editsOf(heard.splices)) noteEdit(tracker, edit);
  heard.splices = [];
  heard.stamp = undefined;
}

/** Brings the tracker up to the buffer's text, which must come before any use of it. False if filling in is over. */
export function catchUp(filling: Filling): boolean {
  if (isOver(filling)) return false;
  if (filling.heard === undefined) checkUnheard(filling, filling.buffer.UndoStack.Size);
  else followHeard(filling, filling.heard);
  return !isOver(filling);
}

export function hasCursorInside({ buffer, tracker }: Filling): boolean {
  const isInside = (cursor: Cursor): boolean => isInTemplate(tracker, inText(buffer, cursor));
  return hasStopsLeft(tracker) && toArray(buffer.GetCursors()).some((cursor) => isInside(cursor));
}

export function hasFocus({ buffer }: Filling): boolean {
  return micro.CurPane()?.Buf === buffer;
}

/** An edit while no cursor is in the template ends filling in. One in another pane says nothing of this one's cursors. */
function endsFilling(filling: Filling, { cursor }: Splice): boolean {
  const { tracker } = filling;
  if (cursor !== undefined && isInTemplate(tracker, cursor.caret) && hasStopsLeft(tracker)) return false;
  return hasFocus(filling) && !hasCursorInside(filling);
}

/** Notes an edit that is about to be made. `intent` is that of the action which makes it, if any does. */
export function hear(filling: Filling, event: TextEvent, intent: Intent | undefined): void {
  const { buffer, tracker } = filling;
  // Micro has put this edit on the stack already.
  if (filling.heard === undefined) checkUnheard(filling, buffer.UndoStack.Size - 1);
  const mayReload = buffer.Path !== "" && (intent === undefined || maySave(intent));
  if (mayReload && !buffer.ReloadDisabled && buffer.ExternallyModified()) abandon(filling, RELOADED);
  // The span of a replacement is that of the template as it is now.
  if (event.EventType === 0 && filling.heard !== undefined) catchUp(filling);
  if (isOver(filling)) return;
  hideUnderlines(filling);
  const by = intent === "type" ? "typing" : intent === undefined || intent === "paste" ? "pasting" : undefined;
  const splices = splicesOf(buffer, tracker, event, by);
  if (filling.heard === undefined && splices.length > 0 && endsFilling(filling, splices[0])) {
    abandon(filling);
    return;
  }
  const heard = (filling.heard ??= { splices: [], second: event.Time.Unix() });
  for (const splice of splices) heard.splices.push(splice);
  heard.stamp = mayReload ? fs.stamp(buffer.AbsPath) : undefined;
}

/** Writes the mirrors, after any edit of the plugin's own, so that one Undo takes back a keystroke with its mirrors. */
export function update(filling: Filling, moment: Moment, edit?: () => void): void {
  if (!catchUp(filling)) return;
  const { pane, buffer, tracker, timeline, heard } = filling;
  const known = undoSizeAt(timeline);
  if (known !== undefined && heard === undefined && edit === undefined && !hasMirrorsDue(tracker)) return;
  // Micro ignores edits in a buffer that has been made read-only, and the marks would move without them.
  if (buffer.Type.Readonly) {
    abandon(filling);
    return;
  }
  const stack = buffer.UndoStack;
  const size = stack.Size;
  // A transform that is written later still undoes with the typing that it follows.
  const second = heard?.second ?? (edit === undefined ? stack.Peek()?.Time.Unix() : undefined) ?? now();
  filling.heard = undefined;
  hideUnderlines(filling);
  writingMirrors(buffer, tracker, () => {
    edit?.();
    const reason = updateMirrors(tracker, moment);
    if (reason !== undefined) abandon(filling, reason);
  });
  joinUndo(buffer, known ?? size, second);
  if (!isOver(filling)) {
    addPoint(timeline, buffer, tracker);
    showUnderlines(filling);
  }
  if (stack.Size > size && pane.Buf === buffer) announceEdit(pane);
}

/** Ends filling in, with all mirrors up to date. */
export function finish(filling: Filling): void {
  update(filling, "leaving");
  abandon(filling);
}

/** Selects the current stop, or ends filling in if that is the template's end. */
export function selectCurrent(filling: Filling): void {
  const { pane, tracker } = filling;
  setCursors(pane, currentRanges(tracker));
  pane.Relocate();
  if (isAtEnd(tracker)) abandon(filling);
}
