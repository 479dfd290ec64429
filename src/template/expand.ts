// From a parsed template to the text to insert, and where its stops are in that text.
import { failed, type Result } from "../result";
import { MAX_BYTES } from "../text/decode";
import type { Range } from "../text/position";
import { findDefaults, type Defaults } from "./defaults";
import { mark, newOutput, textOf, write, type Indentation, type Output } from "./indent";
import { GROWS_TOO_LARGE } from "./limits";
import { resolveVariables, type Occurrence, type Piece, type Values } from "./resolve";
import type { Node, Transform } from "./syntax";

/** Where an occurrence is. */
export interface Field extends Range {
  /** The field that holds this one. */
  parent?: Field;
  /** Set if this is the occurrence that is edited. */
  stop?: Stop;
  transform?: Transform;
  /** What a mirror holds, once the tracker has written it. */
  text?: string;
  /** The place in the tracker's list, or undefined once the field is dropped. */
  index?: number;
}

export interface Stop {
  number: number;
  field: Field;
  mirrors: Field[];
  choices?: string[];
  /** The option last stepped to, which tells it from another with the same text. */
  chosen?: number;
}

export interface Expansion {
  text: string;
  /** In document order, each before those inside it. The first is the whole template. */
  fields: Field[];
  /** Each after those that its text holds. `$0` is among them only if the template has one. */
  stops: Stop[];
}

interface Layout {
  defaults: Defaults;
  output: Output;
  fields: Field[];
  shown: LuaMap<number, { occurrence: Occurrence; field: Field }[]>;
}

function layOut(layout: Layout, pieces: Piece[], parent: Field): void {
  const { defaults, output, fields, shown } = layout;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      write(output, piece);
      continue;
    }
    const isSource = piece.number === 0 || defaults.sources.get(piece.number) === piece;
    if (!isSource && defaults.circular.has(piece)) continue;
    const from = mark(output);
    const field: Field = { from, to: from, parent, transform: piece.transform };
    fields.push(field);
    const others = shown.get(piece.number) ?? [];
    others.push({ occurrence: piece, field });
    shown.set(piece.number, others);
    if (isSource) layOut(layout, piece.children, field);
    else write(output, defaults.texts.get(piece) ?? "");
    field.to = mark(output);
  }
}

/** The occurrence to edit is the first with a default, or else the first that is not transformed. */
function stopOf({ defaults, shown }: Layout, number: number): Stop | undefined {
  const all = shown.get(number);
  if (all === undefined) return undefined;
  const source = defaults.sources.get(number);
  const { field } =
    all.find(({ occurrence }) => occurrence === source) ??
    all.find((one) => one.field.transform === undefined) ??
    all[0];
  const mirrors = number === 0 ? [] : all.map((one) => one.field).filter((other) => other !== field);
  field.stop = { number, field, mirrors, choices: source?.choices };
  return field.stop;
}

/** Positions are as if the text started at the buffer's start. */
export function expand(nodes: Node[], values: Values, indentation: Indentation): Result<Expansion> {
  const pieces = resolveVariables(nodes, values);
  if (failed(pieces)) return pieces;
  const defaults = findDefaults(pieces, values);
  if (failed(defaults)) return defaults;

  const output = newOutput(indentation);
  const whole: Field = { from: mark(output), to: mark(output) };
  const layout: Layout = { defaults, output, fields: [whole], shown: new LuaMap() };
  layOut(layout, pieces, whole);
  if (output.size > MAX_BYTES) return GROWS_TOO_LARGE;
  whole.to = { ...output.position };
  const stops: Stop[] = [];
  for (const number of defaults.order.concat(0)) {
    const stop = stopOf(layout, number);
    if (stop !== undefined) stops.push(stop);
  }
  return { text: textOf(output), fields: layout.fields, stops };
}
