// Expands a parsed template: the text to insert, and where its stops are in that text.
import { failed, type Result } from "../../result";
import { isBefore, ORIGIN, type Range } from "../../text/position";
import { findDefaults, type Defaults } from "./defaults";
import { newOutput, nextPosition, textOfOutput, write, writeValue, type Indentation, type Output } from "./indent";
import { resolveVariables, type Occurrence, type ResolvedNode, type Values } from "./resolve";
import type { Node, Transform } from "./syntax";

/**
 * The range of a stop, a mirror or the whole template. Positions are as if the text were at the start of the buffer.
 */
export interface Span extends Range {
  children: Span[];
  transform?: Transform;
}

export interface PlacedStop {
  /** 0 for `$0`, the template's end. */
  number: number;
  /** The occurrence that is edited. */
  field: Span;
  mirrors: Span[];
  choices?: string[];
}

export interface Expansion {
  text: string;
  whole: Span;
  /**
   * Each stop comes after the stops that it contains. Last come the ends: each `$0`, or else an empty stop after the
   * text.
   */
  stops: PlacedStop[];
  indentation: Indentation;
}

interface Layout {
  defaults: Defaults;
  output: Output;
  /** The occurrences of each number. */
  shown: LuaMap<number, { occurrence: Occurrence; span: Span }[]>;
}

function layOutOccurrence(layout: Layout, occurrence: Occurrence, parent: Span): void {
  const { defaults, shown, output } = layout;
  const isSource = occurrence.number === 0 || defaults.sources.get(occurrence.number) === occurrence;
  if (!isSource && defaults.circular.has(occurrence)) return;
  const from = nextPosition(output);
  const span: Span = { from, to: from, children: [], transform: occurrence.transform };
  parent.children.push(span);
  const others = shown.get(occurrence.number) ?? [];
  others.push({ occurrence, span });
  shown.set(occurrence.number, others);
  if (isSource) layOut(layout, occurrence.children, span);
  else write(output, defaults.texts.get(occurrence) ?? "");
  span.to = nextPosition(output);
}

function layOut(layout: Layout, resolved: ResolvedNode[], parent: Span): void {
  for (const node of resolved) {
    if (typeof node === "string") write(layout.output, node);
    else if (node.kind === "value") writeValue(layout.output, node.text, node.isSelection);
    else layOutOccurrence(layout, node, parent);
  }
}

/** The occurrence to edit is the first with a default, or else the first that is not transformed. */
function stopsOf({ defaults, shown }: Layout, number: number): PlacedStop[] {
  const all = shown.get(number);
  if (all === undefined) return [];
  if (number === 0) return all.map(({ span }) => ({ number, field: span, mirrors: [] }));
  const source = defaults.sources.get(number);
  const { span: field } =
    all.find(({ occurrence }) => occurrence === source) ??
    all.find(({ span }) => span.transform === undefined) ??
    all[0];
  const mirrors = all.map(({ span }) => span).filter((other) => other !== field);
  return [{ number, field, mirrors, choices: source?.choices }];
}

export function expand(nodes: Node[], values: Values, indentation: Indentation): Result<Expansion> {
  const resolved = resolveVariables(nodes, values);
  if (failed(resolved)) return resolved;
  const defaults = findDefaults(resolved, values.budget);
  if (failed(defaults)) return defaults;

  const output = newOutput(indentation, values.budget.bytes);
  const layout: Layout = { defaults, output, shown: new LuaMap() };
  const whole: Span = { from: ORIGIN, to: ORIGIN, children: [] };
  layOut(layout, resolved, whole);
  if (!layout.shown.has(0)) layOutOccurrence(layout, { kind: "stop", number: 0, children: [] }, whole);
  whole.to = nextPosition(output);
  if (output.size > values.budget.bytes) return values.budget.tooLarge;
  const stops = defaults.order.concat(0).flatMap((number) => stopsOf(layout, number));
  return { text: textOfOutput(output), whole, stops, indentation };
}

/** The text of all stops and mirrors, as ranges that are in order and do not overlap. */
export function stopRanges({ whole, stops }: Expansion): Range[] {
  const ends = stops.filter(({ number }) => number === 0).map(({ field }) => field);
  const within = ({ children }: Span): Span[] =>
    children.flatMap((span) => (ends.includes(span) ? within(span) : span));
  return within(whole).filter(({ from, to }) => isBefore(from, to));
}
