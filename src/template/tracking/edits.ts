// Follows the user's edits: which field an edit belongs to, and which fields it does away with.
import { isBefore, isSame, type Position, type Range } from "../../text/position";
import { isLive, isNumbered, isWithin, type Field } from "./fields";
import { fieldBefore, moveMarks, windowOf, type Window } from "./marks";
import { noteChange, type Tracker } from "./tracker";

/** Either a removal of the range, or an insertion at an empty range of text that ends at `end`. */
export interface Edit extends Range {
  end: Position;
  /** Whether it happens at a cursor, unlike a save's trimming or `replaceall`. */
  isTyped: boolean;
}

/** The field that an edit belongs to, and the index of the mark before which its text goes. */
export interface Owner {
  field?: Field;
  split: number;
}

function depthOf(field: Field | undefined): number {
  let depth = 0;
  for (let outer = field; outer !== undefined; outer = outer.parent) depth++;
  return depth;
}

/** A field's end may be out of date beyond the window, so indices decide there. */
function covers({ from, to }: Field, range: Range, { first, last }: Window): boolean {
  return (from.index < first || isSame(from, range.from)) && (to.index >= last || isSame(to, range.to));
}

function isExactly({ from, to }: Field, range: Range, { first, last }: Window): boolean {
  return from.index >= first && to.index < last && isSame(from, range.from) && isSame(to, range.to);
}

/** Beats any difference in depth. */
const STRONG = 1000;

/** How strongly a field that covers an edit claims it. Fields can be empty and can touch, so several may. */
function claimOf(tracker: Tracker, field: Field | undefined, range: Range, isTyped: boolean, window: Window): number {
  if (field === undefined) return 0;
  const isCurrent = field.stop !== undefined && field.stop.step === tracker.current;
  // A removal belongs to the innermost field, unless the current stop is being typed over.
  if (!isSame(range.from, range.to)) return isCurrent && isExactly(field, range, window) ? STRONG : depthOf(field);
  if (field === tracker.lastCut) return 4 * STRONG;
  // What is inserted away from the cursors, such as indentation, stays out of a field that it only touches.
  if (!isTyped) return -depthOf(field);
  if (isCurrent) return 3 * STRONG;
  if (isNumbered(field)) return 2 * STRONG;
  if (field.mirrorOf !== undefined) return STRONG;
  // A template's end takes text only while it is current.
  return field.stop === undefined ? depthOf(field) : 0;
}

export function ownerOf(
  tracker: Tracker,
  range: Range,
  isTyped: boolean,
  window = windowOf(tracker.marks, range),
): Owner {
  let owner: Owner = { split: window.first };
  let strongest = -Infinity;
  for (let split = window.first; split <= window.last; split++) {
    let field = fieldBefore(tracker.marks, split);
    while (field !== undefined && !(isLive(field) && covers(field, range, window))) field = field.parent;
    const claim = claimOf(tracker, field, range, isTyped, window);
    if (claim > strongest) {
      owner = { field, split };
      strongest = claim;
    }
  }
  return owner;
}

/** Whether an edit takes a field away together with text around it. */
function isSwallowed(field: Field, edit: Edit, window: Window): boolean {
  if (field.from.index < window.first || field.to.index >= window.last) return false;
  return !isSame(field.from, field.to) || (isBefore(edit.from, field.from) && isBefore(field.to, edit.to));
}

function dropFields(tracker: Tracker, edit: Edit, window: Window, owner: Field | undefined): void {
  const isTypedOver = owner !== undefined && edit.isTyped && isExactly(owner, edit, window);
  const changeMirror = (mirror: Field): void => {
    if (edit.isTyped) mirror.isDropped = true;
    else tracker.disturbed.push(mirror);
  };
  for (let index = window.first; index < window.last; index++) {
    const mark = tracker.marks.all[index];
    const { field } = mark;
    if (field === owner || (owner !== undefined && isWithin(owner, field))) continue;
    const cutsIn = mark === field.from ? isBefore(mark, edit.to) : isBefore(edit.from, mark);
    const isEmpty = field.to.index < window.last && isSame(field.from, field.to);
    if (
      isSwallowed(field, edit, window) ||
      (isTypedOver && isWithin(field, owner)) ||
      field.parent?.isDropped === true
    ) {
      field.isDropped = true;
    } else if (cutsIn && !isEmpty) {
      noteChange(tracker, field);
      if (field.mirrorOf !== undefined) changeMirror(field);
    }
  }
  if (owner?.mirrorOf !== undefined) changeMirror(owner);
}

export function noteEdit(tracker: Tracker, edit: Edit): void {
  const window = windowOf(tracker.marks, edit);
  const { field, split } = ownerOf(tracker, edit, edit.isTyped, window);
  dropFields(tracker, edit, window, field);
  moveMarks(tracker.marks, window, split, edit, edit.end);
  noteChange(tracker, field);
  tracker.lastCut = isSame(edit.from, edit.to) ? undefined : field;
  if (field?.stop === undefined) return;
  field.stop.chosen = undefined;
  if (edit.isTyped && isNumbered(field)) tracker.current = field.stop.step ?? tracker.current;
}

/** The innermost live fields that a position is in, or at an end of. */
export function fieldsAt({ marks }: Tracker, position: Position): Field[] {
  const { first, last } = windowOf(marks, { from: position, to: position });
  const fields: Field[] = [];
  for (let index = first; index <= last; index++) {
    let field = fieldBefore(marks, index);
    while (field !== undefined && !isLive(field)) field = field.parent;
    if (field !== undefined) fields.push(field);
  }
  return fields;
}

export function isInTemplate(tracker: Tracker, position: Position): boolean {
  return fieldsAt(tracker, position).length > 0;
}

export function isInCurrentStop(tracker: Tracker, position: Position): boolean {
  return fieldsAt(tracker, position).some((inner) => {
    let field: Field | undefined = inner;
    while (field !== undefined && field.stop?.step !== tracker.current) field = field.parent;
    return field !== undefined;
  });
}
