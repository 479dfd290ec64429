// Keeps the tracker in step with the buffer through edits, Undo and Redo, and notices when that is no longer possible.
import type { Failure } from "../../result";
import { checkpointOf, returnTo, withCheckpoint, type Checkpoint } from "./checkpoints";
import type { BufferFacts } from "./events";
import { copyLines, followLines, hasSameLines, type Lines } from "./lines";
import { followSplices, type Splice } from "./splices";
import type { Tracker } from "./tracker";

/**
 * The edits since the last checkpoint, usually those of one key. One Undo takes them back, together with their mirrors.
 */
export interface Batch {
  /** The size of the undo stack before the first edit. */
  undoSize: number;
  /** The splices that the tracker has not applied yet. They wait for the end of the key, since two can form one edit. */
  splices: Splice[];
  /** Set if there were edits without splices. The copy of the lines then stands for all of the batch's edits. */
  hasUnreported?: true;
  /** The file at the last edit that no key made, since that edit may be part of a reload. */
  file?: { signature?: string; hadChanged: boolean };
}

export interface Session {
  buffer: BufferFacts;
  tracker: Tracker;
  /** The size of the undo stack, as far as the session knows. */
  undoSize: number;
  /** The size of the undo stack just after the paste. A smaller size means that the paste was undone. */
  pasteUndoSize: number;
  checkpoints: Checkpoint[];
  /** The template's lines at the current checkpoint. Undefined once the tracker has moved on from there. */
  lines?: Lines[];
  batch?: Batch;
  /** Set by an edit while no cursor is in the template. The session ends after that event. */
  hasEditOutside?: boolean;
}

/** Why the tracker cannot follow the buffer any more. The user is told, unless they have undone the paste. */
export type Loss = Failure | "paste undone";

const LOST_TRACK: Failure = { failure: "lost track" };

/** Ends the batch with a checkpoint. The batch's mirrors must have been written. */
export function addCheckpoint(session: Session): void {
  const { buffer, tracker, checkpoints, batch } = session;
  const before = (batch ?? session).undoSize;
  session.undoSize = buffer.undoSize();
  session.lines = copyLines(buffer, tracker);
  session.checkpoints = withCheckpoint(checkpoints, before, checkpointOf(tracker, session.undoSize));
  session.batch = undefined;
}

function followUndo(session: Session, undoSize: number): Loss | undefined {
  const checkpoint = session.checkpoints.find((one) => one.undoSize === undoSize);
  if (checkpoint === undefined) return undoSize < session.pasteUndoSize ? "paste undone" : LOST_TRACK;
  returnTo(session.tracker, checkpoint, session.buffer.selections()[0]);
  session.undoSize = undoSize;
  session.lines = copyLines(session.buffer, session.tracker);
  session.batch = undefined;
  return undefined;
}

/** Whether the batch has made the buffer equal to its file without a save. A reload has no hook, and shows only so. */
export function isBackToFile({ buffer, batch }: Session): boolean {
  const signature = batch?.file?.signature;
  return (
    signature !== undefined && !buffer.isModified() && buffer.fileSignature() === signature && !buffer.hasFileChanged()
  );
}

/**
 * Catches up with the changes that Micro does not describe: Undo, Redo, a reload and `retab`. Before an edit, the undo
 * stack already counts that edit.
 */
export function followUnreported(session: Session, isBeforeEdit: boolean): Loss | undefined {
  const { buffer, batch, lines = [] } = session;
  if (batch?.file?.hadChanged === true && isBackToFile(session)) return { failure: "reloaded" };
  const undoSize = buffer.undoSize() - (isBeforeEdit ? 1 : 0);
  if (batch?.hasUnreported !== undefined) session.undoSize = undoSize;
  if (undoSize !== session.undoSize) return followUndo(session, undoSize);
  return batch !== undefined || hasSameLines(buffer, lines) ? undefined : LOST_TRACK;
}

/** Applies the batch's edits to the tracker. */
export function followBatch(session: Session): Loss | undefined {
  const { buffer, tracker, batch, lines } = session;
  if (batch === undefined) return undefined;
  const { splices, hasUnreported = false } = batch;
  [batch.splices, batch.hasUnreported, session.lines] = [[], undefined, undefined];
  const isFollowed = hasUnreported
    ? lines !== undefined && followLines(buffer, tracker, lines)
    : followSplices(tracker, splices);
  return isFollowed ? undefined : { failure: "stop changed" };
}

/** For an edit that is about to be made. Without `splice`, any number of edits may follow. */
export function recordEdit(session: Session, splice: Splice | undefined): void {
  const { buffer, undoSize } = session;
  const batch = (session.batch ??= { undoSize, splices: [] });
  session.undoSize++;
  if (splice === undefined) batch.hasUnreported = true;
  else batch.splices.push(splice);
  if (splice?.author !== "key") batch.file = { signature: buffer.fileSignature(), hadChanged: buffer.hasFileChanged() };
}
