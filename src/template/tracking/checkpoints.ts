// Snapshots of the tracker, by the size of the undo stack. Micro reports no edits for Undo and Redo. So if the stack's
// size changes from 9 to 7 without an edit, the tracker goes back to its snapshot for 7.
import { pop } from "../../stack";
import type { Range } from "../../text/position";
import { isNumbered, isWithin, type Field } from "./fields";
import { duplicate, marksOf, placedMarks } from "./marks";
import { ownerAt } from "./owner";
import { textOfField, type Tracker } from "./tracker";

export interface Checkpoint extends Pick<Tracker, "marks" | "stops" | "visits" | "current"> {
  undoSize: number;
  /** For each key of `FieldState`, the fields that have a value. A table for each field would cost kilobytes. */
  states: Record<string, LuaMap<Field, unknown>>;
}

/** Once all checkpoints together hold more marks than this, the older half is dropped. */
const MAX_MARKS = 100000;
const MIN_CHECKPOINTS = 20;

export function checkpointOf({ marks, stops, visits, current }: Tracker, undoSize: number): Checkpoint {
  const states: Checkpoint["states"] = {};
  for (const { field } of marks.all) {
    for (const [key, value] of pairs(field.state)) (states[key] ??= new LuaMap()).set(field, value);
  }
  return { marks: duplicate(marks), stops, visits, current, undoSize, states };
}

/**
 * Adds a checkpoint to the list, which is oldest first. `before` is the undo size at which the new edits began. Later
 * checkpoints are dropped, since those edits have emptied Micro's redo stack.
 */
export function withCheckpoint(checkpoints: Checkpoint[], before: number, added: Checkpoint): Checkpoint[] {
  // Pasting an empty template adds stops without an edit, so its checkpoint replaces the one for that size.
  const same = added.undoSize === before ? checkpoints.find(({ undoSize }) => undoSize === before) : undefined;
  if (same !== undefined) return checkpoints.map((one) => (one === same ? added : one));
  while (checkpoints.length > 0 && checkpoints[checkpoints.length - 1].undoSize > before) pop(checkpoints);
  const count = checkpoints.push(added);
  const limit = Math.max(MAX_MARKS / added.marks.all.length, MIN_CHECKPOINTS);
  return count > limit ? checkpoints.slice(Math.floor(count / 2)) : checkpoints;
}

/**
 * Restores a checkpoint. Undo also moves the cursor, and the stop that it lands in becomes current. After `x`, Tab, `y`
 * and Undo, the checkpoint is from stop 1, but the cursor is in stop 2, and so typing goes on there. The exception is a
 * stop around the current one: in `${1:${2:b}}`, stop 2 stays current.
 */
export function returnTo(tracker: Tracker, checkpoint: Checkpoint, cursor: Range): void {
  const { marks, stops, visits, current, states } = checkpoint;
  tracker.marks = marksOf(placedMarks(duplicate(marks)));
  tracker.stops = stops;
  tracker.visits = visits;
  tracker.current = current;
  for (const { field } of marks.all) {
    const state: Record<string, unknown> = {};
    for (const [key, values] of pairs(states)) state[key] = values.get(field);
    field.state = state;
    if (field.mirrorOf !== undefined) field.text = textOfField(tracker, field);
  }
  const { field } = ownerAt(tracker, cursor);
  if (field?.stop === undefined || !isNumbered(field)) return;
  if (!current.stops.some((stop) => isWithin(stop.field, field))) tracker.current = field.stop.visit;
}
