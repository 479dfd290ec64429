// A template that is being filled in, with a copy for each cursor and any templates that were pasted into its stops.
// edits.ts follows the user's edits, mirrors.ts writes the mirrors, and moves.ts goes from stop to stop.
import { MAX_BYTES } from "../../text/decode";
import { moved, ORIGIN, type Position, type Range } from "../../text/position";
import type { Expansion } from "../text/expand";
import { holderOf, type Field, type Step, type Stop } from "./fields";
import { marksOf, rangeOf, type Marks } from "./marks";
import type { Values } from "../text/resolve";

/**
 * The buffer. Its `replace` does not come back to the tracker as an edit.
 * @noSelf
 */
export interface Document {
  read: (range: Range) => string;
  replace: (range: Range, text: string) => void;
}

export interface Tracker {
  document: Document;
  transform: Values["transform"];
  marks: Marks;
  /** Each cursor's copy of the outermost template. */
  copies: Field[];
  /** In the order in which Tab visits them. The last is the outermost template's end. */
  steps: Step[];
  current: Step;
  /** Each after those that its text holds, so that one pass updates all mirrors. */
  stops: Stop[];
  /** How often each stop's text stands in the buffer. */
  weights: LuaMap<Stop, number>;
  /** The size of each template's source, and its first copy. */
  sources: { bytes: number; whole: Field }[];
  /** Stops whose plain mirrors are behind, and those whose transformed ones are. */
  edited: LuaSet<Stop>;
  untransformed: LuaSet<Stop>;
  /** Mirrors that something other than typing has changed, such as a save that trims lines. */
  disturbed: Field[];
  /** Where this key last removed text. What it inserts there next is a replacement, and belongs to the same field. */
  lastCut?: Field;
}

export function textOfField({ document, marks }: Tracker, field: Field): string {
  return document.read(rangeOf(marks, field));
}

/** Notes that the text of a field, and so of all around it, has changed. */
export function noteChange({ edited }: Tracker, field: Field | undefined): void {
  for (let outer = field; outer !== undefined; outer = outer.parent) {
    if (outer.stop !== undefined) edited.add(outer.stop);
  }
}

/** Moves each expansion's marks to where it was inserted. */
export function placeAt(expansions: Expansion[], starts: Position[]): void {
  expansions.forEach(({ marks }, index) => {
    for (const mark of marks) {
      const { X, Y } = moved(mark, ORIGIN, starts[index]);
      mark.X = X;
      mark.Y = Y;
    }
  });
}

/** One step for each number, and a last one for the end. A variable's default can give only some copies a stop. */
export function stepsOf(stops: Stop[]): Step[] {
  const byNumber = new LuaMap<number, Step>();
  const steps: Step[] = [];
  for (const stop of stops) {
    stop.step = byNumber.get(stop.number) ?? { stops: [], nested: [] };
    if (stop.step.stops.push(stop) === 1) steps.push(stop.step);
    byNumber.set(stop.number, stop.step);
  }
  const rank = ({ stops: [{ number }] }: Step): number => (number === 0 ? Infinity : number);
  table.sort(steps, (a, b) => rank(a) < rank(b));
  return steps;
}

/** Takes in the stops of templates that have just been inserted. */
export function addStops(tracker: Tracker, stops: Stop[]): void {
  const { weights } = tracker;
  tracker.stops = stops.concat(tracker.stops);
  for (const stop of stops.toReversed()) {
    let weight = 0;
    for (const field of stop.mirrors.concat(stop.field)) {
      const holder = holderOf(field);
      weight += holder === undefined ? 1 : (weights.get(holder) ?? 1);
    }
    weights.set(stop, Math.min(weight, MAX_BYTES + 1));
  }
  for (const stop of stops) {
    for (const mirror of stop.mirrors) mirror.text = textOfField(tracker, mirror);
    // Indenting can make a mirror's first text differ from its stop's.
    const text = stop.mirrors.length === 0 ? "" : textOfField(tracker, stop.field);
    if (stop.mirrors.some((mirror) => mirror.transform === undefined && mirror.text !== text)) tracker.edited.add(stop);
  }
}

/** Starts at the first stop. Each expansion has been inserted at its start, and they are in document order. */
export function track(
  expansions: Expansion[],
  starts: Position[],
  sourceBytes: number,
  document: Document,
  transform: Values["transform"],
): Tracker {
  placeAt(expansions, starts);
  const stops = expansions.flatMap((expansion) => expansion.stops);
  const steps = stepsOf(stops);
  const tracker: Tracker = {
    document,
    transform,
    marks: marksOf(expansions.flatMap((expansion) => expansion.marks)),
    copies: expansions.map((expansion) => expansion.whole),
    steps,
    current: steps[0],
    stops: [],
    weights: new LuaMap(),
    sources: [{ bytes: sourceBytes, whole: expansions[0].whole }],
    edited: new LuaSet(),
    untransformed: new LuaSet(),
    disturbed: [],
  };
  addStops(tracker, stops);
  return tracker;
}
