// The parts of a template once it is in a buffer: a tree of fields, each between two marks.
import type { Position } from "../../text/position";
import type { Indentation } from "../text/indent";
import type { Transform } from "../text/syntax";

/** One end of a field. Its X and Y may be out of date: read them through marks.ts. */
export interface Mark extends Position {
  field: Field;
  /** Its place among all marks, which are in document order. */
  index: number;
  /** The lines from the mark before it, and the columns from that mark or, on a later line, from the line's start. */
  down: number;
  right: number;
}

/** A stop, a mirror, or a whole template. */
export interface Field {
  from: Mark;
  to: Mark;
  parent?: Field;
  /** Set if this is the occurrence that is edited. */
  stop?: Stop;
  mirrorOf?: Stop;
  transform?: Transform;
  /** What Stash last wrote into a mirror. */
  text?: string;
  /** A dropped field is plain text. Its marks stay, and go on moving. */
  isDropped?: true;
}

export interface Stop {
  /** 0 for the template's end. */
  number: number;
  field: Field;
  mirrors: Field[];
  indentation: Indentation;
  choices?: string[];
  /** The option last stepped to, which tells it from another with the same text. */
  chosen?: number;
  step?: Step;
}

/** What one Tab goes to: a stop in each cursor's copy of the template. */
export interface Step {
  stops: Stop[];
  /** The steps of templates that were pasted into these stops. Tab visits those instead, while any is left. */
  nested: Step[];
}

/** Both ends are at `start`, until the caller moves the second. */
export function newField(start: Position, parent?: Field, transform?: Transform): Field {
  const field = { parent, transform } as Field;
  field.from = { X: start.X, Y: start.Y, field, index: 0, down: 0, right: 0 };
  field.to = { X: start.X, Y: start.Y, field, index: 0, down: 0, right: 0 };
  return field;
}

export function isLive(field: Field): boolean {
  return field.isDropped === undefined;
}

/** Whether a field is a stop to fill in, and not a template's end. */
export function isNumbered(field: Field): boolean {
  return field.stop !== undefined && field.stop.number !== 0;
}

export function isStopOrMirror(field: Field): boolean {
  return isLive(field) && (isNumbered(field) || field.mirrorOf !== undefined);
}

export function isWithin(field: Field, outer: Field | undefined): boolean {
  let { parent } = field;
  while (parent !== undefined && parent !== outer) parent = parent.parent;
  return parent !== undefined;
}

/** The nearest stop around a field. */
export function holderOf(field: Field): Stop | undefined {
  let { parent } = field;
  while (parent !== undefined && parent.stop === undefined) parent = parent.parent;
  return parent?.stop;
}
