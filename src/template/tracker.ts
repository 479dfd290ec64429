// A template that is being filled in: which stop is current, and what its mirrors owe.
import type { Status } from "../result";
import { MAX_BYTES } from "../text/decode";
import { endOf, moved, ORIGIN, type Position, type Range } from "../text/position";
import type { Expansion, Field, Stop } from "./expand";
import { applyEdit, contains, moveEnd, numbered, type Edit } from "./fields";
import { GROWS_TOO_LARGE } from "./limits";
import type { Values } from "./resolve";

/**
 * The buffer. Its `replace` does not come back to the tracker as an edit.
 * @noSelf
 */
export interface Document {
  read: (range: Range) => string;
  /** With `keepsCursors`, a cursor at `from` must stay before the new text. */
  replace: (from: Position, to: Position, text: string, keepsCursors: boolean) => void;
}

/** One cursor's copy of the template. */
interface Copy {
  whole: Field;
  stops: Stop[];
  current?: Stop;
}

export interface Tracker {
  document: Document;
  transform: Values["transform"];
  copies: Copy[];
  fields: Field[];
  /** The current stop's number: 0 once filling in has ended. */
  number: number;
  /** Stops whose plain mirrors are behind, and those whose transformed ones are. */
  edited: LuaSet<Stop>;
  untransformed: LuaSet<Stop>;
  /** How often each stop's text stands in the buffer. */
  weights: LuaMap<Stop, number>;
}

function isAlive({ field }: Stop): boolean {
  return field.index !== undefined;
}

/** The nearest stop that holds a field. */
function holderOf({ parent }: Field): Stop | undefined {
  return parent === undefined ? undefined : (parent.stop ?? holderOf(parent));
}

function weigh(stops: Stop[], weights: Tracker["weights"]): void {
  for (const stop of stops.toReversed()) {
    const weight = stop.mirrors.concat(stop.field).reduce((sum, field) => {
      const holder = holderOf(field);
      return sum + (holder === undefined ? 1 : (weights.get(holder) ?? 1));
    }, 0);
    weights.set(stop, Math.min(weight, MAX_BYTES + 1));
  }
}

/** Goes to the next or the previous stop that is left. After the last comes 0, and before the first, the first. */
export function step(tracker: Tracker, direction: 1 | -1): void {
  let nearest: number | undefined;
  for (const stop of tracker.copies.flatMap((copy) => copy.stops)) {
    const isAhead = stop.number !== 0 && isAlive(stop) && (stop.number - tracker.number) * direction > 0;
    if (isAhead && (nearest === undefined || (nearest - stop.number) * direction > 0)) nearest = stop.number;
  }
  tracker.number = nearest ?? (direction === 1 ? 0 : tracker.number);
  for (const copy of tracker.copies) {
    copy.current = copy.stops.find((stop) => stop.number === tracker.number && isAlive(stop));
  }
}

/** Starts at the first stop. Each expansion has been inserted at its start, and they are in document order. */
export function track(
  expansions: Expansion[],
  starts: Position[],
  document: Document,
  transform: Values["transform"],
): Tracker {
  const weights = new LuaMap<Stop, number>();
  const copies = expansions.map(({ fields, stops }, index): Copy => {
    for (const field of fields) {
      field.from = moved(field.from, ORIGIN, starts[index]);
      field.to = moved(field.to, ORIGIN, starts[index]);
    }
    weigh(stops, weights);
    return { whole: fields[0], stops };
  });
  const fields = numbered(expansions.flatMap((expansion) => expansion.fields));
  const edited = new LuaSet<Stop>();
  const tracker = {
    document,
    transform,
    copies,
    fields,
    number: 0,
    edited,
    untransformed: new LuaSet<Stop>(),
    weights,
  };
  step(tracker, 1);
  return tracker;
}

/** Where the cursors belong. A copy that lacks the current stop gets none. */
export function currentRanges({ copies, number }: Tracker): Range[] {
  return copies.flatMap(({ current, whole }): Range[] => {
    if (current !== undefined) return [{ from: { ...current.field.from }, to: { ...current.field.to } }];
    return number === 0 ? [{ from: whole.to, to: whole.to }] : [];
  });
}

export function isInTemplate({ copies }: Tracker, range: Range): boolean {
  return copies.some(({ whole }) => contains(whole, range));
}

function markEdited({ edited }: Tracker, field: Field | undefined): void {
  for (let outer = field; outer !== undefined; outer = outer.parent)
    if (outer.stop !== undefined) edited.add(outer.stop);
}

/** Follows an edit that the user makes. False if it is outside the current stop. */
export function noteEdit(tracker: Tracker, edit: Edit): boolean {
  for (const { current } of tracker.copies) {
    if (current === undefined || !contains(current.field, edit)) continue;
    tracker.fields = applyEdit(tracker.fields, current.field, edit);
    markEdited(tracker, current.field);
    current.chosen = undefined;
    return true;
  }
  return false;
}

/** How one text becomes another. The mirrors of a stop share one, so it is worked out once. */
interface Change {
  old: string;
  text: string;
  /** Whether `added` follows the old text. Otherwise it replaces it. */
  isAppended: boolean;
  added: string;
  /** Where `added` would end if it started the buffer. */
  extent: Position;
}

function changeOf(old: string, text: string): Change {
  const isAppended = string.sub(text, 1, old.length) === old;
  const added = isAppended ? string.sub(text, old.length + 1) : text;
  return { old, text, isAppended, added, extent: endOf(ORIGIN, added) };
}

/** Changes a field that holds no other. */
function rewrite(tracker: Tracker, { current }: Copy, field: Field, change: Change): void {
  const { to, index = 0, parent } = field;
  const { extent } = change;
  const from = change.isAppended ? to : field.from;
  const stop = current?.field;
  const touches = stop?.to.Y === from.Y && stop.to.X === from.X && index > (stop.index ?? 0);
  tracker.document.replace(from, to, change.added, touches);
  moveEnd(tracker.fields, field, index + 1, extent.Y === 0 ? from.X + extent.X : extent.X, from.Y + extent.Y);
  if (parent?.parent !== undefined) markEdited(tracker, parent);
}

function updateStop(tracker: Tracker, copy: Copy, stop: Stop, withTransforms: boolean): Status {
  const { document } = tracker;
  const text = document.read(stop.field);
  if (text.length * (tracker.weights.get(stop) ?? 1) > MAX_BYTES) return GROWS_TOO_LARGE;
  let change: Change | undefined;
  // A stop that only occurs transformed is edited there, and transformed where it stands.
  for (const field of stop.field.transform === undefined ? stop.mirrors : stop.mirrors.concat(stop.field)) {
    if (field.index === undefined || (field.transform !== undefined && !withTransforms)) continue;
    const shown = field.transform === undefined ? text : tracker.transform(field.transform, text);
    if (typeof shown !== "string") return shown;
    const old = field === stop.field ? text : (field.text ?? document.read(field));
    field.text = shown;
    if (old === shown) continue;
    if (change?.old !== old || change.text !== shown) change = changeOf(old, shown);
    rewrite(tracker, copy, field, change);
  }
  return undefined;
}

/** Brings the mirrors up to date: the transformed ones too when the stop is being left. */
export function updateMirrors(tracker: Tracker, isLeaving: boolean): Status {
  const { edited, untransformed } = tracker;
  for (const copy of tracker.copies) {
    for (const stop of copy.stops) {
      if (!(edited.has(stop) || (isLeaving && untransformed.has(stop))) || !isAlive(stop)) continue;
      const failure = updateStop(tracker, copy, stop, isLeaving);
      if (failure !== undefined) return failure;
      edited.delete(stop);
      if (isLeaving) untransformed.delete(stop);
      else untransformed.add(stop);
    }
  }
  return undefined;
}

export interface Choice {
  options: string[];
  /** -1 after typing something else. */
  index: number;
}

export function currentChoice({ copies, document }: Tracker): Choice | undefined {
  const stop = copies.find(({ current }) => current?.choices !== undefined)?.current;
  if (stop?.choices === undefined) return undefined;
  return { options: stop.choices, index: stop.chosen ?? stop.choices.indexOf(document.read(stop.field)) };
}

/** Steps through the current choice, wrapping round. */
export function cycleChoice(tracker: Tracker, { options, index }: Choice, direction: 1 | -1): void {
  const next = (Math.max(index, direction === 1 ? -1 : 0) + direction + options.length) % options.length;
  for (const copy of tracker.copies) {
    if (copy.current?.choices === undefined) continue;
    rewrite(tracker, copy, copy.current.field, changeOf(tracker.document.read(copy.current.field), options[next]));
    markEdited(tracker, copy.current.field);
    copy.current.chosen = next;
  }
}
