// The owner rule: which field an edit belongs to. Fields can be empty and can touch, so several may be at one position.
//
// Take `${1:a}${2:b}` with stop 2 current, and a letter that is inserted between `a` and `b`. It could end stop 1,
// stand between the two, or start stop 2. If it is typed, the current stop takes it. If a formatter has put it there,
// it stays out of both. If it replaces the `a`, stop 1 takes it.
import { isEmpty, isSame, type Range } from "../../text/position";
import { isInstance, isLive, isNumbered, isWithin, nearest, type Field } from "./fields";
import { fieldBefore, positionAt, rangeOf, windowOf, type Window } from "./marks";
import type { Tracker } from "./tracker";

/**
 * A possible owner of an edit. Without `field`, it is the text outside the template. New text goes before the mark at
 * `split`.
 */
export interface Owner {
  field?: Field;
  split: number;
}

export interface Insertion {
  /** Whether the insertion is at a cursor. A formatter's is not, nor the indenting of a selection. */
  isTyped: boolean;
  /** Whether its text is whole lines, which push down what follows. */
  opensLine?: boolean;
  /** The owner of the text that the insertion replaces. */
  replaces?: Field;
}

function isInside({ field }: Owner, { field: outer }: Owner): boolean {
  return field !== undefined && (outer === undefined || isWithin(field, outer));
}

function innermost(candidates: Owner[]): Owner | undefined {
  return candidates.length === 0 ? undefined : candidates.reduce((a, b) => (isInside(b, a) ? b : a));
}

/**
 * One candidate for each gap between the marks in a range: the innermost live field there that contains the whole
 * range.
 */
export function candidatesFor({ marks }: Tracker, range: Range, { first, last }: Window): Owner[] {
  const holds = (field: Field): boolean =>
    isLive(field) &&
    (field.from.index < first || isSame(positionAt(marks, field.from), range.from)) &&
    (field.to.index >= last || isSame(positionAt(marks, field.to), range.to));
  const candidates: Owner[] = [];
  for (const split of $range(first, last)) candidates.push({ field: nearest(fieldBefore(marks, split), holds), split });
  return candidates;
}

export function isExactly({ marks }: Tracker, field: Field, range: Range): boolean {
  return isSame(positionAt(marks, field.from), range.from) && isSame(positionAt(marks, field.to), range.to);
}

/** The first case that fits decides. */
export function ownerOfRemoval(tracker: Tracker, range: Range, candidates: Owner[]): Owner {
  const isAllOf = (field: Field | undefined): boolean => field !== undefined && isExactly(tracker, field, range);
  const isNested = (field: Field | undefined): boolean => field?.parent !== undefined && isInstance(field);
  return (
    // The current stop, if exactly its text is removed. Typing over `${1:a ${2:b}}` keeps stop 1, and drops stop 2.
    candidates.find(({ field }) => field?.stop?.visit === tracker.current && isAllOf(field)) ??
    // Otherwise the innermost field. A nested template that is removed whole is passed over, so that it gets dropped.
    innermost(candidates.filter(({ field }) => !(isNested(field) && isAllOf(field)))) ??
    candidates[0]
  );
}

/** The first case that fits decides. */
export function ownerOfInsertion(tracker: Tracker, insertion: Insertion, candidates: Owner[]): Owner {
  const first = (fits: (field: Field) => boolean): Owner | undefined =>
    candidates.find(({ field }) => field !== undefined && fits(field));
  const isEmptyStop = (field: Field): boolean => isNumbered(field) && isEmpty(rangeOf(tracker.marks, field));
  const isAbove = insertion.opensLine === true && candidates[0].field === undefined && first(isEmptyStop) === undefined;
  const last = candidates[candidates.length - 1];
  return (
    // The field whose text it replaces.
    first((field) => field === insertion.replaces) ??
    // If it is not typed, it stays outside the fields that it only touches. So does a new line above the template.
    (!insertion.isTyped || isAbove ? candidates.reduce((a, b) => (isInside(a, b) ? b : a)) : undefined) ??
    first((field) => field.stop?.visit === tracker.current) ??
    // After the template's end, it is no part of the template. Otherwise another stop takes it, or a mirror.
    (last.field === undefined ? last : undefined) ??
    first(isNumbered) ??
    first((field) => field.mirrorOf !== undefined) ??
    // The template's plain text. `$0` takes text only while it is current, by the rule above.
    innermost(candidates.filter(({ field }) => field !== undefined && isInstance(field))) ??
    candidates[0]
  );
}

/** The field that would own text which is typed or pasted at this cursor or selection. */
export function ownerAt(tracker: Tracker, range: Range): Owner {
  const candidates = candidatesFor(tracker, range, windowOf(tracker.marks, range));
  return isEmpty(range)
    ? ownerOfInsertion(tracker, { isTyped: true }, candidates)
    : ownerOfRemoval(tracker, range, candidates);
}
