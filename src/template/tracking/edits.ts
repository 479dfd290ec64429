// Applies the user's edits to the tracker: moves the marks, and drops the fields that an edit deletes.
import { isBefore, isEmpty, isSame, overlaps, type Position, type Range } from "../../text/position";
import { isLive, isNumbered, isStopOrMirror, isWithin, noteChange, type Field } from "./fields";
import { moveMarks, rangeOf, windowOf } from "./marks";
import { candidatesFor, isExactly, ownerOfInsertion, ownerOfRemoval, type Insertion } from "./owner";
import type { Tracker } from "./tracker";

/** A range that is replaced by text which ends at `end`. Either may be empty. */
export interface Edit extends Range, Omit<Insertion, "replaces"> {
  end: Position;
}

/** Call this for a field whose text an edit changes. A mirror that is edited no longer follows. */
function noteChangeOf(field: Field): void {
  noteChange(field);
  if (field.mirrorOf !== undefined) field.state.isDropped = true;
}

/** Whether editing a range changes a stop or a mirror. An empty one at its edge counts if the edit `addsText`. */
export function changesStop({ marks, stops }: Tracker, edit: Range, addsText: boolean): boolean {
  const isChanged = (field: Field): boolean => {
    const range = rangeOf(marks, field);
    const isAtEdge = isEmpty(range) && (isSame(range.to, edit.from) || isSame(range.to, edit.to));
    return overlaps(range, edit) || (addsText && isAtEdge && isStopOrMirror(field));
  };
  return stops.some(({ field, mirrors }) => mirrors.concat(field).some((one) => isLive(one) && isChanged(one)));
}

function noteOwner(tracker: Tracker, field: Field | undefined, isTyped: boolean): void {
  if (field === undefined) return;
  noteChangeOf(field);
  if (field.stop === undefined) return;
  field.state.chosen = undefined;
  if (isTyped) field.state.isTypedIn = true;
  if (isTyped && isNumbered(field)) tracker.current = field.stop.visit;
}

/** Whether a removal covers a whole field. An empty field is covered only if text on both sides of it is removed. */
function isSwallowed(field: Range, removal: Range): boolean {
  return overlaps(field, removal) && !isBefore(field.from, removal.from) && !isBefore(removal.to, field.to);
}

/** Returns the field that owned the removed text. */
function noteRemoval(tracker: Tracker, edit: Edit): Field | undefined {
  const { marks } = tracker;
  const window = windowOf(marks, edit);
  const { field: owner, split } = ownerOfRemoval(tracker, edit, candidatesFor(tracker, edit, window));
  const isTypedOver = owner !== undefined && edit.isTyped && isExactly(tracker, owner, edit);
  for (const index of $range(window.first, window.last - 1)) {
    const { field } = marks.all[index];
    if (!isLive(field) || field === owner || (owner !== undefined && isWithin(owner, field))) continue;
    const range = rangeOf(marks, field);
    if (isSwallowed(range, edit) || (isTypedOver && isWithin(field, owner))) {
      for (const inner of $range(field.from.index, field.to.index)) marks.all[inner].field.state.isDropped = true;
    } else if (overlaps(range, edit)) {
      noteChangeOf(field);
    }
  }
  moveMarks(marks, window, split, edit, edit.from);
  noteOwner(tracker, owner, edit.isTyped);
  return owner;
}

export function noteEdit(tracker: Tracker, edit: Edit): void {
  const { from, end, isTyped, opensLine } = edit;
  const replaces = isEmpty(edit) ? undefined : noteRemoval(tracker, edit);
  // A pure removal ends here. An edit that neither removes nor moves anything goes on: it adds an accent to a letter,
  // which changes the stop's text but takes no column.
  if (isSame(from, end) && !isEmpty(edit)) return;
  const place = { from, to: from };
  const window = windowOf(tracker.marks, place);
  const candidates = candidatesFor(tracker, place, window);
  const { field, split } = ownerOfInsertion(tracker, { isTyped, opensLine, replaces }, candidates);
  moveMarks(tracker.marks, window, split, place, end);
  noteOwner(tracker, field, isTyped);
}
