// A tracker as it was at one moment. Micro tells of no edit when it undoes or redoes, so the stops follow by going back
// to the checkpoint that was taken when the buffer last had that text.
import type { Range } from "../../text/position";
import { isNumbered, isWithin, type Field, type Stop } from "./fields";
import { duplicate, marksOf, placedMarks } from "./marks";
import { ownerAt } from "./owner";
import type { Tracker } from "./tracker";

export interface Checkpoint extends Pick<Tracker, "marks" | "stops" | "visits" | "current"> {
  /** All that an edit can change in a field or its stop, for the fields that have any of it. */
  states: LuaMap<Field, Pick<Field, "text" | "isDropped"> & Pick<Stop, "due" | "chosen">>;
}

export function checkpointOf({ marks, stops, visits, current }: Tracker): Checkpoint {
  const states: Checkpoint["states"] = new LuaMap();
  for (const mark of marks.all) {
    const { field } = mark;
    const { text, isDropped, stop } = field;
    if (mark === field.from && (text ?? isDropped ?? stop?.due ?? stop?.chosen) !== undefined) {
      states.set(field, { text, isDropped, due: stop?.due, chosen: stop?.chosen });
    }
  }
  return { marks: duplicate(marks), stops, visits, current, states };
}

/** The stop that the cursor has come back to is then the current one, unless it holds that. */
export function returnTo(tracker: Tracker, { marks, stops, visits, current, states }: Checkpoint, cursor: Range): void {
  tracker.marks = marksOf(placedMarks(duplicate(marks)));
  tracker.stops = stops;
  tracker.visits = visits;
  tracker.current = current;
  for (const { field } of marks.all) {
    const state = states.get(field);
    field.text = state?.text;
    field.isDropped = state?.isDropped;
    field.isDisturbed = undefined;
    if (field.stop === undefined) continue;
    field.stop.due = state?.due;
    field.stop.chosen = state?.chosen;
  }
  const { field } = ownerAt(tracker, cursor);
  if (field?.stop === undefined || !isNumbered(field)) return;
  if (!current.stops.some((stop) => isWithin(stop.field, field))) tracker.current = field.stop.visit;
}
