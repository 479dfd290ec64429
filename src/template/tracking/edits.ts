// Applies the user's edits to the tracker: moves the marks, and drops the fields that an edit deletes.
import { isBefore, isEmpty, isSame, type Position, type Range } from "../../text/position";
import { isLive, isNumbered, isWithin, nearest, noteChange, type Field } from "./fields";
import { moveMarks, rangeOf, windowOf } from "./marks";
import { candidatesFor, isExactly, ownerOfInsertion, ownerOfRemoval, type Insertion } from "./owner";
import type { Tracker } from "./tracker";

/** A range that is replaced by text which ends at `end`. Either may be empty. */
export interface Edit extends Range, Omit<Insertion, "replaces"> {
  end: Position;
}

/**
 * A mirror that the user types in stops following. After any other change, such as `replaceall`, mirrors.ts decides
 * later.
 */
function changeMirror(mirror: Field, isTyped: boolean): void {
  if (mirror.mirrorOf === undefined) return;
  if (isTyped) mirror.state.isDropped = true;
  else mirror.state.isDisturbed = true;
  mirror.mirrorOf.field.state.due = "all";
}

function noteOwner(tracker: Tracker, field: Field | undefined, isTyped: boolean): void {
  if (field === undefined) return;
  noteChange(field);
  changeMirror(field, isTyped);
  if (field.stop === undefined) return;
  field.state.chosen = undefined;
  if (isTyped) field.state.isTypedIn = true;
  if (isTyped && isNumbered(field)) tracker.current = field.stop.visit;
}

/** Whether a removal covers a whole field. An empty field is covered only if text on both sides of it is removed. */
function isSwallowed(field: Range, removal: Range): boolean {
  if (isEmpty(field)) return isBefore(removal.from, field.from) && isBefore(field.to, removal.to);
  return !isBefore(field.from, removal.from) && !isBefore(removal.to, field.to);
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
    } else if (isBefore(range.from, edit.to) && isBefore(edit.from, range.to)) {
      noteChange(field);
      changeMirror(field, edit.isTyped);
    }
  }
  moveMarks(marks, window, split, edit, edit.from);
  noteOwner(tracker, owner, edit.isTyped);
  return owner;
}

export function noteEdit(tracker: Tracker, edit: Edit): void {
  const { from, end, isTyped, opensLine } = edit;
  const replaces = isEmpty(edit) ? undefined : noteRemoval(tracker, edit);
  // A pure removal ends here. An edit that moves no position at all inserts a combining mark, which still changes a
  // stop.
  if (isSame(from, end) && !isEmpty(edit)) return;
  const place = { from, to: from };
  const window = windowOf(tracker.marks, place);
  const candidates = candidatesFor(tracker, place, window);
  const { field, split } = ownerOfInsertion(tracker, { isTyped, opensLine, replaces }, candidates);
  moveMarks(tracker.marks, window, split, place, end);
  noteOwner(tracker, field, isTyped);
}

/** The innermost live fields that contain or touch a position. */
function fieldsAt(tracker: Tracker, position: Position): Field[] {
  const place = { from: position, to: position };
  return candidatesFor(tracker, place, windowOf(tracker.marks, place)).flatMap(({ field }) => field ?? []);
}

export function isInTemplate(tracker: Tracker, position: Position): boolean {
  return fieldsAt(tracker, position).length > 0;
}

export function isInCurrentStop(tracker: Tracker, position: Position): boolean {
  const isCurrent = ({ stop }: Field): boolean => stop?.visit === tracker.current;
  return fieldsAt(tracker, position).some((inner) => nearest(inner, isCurrent) !== undefined);
}
