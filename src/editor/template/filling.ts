// Connects a session to a pane: sends it events, and carries out its answers. The decisions are all in
// template/tracking/session.ts.
import * as micro from "micro";
import type { BufPane } from "micro";
import { Loc, type Buffer } from "micro/buffer";
import type { Failure } from "../../result";
import type { Answer, EventFacts, Display } from "../../template/tracking/events";
import type { Session } from "../../template/tracking/follow";
import type { Progress } from "../../template/tracking/moves";
import { advance } from "../../template/tracking/session";
import { positionAfter, type Write } from "../../template/tracking/writes";
import { movingCursors, setCursors } from "../buffers/cursors";
import { removeUnderlines, underline, type Underlines } from "../buffers/underline";
import { joinUndo } from "../buffers/undo";
import { announceEdit } from "../events/actions";
import { withoutEditHook } from "../events/hooks";
import { report } from "../outcome";
import { allPanes } from "../panes/panes";
import { hideProgress, showProgress } from "./progress";

/** A session with the pane in which its template was pasted. */
export interface Filling {
  pane: BufPane;
  buffer: Buffer;
  session: Session;
  /** The underlines, and the undo stack's size when they were drawn. Undefined during an edit. */
  underlines?: { lines: Underlines; undoSize: number };
  progress?: Progress;
  /** By what is listened to. */
  stopListening: Record<string, () => void>;
}

/** An array, since Micro's Lua never frees an object that has been a table's key. */
let fillings: Filling[] = [];

/** The filling in this pane's file, if any. It may have started in another pane on the same file. */
export function fillingOn(pane: BufPane): Filling | undefined {
  return fillings.find(({ buffer }) => buffer.SharedBuffer === pane.Buf.SharedBuffer);
}

export function isFilling(filling: Filling): boolean {
  return fillings.includes(filling);
}

export function addFilling(filling: Filling): void {
  fillings.push(filling);
}

/** Call this before the text changes, since an edit can move the underlined lines. */
function hideUnderlines(filling: Filling, recolours: boolean): void {
  if (filling.underlines !== undefined) removeUnderlines(filling.buffer, filling.underlines.lines, recolours);
  filling.underlines = undefined;
}

function show(filling: Filling, { underlines, progress }: Display, hasMoved: boolean): void {
  const undoSize = filling.buffer.UndoStack.Size;
  filling.progress = progress;
  if (progress === undefined) hideProgress();
  else if (micro.CurPane() === filling.pane) showProgress(progress, hasMoved);
  if (filling.underlines?.undoSize === undoSize) return;
  hideUnderlines(filling, true);
  filling.underlines = { lines: underline(filling.buffer, underlines), undoSize };
}

function replaceRanges(buffer: Buffer, writes: Write[], joinedEdits: number): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- this runs at every key, so each is looked up once
  const { Insert, Remove, HasSuggestions } = buffer;
  joinUndo(buffer, joinedEdits, () => {
    withoutEditHook(() => {
      for (const { from, to, text } of writes) {
        const start = Loc(from.X, from.Y);
        if (from !== to) Remove.call(buffer, start, Loc(to.X, to.Y));
        Insert.call(buffer, start, text);
      }
    });
  });
  // An edit ends Micro's cycle of word completions. Writing a mirror must not.
  if (HasSuggestions) buffer.HasSuggestions = true;
}

/**
 * Makes an answer's writes, and returns the pane that made them. That is the focused pane if possible, since Undo moves
 * the cursors of the pane that made an edit.
 */
function write({ buffer }: Filling, { writes, joinedEdits = 0 }: Answer): BufPane | undefined {
  if (writes.length === 0 && joinedEdits > 0) joinUndo(buffer, joinedEdits, () => undefined);
  const panes = writes.length === 0 ? [] : allPanes().filter((pane) => pane.Buf.SharedBuffer === buffer.SharedBuffer);
  const writer = panes.find((pane) => pane === micro.CurPane()) ?? panes[0];
  if (writer === undefined) return undefined;
  const edit = (): void => {
    replaceRanges(writer.Buf, writes, joinedEdits);
  };
  movingCursors(panes, edit, (position) => positionAfter(writes, position));
  return writer;
}

function remove(filling: Filling, reason: Failure | undefined): void {
  fillings = fillings.filter((other) => other !== filling);
  for (const stop of Object.values(filling.stopListening)) stop();
  hideUnderlines(filling, true);
  hideProgress();
  if (reason !== undefined) report({ failure: "filling ended", reason });
}

/**
 * Sends an event and carries out the answer. Deferred work may call this after the session has ended, which does
 * nothing.
 */
export function send(filling: Filling, event: EventFacts): Answer {
  if (!isFilling(filling)) return { kind: "end", writes: [] };
  const { pane, session } = filling;
  const answer = advance(session, event);
  const willChange = answer.kind === "continue" ? answer.shown === undefined : answer.writes.length > 0;
  if (willChange) hideUnderlines(filling, false);
  const writer = write(filling, answer);
  if (answer.select !== undefined) {
    setCursors(pane, answer.select);
    pane.Relocate();
  }
  const last = answer.kind === "continue" && writer !== undefined ? advance(session, { kind: "written" }) : answer;
  if (last.kind === "end") remove(filling, last.reason);
  else if (last.shown !== undefined) show(filling, last.shown, answer.select !== undefined);
  // This comes last: other plugins' hooks may edit, and the session must be ready for that.
  if (writer !== undefined) announceEdit(writer);
  return answer;
}
