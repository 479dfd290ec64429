// The tracker as it was at each size of the undo stack. Micro reports no edit when it undoes or redoes, so the stops
// follow by going back to the checkpoint that was taken when the buffer last had that text.
import { pop } from "../../stack";
import type { Range } from "../../text/position";
import { isNumbered, isWithin, type Field, type Stop } from "./fields";
import type { Lines } from "./lines";
import { duplicate, marksOf, placedMarks } from "./marks";
import { ownerAt } from "./owner";
import type { Tracker } from "./tracker";

export interface Checkpoint extends Pick<Tracker, "marks" | "stops" | "visits" | "current"> {
  undoSize: number;
  lines: Lines[];
  /** What each mirror holds. */
  texts: LuaMap<Field, string>;
  /** All else that an edit can change in a field or its stop, for the few fields that have any of it. */
  states: LuaMap<Field, Pick<Field, "isDropped"> & Pick<Stop, "due" | "chosen" | "isTypedIn">>;
}

/** Older checkpoints are forgotten once all together would hold more marks than this. */
const MAX_MARKS = 100000;
const MIN_CHECKPOINTS = 20;

export function checkpointOf({ marks, stops, visits, current }: Tracker, undoSize: number, lines: Lines[]): Checkpoint {
  const texts: Checkpoint["texts"] = new LuaMap();
  const states: Checkpoint["states"] = new LuaMap();
  for (const mark of marks.all) {
    const { field } = mark;
    if (mark !== field.from) continue;
    const { text, isDropped, stop } = field;
    if (text !== undefined) texts.set(field, text);
    if ((isDropped ?? stop?.due ?? stop?.chosen ?? stop?.isTypedIn) !== undefined) {
      states.set(field, { isDropped, due: stop?.due, chosen: stop?.chosen, isTypedIn: stop?.isTypedIn });
    }
  }
  return { marks: duplicate(marks), stops, visits, current, undoSize, lines, texts, states };
}

/** Oldest first. `before` is the undo size that the edits began at: they have emptied Micro's redo stack. */
export function withCheckpoint(checkpoints: Checkpoint[], before: number, added: Checkpoint): Checkpoint[] {
  // An empty template adds stops without an edit.
  const same = added.undoSize === before ? checkpoints.find(({ undoSize }) => undoSize === before) : undefined;
  if (same !== undefined) return checkpoints.map((one) => (one === same ? added : one));
  while (checkpoints.length > 0 && checkpoints[checkpoints.length - 1].undoSize > before) pop(checkpoints);
  const count = checkpoints.push(added);
  const limit = Math.max(MAX_MARKS / added.marks.all.length, MIN_CHECKPOINTS);
  return count > limit ? checkpoints.slice(Math.floor(count / 2)) : checkpoints;
}

/** Undo also takes the cursor back. Its stop becomes the current one, unless it lies around the current one. */
export function returnTo(tracker: Tracker, checkpoint: Checkpoint, cursor: Range): void {
  const { marks, stops, visits, current, texts, states } = checkpoint;
  tracker.marks = marksOf(placedMarks(duplicate(marks)));
  tracker.stops = stops;
  tracker.visits = visits;
  tracker.current = current;
  for (const { field } of marks.all) {
    const state = states.get(field);
    field.text = texts.get(field);
    field.isDropped = state?.isDropped;
    field.isDisturbed = undefined;
    if (field.stop === undefined) continue;
    field.stop.due = state?.due;
    field.stop.chosen = state?.chosen;
    field.stop.isTypedIn = state?.isTypedIn;
  }
  const { field } = ownerAt(tracker, cursor);
  if (field?.stop === undefined || !isNumbered(field)) return;
  if (!current.stops.some((stop) => isWithin(stop.field, field))) tracker.current = field.stop.visit;
}
