// From a parsed template to the text to insert, and where its stops are in that text.
import { failed, type Result } from "../../result";
import { MAX_BYTES } from "../../text/decode";
import { findDefaults, type Defaults } from "./defaults";
import { newField, type Field, type Mark, type Stop } from "../tracking/fields";
import { newOutput, reach, textOf, write, writeValue, type Indentation, type Output } from "./indent";
import { GROWS_TOO_LARGE } from "./limits";
import { resolveVariables, type Occurrence, type Piece, type Values } from "./resolve";
import type { Node, Transform } from "./syntax";

export interface Expansion {
  text: string;
  whole: Field;
  /** In document order. Positions are as if the text started the buffer. */
  marks: Mark[];
  /** Each after those that its text holds. The last is the end: `$0`, or an empty stop after the text. */
  stops: Stop[];
}

interface Layout {
  defaults: Defaults;
  output: Output;
  marks: Mark[];
  /** The occurrences of each number. */
  shown: LuaMap<number, { occurrence: Occurrence; field: Field }[]>;
}

function openField({ output, marks }: Layout, parent?: Field, transform?: Transform): Field {
  const field = newField(reach(output), parent, transform);
  marks.push(field.from);
  return field;
}

function closeField({ output, marks }: Layout, { to }: Field): void {
  const { X, Y } = reach(output);
  to.X = X;
  to.Y = Y;
  marks.push(to);
}

function layOutOccurrence(layout: Layout, occurrence: Occurrence, parent: Field): void {
  const { defaults, shown } = layout;
  const isSource = occurrence.number === 0 || defaults.sources.get(occurrence.number) === occurrence;
  if (!isSource && defaults.circular.has(occurrence)) return;
  const field = openField(layout, parent, occurrence.transform);
  const others = shown.get(occurrence.number) ?? [];
  others.push({ occurrence, field });
  shown.set(occurrence.number, others);
  if (isSource) layOut(layout, occurrence.children, field);
  else write(layout.output, defaults.texts.get(occurrence) ?? "");
  closeField(layout, field);
}

function layOut(layout: Layout, pieces: Piece[], parent: Field): void {
  for (const piece of pieces) {
    if (typeof piece === "string") write(layout.output, piece);
    else if (piece.kind === "value") writeValue(layout.output, piece.text, piece.isSelection);
    else layOutOccurrence(layout, piece, parent);
  }
}

/** The occurrence to edit is the first with a default, or else the first that is not transformed. */
function stopOf({ defaults, shown, output }: Layout, number: number): Stop | undefined {
  const all = shown.get(number);
  if (all === undefined) return undefined;
  const source = defaults.sources.get(number);
  const { field } =
    all.find(({ occurrence }) => occurrence === source) ??
    all.find((one) => one.field.transform === undefined) ??
    all[0];
  const mirrors = number === 0 ? [] : all.map((one) => one.field).filter((other) => other !== field);
  field.stop = { number, field, mirrors, choices: source?.choices, indentation: output.indentation };
  for (const mirror of mirrors) mirror.mirrorOf = field.stop;
  return field.stop;
}

export function expand(nodes: Node[], values: Values, indentation: Indentation): Result<Expansion> {
  const pieces = resolveVariables(nodes, values);
  if (failed(pieces)) return pieces;
  const defaults = findDefaults(pieces, values);
  if (failed(defaults)) return defaults;

  const output = newOutput(indentation);
  const layout: Layout = { defaults, output, marks: [], shown: new LuaMap() };
  const whole = openField(layout);
  layOut(layout, pieces, whole);
  if (!layout.shown.has(0)) layOutOccurrence(layout, { kind: "stop", number: 0, children: [] }, whole);
  closeField(layout, whole);
  if (output.size > MAX_BYTES) return GROWS_TOO_LARGE;
  const stops: Stop[] = [];
  for (const number of defaults.order.concat(0)) {
    const stop = stopOf(layout, number);
    if (stop !== undefined) stops.push(stop);
  }
  return { text: textOf(output), whole, marks: layout.marks, stops };
}
