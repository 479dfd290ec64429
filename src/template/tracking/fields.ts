// The parts of a template once it is in a buffer: a tree of fields, each between two marks.
import type { Indentation } from "../text/indent";
import type { Transform } from "../text/syntax";
import type { Budget } from "../text/transform";

/** One end of a field. Only marks.ts knows where it is. */
export interface Mark {
  field: Field;
  /** Its place among all marks, which are in document order. */
  index: number;
}

/** A stop, a mirror, or an instance: the whole of a template as it was pasted at one cursor. */
export interface Field {
  from: Mark;
  to: Mark;
  parent?: Field;
  /** Set if this is the occurrence that is edited. */
  stop?: Stop;
  mirrorOf?: Stop;
  transform?: Transform;
  /** Set for an instance: the size of its template. */
  sourceBytes?: number;
  /** What Stash last wrote into a mirror. */
  text?: string;
  /** Set if something other than typing has changed a mirror, such as a save that trims lines. */
  isDisturbed?: true;
  /** A dropped field is plain text. Its marks stay, and go on moving. */
  isDropped?: true;
}

export interface Stop {
  /** 0 for an end of the template. */
  number: number;
  field: Field;
  mirrors: Field[];
  visit: Visit;
  indentation: Indentation;
  /** What its template may cost at each key. */
  allowance: Budget;
  /** How often its text stands in the buffer, with the mirrors of the stops around it. */
  timesShown: number;
  /** Which of its mirrors are behind its text. */
  due?: "all" | "transformed";
  /** Set once the user has typed in it, so that it no longer holds just its default. */
  isTypedIn?: true;
  choices?: string[];
  /** The option last chosen, which tells it from another with the same text. */
  chosen?: number;
}

/** What one Tab goes to: the stop of one number, in each cursor's instance. */
export interface Visit {
  stops: Stop[];
  /** For a template that was pasted into a stop: that stop's visit, which Tab passes over while this one is left. */
  host?: Visit;
}

export function newField(parent?: Field, transform?: Transform): Field {
  const field = { parent, transform } as Field;
  field.from = { field, index: 0 };
  field.to = { field, index: 0 };
  return field;
}

export function isLive(field: Field): boolean {
  return field.isDropped === undefined;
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

/** The field itself, or the nearest around it, that passes a test. */
export function nearest(field: Field | undefined, isWanted: (field: Field) => boolean): Field | undefined {
  let outer = field;
  while (outer !== undefined && !isWanted(outer)) outer = outer.parent;
  return outer;
}

export function isWithin(field: Field, outer: Field | undefined): boolean {
  return nearest(field.parent, (one) => one === outer) !== undefined;
}

/** The nearest stop around a field. */
export function holderOf(field: Field): Stop | undefined {
  return nearest(field.parent, (outer) => outer.stop !== undefined)?.stop;
}

/** Notes that the text of a field, and so of all around it, has changed. */
export function noteChange(field: Field | undefined): void {
  for (let outer = field; outer !== undefined; outer = outer.parent) {
    if (outer.stop !== undefined) outer.stop.due = "all";
  }
}
