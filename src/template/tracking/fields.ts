// The parts of a pasted template: a tree of fields, each between two marks.
//
// `f(${1:a}, $1)` has three fields: the instance, and inside it the stop `a` and its mirror. An empty fourth field
// after the bracket is the template's end.
import type { Indentation } from "../text/indent";
import type { Transform } from "../text/syntax";
import type { Budget } from "../text/transform";

/** One end of a field. Only marks.ts knows where it is. */
export interface Mark {
  field: Field;
  /** The mark's index among all marks, which are in document order. */
  index: number;
}

/** A stop, a mirror, or an instance: the whole of a template as it was pasted at one cursor. */
export interface Field {
  from: Mark;
  to: Mark;
  parent?: Field;
  /** Set if this field is the one that the user edits, and not a mirror. */
  stop?: Stop;
  mirrorOf?: Stop;
  transform?: Transform;
  /** Set only for an instance: the size of its template's source. */
  sourceBytes?: number;
  /** What a mirror holds: the text that Stash wrote, or that Undo brought back. */
  text?: string;
  state: FieldState;
}

/** All that an edit can change about a field, apart from where it is. Undo restores whatever is in here. */
export interface FieldState {
  /** A dropped field has become plain text, although its marks stay and keep moving. All other fields are live. */
  isDropped?: true;
  /** Set while some of a stop's mirrors may be out of date. */
  isDue?: true;
  /** Set once the user has typed in a stop, so that it no longer holds just its default. */
  isTypedIn?: true;
  /** The index of a choice's chosen option. The text alone cannot tell, since two options may be equal. */
  chosen?: number;
}

export interface Stop {
  /** 0 for `$0`, the template's end. */
  number: number;
  field: Field;
  mirrors: Field[];
  visit: Visit;
  indentation: Indentation;
  /** What the stop's template may cost at each key. */
  allowance: Budget;
  /** How many times the stop's text is in the buffer: itself, its mirrors, and the mirrors of the stops around it. */
  timesShown: number;
  choices?: string[];
}

/** What one press of Tab selects: the stops of one number, one for each cursor. */
export interface Visit {
  stops: Stop[];
  /** The visits of the same template, this one included, without its end. */
  siblings: Visit[];
}

export function newField(parent?: Field, transform?: Transform): Field {
  const field = { parent, transform, state: {} } as Field;
  field.from = { field, index: 0 };
  field.to = { field, index: 0 };
  return field;
}

export function isLive(field: Field): boolean {
  return field.state.isDropped === undefined;
}

export function isInstance(field: Field): boolean {
  return field.sourceBytes !== undefined;
}

/** Whether a field is a stop to fill in, and not a template's end. */
export function isNumbered(field: Field): boolean {
  return field.stop !== undefined && field.stop.number !== 0;
}

export function isStopOrMirror(field: Field): boolean {
  return isLive(field) && (isNumbered(field) || field.mirrorOf !== undefined);
}

export function holdsNoField({ from, to }: Field): boolean {
  return to.index === from.index + 1;
}

/** The first field that passes a test, starting with this field and going outwards. */
export function nearest(field: Field | undefined, isWanted: (field: Field) => boolean): Field | undefined {
  let outer = field;
  while (outer !== undefined && !isWanted(outer)) outer = outer.parent;
  return outer;
}

export function isWithin(field: Field, outer: Field | undefined): boolean {
  return nearest(field.parent, (one) => one === outer) !== undefined;
}

/** The nearest live stop that is this field, or is around it. */
export function stopAt(field: Field | undefined): Stop | undefined {
  return nearest(field, (outer) => outer.stop !== undefined && isLive(outer))?.stop;
}

export function instanceOf(field: Field): Field {
  return nearest(field, isInstance) as Field;
}

/** Marks as out of date the mirrors of this field, and of every stop around it. */
export function noteChange(field: Field | undefined): void {
  for (let outer = field; outer !== undefined; outer = outer.parent) {
    if (outer.stop !== undefined) outer.state.isDue = true;
  }
}
