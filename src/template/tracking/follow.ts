// Keeps the tracker in step with the buffer through edits, Undo and Redo, and notices when that is no longer possible.
import type { Failure } from "../../result";
import { checkpointOf, returnTo, withCheckpoint, type Checkpoint } from "./checkpoints";
import { noteEdit } from "./edits";
import type { BufferFacts } from "./events";
import { copyLines, editsInLines, hasSameLines, type Lines } from "./lines";
import { suspicionAt, wasReloaded, type Suspicion } from "./reload";
import { editsOf, type Splice } from "./splices";
import type { Tracker } from "./tracker";

/**
 * The edits since the last checkpoint, usually those of one key. One Undo takes them back, together with their mirrors.
 */
export interface Batch {
  /** The size of the undo stack before the first edit. */
  undoSize: number;
  /**
   * The splices that the tracker has not applied yet. They wait for the end of the key, since two can form one
   * replacement.
   */
  splices: Splice[];
  /** Set if the last edit was `replaceall`: the state of the buffer before it. */
  beforeReplacing?: { lineCount: number; lines: Lines[] };
  /** Set if the edits may come from a reload. */
  suspicion?: Suspicion;
}

export interface Follower {
  buffer: BufferFacts;
  tracker: Tracker;
  /** The size of the undo stack, as far as the session knows. */
  undoSize: number;
  /** The size of the undo stack just after the paste. A smaller size means that the paste was undone. */
  pasteUndoSize: number;
  checkpoints: Checkpoint[];
  /** The template's lines at the current checkpoint. */
  lines: Lines[];
  batch?: Batch;
}

/** Why the tracker cannot follow the buffer any more. The user is told, unless they have undone the paste. */
export type Loss = Failure | "paste undone";

const RELOADED: Failure = { failure: "reloaded" };
const LOST_TRACK: Failure = { failure: "lost track" };

/** For a buffer into which the tracker's template has just been pasted. */
export function newFollower(buffer: BufferFacts, tracker: Tracker): Follower {
  const undoSize = buffer.undoSize();
  const batch = { undoSize, splices: [] };
  return { buffer, tracker, undoSize, pasteUndoSize: undoSize, checkpoints: [], lines: [], batch };
}

/** Ends the batch with a checkpoint. The batch's mirrors must have been written. */
export function addCheckpoint(follower: Follower): void {
  const { buffer, tracker, checkpoints, batch } = follower;
  const before = (batch ?? follower).undoSize;
  follower.undoSize = buffer.undoSize();
  follower.lines = copyLines(buffer, tracker);
  follower.checkpoints = withCheckpoint(checkpoints, before, checkpointOf(tracker, follower.undoSize, follower.lines));
  follower.batch = undefined;
}

function followUndo(follower: Follower, undoSize: number): Loss | undefined {
  const checkpoint = follower.checkpoints.find((one) => one.undoSize === undoSize);
  if (checkpoint === undefined) return undoSize < follower.pasteUndoSize ? "paste undone" : LOST_TRACK;
  returnTo(follower.tracker, checkpoint, follower.buffer.selections()[0]);
  follower.undoSize = undoSize;
  follower.lines = checkpoint.lines;
  follower.batch = undefined;
  return undefined;
}

/**
 * Catches up with the changes that Micro does not describe: Undo, Redo, a reload, `replaceall` and `retab`. Before an
 * edit, the undo stack already counts that edit.
 */
export function followUnreported(follower: Follower, isBeforeEdit: boolean): Loss | undefined {
  const { buffer, tracker } = follower;
  const { suspicion, splices = [] } = follower.batch ?? {};
  if (suspicion !== undefined && wasReloaded(buffer, suspicion, isBeforeEdit ? [] : splices)) return RELOADED;
  const undoSize = buffer.undoSize() - (isBeforeEdit ? 1 : 0);
  const loss = undoSize === follower.undoSize ? undefined : followUndo(follower, undoSize);
  if (loss !== undefined) return loss;
  const { batch } = follower;
  if (batch === undefined) return hasSameLines(buffer, follower.lines) ? undefined : LOST_TRACK;
  const { beforeReplacing } = batch;
  if (beforeReplacing === undefined) return undefined;
  if (buffer.lineCount() !== beforeReplacing.lineCount) return LOST_TRACK;
  for (const edit of editsInLines(buffer, beforeReplacing.lines)) noteEdit(tracker, edit);
  batch.beforeReplacing = undefined;
  return undefined;
}

export function followSplices({ tracker, batch }: Follower): void {
  if (batch === undefined) return;
  for (const edit of editsOf(batch.splices)) noteEdit(tracker, edit);
  batch.splices = [];
}

function extendBatch(follower: Follower): Batch {
  follower.batch ??= { undoSize: follower.undoSize, splices: [] };
  follower.undoSize++;
  return follower.batch;
}

/** For an edit that is about to be made. */
export function recordSplice(follower: Follower, splice: Splice): void {
  const batch = extendBatch(follower);
  batch.splices.push(splice);
  batch.suspicion = suspicionAt(follower.buffer, splice, batch.suspicion);
}

/**
 * For a `replaceall` that is about to be made. Its event has a part for every line of the file, so it is far cheaper to
 * copy the template's lines now and compare them afterwards.
 */
export function recordReplacement(follower: Follower): void {
  const { buffer, tracker } = follower;
  followSplices(follower);
  extendBatch(follower).beforeReplacing = { lineCount: buffer.lineCount(), lines: copyLines(buffer, tracker) };
}
