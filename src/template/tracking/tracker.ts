// The state of a template that is being filled in: an instance for each cursor, and any templates that were pasted into
// its stops. edits.ts applies the user's edits, mirrors.ts updates the mirrors, and moves.ts goes from stop to stop.
import { MAX_BYTES } from "../../limits";
import { moved, ORIGIN, type Position, type Range } from "../../text/position";
import type { Expansion, Span } from "../text/expand";
import type { Budget } from "../text/transform";
import { newField, stopAt, type Field, type Stop, type Visit } from "./fields";
import { marksOf, rangeOf, type Marks, type PlacedMark } from "./marks";

/** @noSelf */
export interface Document {
  read: (range: Range) => string;
}

/** A template that is ready to be pasted. */
export interface ExpandedTemplate {
  /** One for each cursor, in document order. */
  expansions: Expansion[];
  /** The size of the template's source. */
  sourceBytes: number;
  allowance: Budget;
}

/** `stops` and `visits` are replaced and never changed in place, so that checkpoints can share them. */
export interface Tracker {
  document: Document;
  marks: Marks;
  /** Each stop comes after the stops that it contains, so that one pass updates all mirrors. */
  stops: Stop[];
  /** In the order in which Tab goes through them. The last is the outermost template's end. */
  visits: Visit[];
  current: Visit;
}

export function textOfField({ document, marks }: Tracker, field: Field): string {
  return document.read(rangeOf(marks, field));
}

/** What one paste adds to a tracker. */
export interface Pasted {
  /** For each cursor, the marks of its instance. */
  instances: PlacedMark[][];
  stops: Stop[];
  visits: Visit[];
}

function addFields(span: Span, field: Field, start: Position, placed: PlacedMark[], fields: LuaMap<Span, Field>): void {
  fields.set(span, field);
  placed.push({ mark: field.from, position: moved(span.from, ORIGIN, start) });
  for (const child of span.children) addFields(child, newField(field, child.transform), start, placed, fields);
  placed.push({ mark: field.to, position: moved(span.to, ORIGIN, start) });
}

/**
 * Builds the fields of a pasted template, with one visit for each number and a last one for the end. Instances can
 * differ: `${TM_SELECTED_TEXT:$1}` has a stop only at cursors without a selection.
 */
export function pastedAt({ expansions, sourceBytes, allowance }: ExpandedTemplate, starts: Position[]): Pasted {
  const pasted: Pasted = { instances: [], stops: [], visits: [] };
  const visits = new LuaMap<number, Visit>();
  const fields = new LuaMap<Span, Field>();
  const fieldOf = (span: Span): Field => fields.get(span) as Field;
  expansions.forEach(({ whole, stops, indentation }, index) => {
    pasted.instances[index] = [];
    addFields(whole, newField(), starts[index], pasted.instances[index], fields);
    fieldOf(whole).sourceBytes = sourceBytes;
    for (const { number, field, mirrors, choices } of stops) {
      const visit = visits.get(number) ?? { stops: [], siblings: [] };
      const fieldsOfStop = { field: fieldOf(field), mirrors: mirrors.map((span) => fieldOf(span)) };
      const stop: Stop = { ...fieldsOfStop, number, choices, visit, indentation, allowance, timesShown: 0 };
      stop.field.stop = stop;
      for (const mirror of stop.mirrors) mirror.mirrorOf = stop;
      if (visit.stops.push(stop) === 1) pasted.visits.push(visit);
      visits.set(number, visit);
      pasted.stops.push(stop);
    }
  });
  const rank = ({ stops: [{ number }] }: Visit): number => (number === 0 ? Infinity : number);
  table.sort(pasted.visits, (a, b) => rank(a) < rank(b));
  const siblings = pasted.visits.slice(0, -1);
  for (const visit of siblings) visit.siblings = siblings;
  return pasted;
}

/** Adds a template's stops to a tracker that already has its marks. */
export function addStops(tracker: Tracker, stops: Stop[]): void {
  tracker.stops = stops.concat(tracker.stops);
  for (const stop of stops.toReversed()) {
    let times = 0;
    for (const field of stop.mirrors.concat(stop.field)) times += Math.max(stopAt(field.parent)?.timesShown ?? 1, 1);
    stop.timesShown = Math.min(times, MAX_BYTES + 1);
  }
  for (const stop of stops) {
    for (const mirror of stop.mirrors) mirror.text = textOfField(tracker, mirror);
    // Indenting can make a mirror's first text differ from its stop's.
    const text = stop.mirrors.length === 0 ? "" : textOfField(tracker, stop.field);
    if (stop.mirrors.some((one) => one.transform === undefined && one.text !== text)) stop.field.state.isDue = true;
  }
}

/** A tracker at the template's first stop. The text must already be in the buffer, at each of `starts`. */
export function track(template: ExpandedTemplate, starts: Position[], document: Document): Tracker {
  const { instances, stops, visits } = pastedAt(template, starts);
  const marks = marksOf(instances.flatMap((placed) => placed));
  const tracker: Tracker = { document, marks, stops: [], visits, current: visits[0] };
  addStops(tracker, stops);
  return tracker;
}
