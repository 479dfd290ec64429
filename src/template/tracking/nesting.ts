// A template that is pasted into a stop becomes part of the one that is being filled in.
import type { Status } from "../../result";
import { MAX_BYTES } from "../../text/decode";
import { isSame, type Position, type Range } from "../../text/position";
import { ownerOf } from "./edits";
import type { Expansion } from "../text/expand";
import { holderOf, isLive, isStopOrMirror, type Field, type Mark, type Step, type Stop } from "./fields";
import {
  GROWS_TOO_LARGE,
  MAX_DEPTH,
  MAX_SOURCE_BYTES,
  MAX_STOPS,
  TOO_DEEP,
  TOO_LONG,
  TOO_MANY_STOPS,
} from "../text/limits";
import { catchUp, fieldBefore, marksOf, windowOf } from "./marks";
import { addStops, placeAt, stepsOf, textOfField, type Tracker } from "./tracker";

function hostOf(tracker: Tracker, place: Range): Stop | undefined {
  const { field } = ownerOf(tracker, place, true);
  if (field === undefined || field.mirrorOf !== undefined) return undefined;
  const stop = field.stop ?? holderOf(field);
  return stop?.step === tracker.steps[tracker.steps.length - 1] ? undefined : stop;
}

/** The stop that each place is in. Undefined unless all are in the stops of one step. */
export function hostsOf(tracker: Tracker, places: Range[]): Stop[] | undefined {
  const hosts = places.flatMap((place) => hostOf(tracker, place) ?? []);
  return hosts.length === places.length && hosts.every(({ step }) => step === hosts[0].step) ? hosts : undefined;
}

/** How many stops a field is in, itself included. */
function depthOf(field: Field): number {
  let depth = 0;
  for (let stop = field.stop ?? holderOf(field); stop !== undefined; stop = holderOf(stop.field)) depth++;
  return depth;
}

function countFields(marks: Mark[]): number {
  return marks.filter((mark) => mark === mark.field.from && isStopOrMirror(mark.field)).length;
}

/** Which limit an expansion would break, together with the templates around its host. */
export function checkRoom(tracker: Tracker, host: Stop, expansion: Expansion, sourceBytes: number): Status {
  let copy = host.field;
  while (copy.parent !== undefined) copy = copy.parent;
  const around = tracker.marks.all.slice(copy.from.index, copy.to.index);
  const depth = expansion.stops.reduce((most, { field }) => Math.max(most, depthOf(field)), 0);
  const added = expansion.text.length * (tracker.weights.get(host) ?? 1);
  const sources = tracker.sources.reduce((sum, { bytes }) => sum + bytes, sourceBytes);
  if (sources > MAX_SOURCE_BYTES) return TOO_LONG;
  if (depthOf(host.field) + depth > MAX_DEPTH) return TOO_DEEP;
  if (countFields(around) + countFields(expansion.marks) > MAX_STOPS) return TOO_MANY_STOPS;
  return textOfField(tracker, copy).length + added > MAX_BYTES ? GROWS_TOO_LARGE : undefined;
}

/** Whether a field is part of a nested template that has been deleted whole. */
function isDeleted(field: Field): boolean {
  if (isLive(field)) return false;
  let outer = field;
  while (outer.parent !== undefined && (isLive(outer) || (outer.stop ?? outer.mirrorOf) !== undefined))
    outer = outer.parent;
  return outer.parent !== undefined;
}

/** Without this, each template that is pasted over the one before would make every key slower. */
function forgetDeleted(tracker: Tracker): void {
  const isKept = ({ stops }: Step): boolean => stops.some(({ field }) => !isDeleted(field));
  catchUp(tracker.marks);
  tracker.marks = marksOf(tracker.marks.all.filter(({ field }) => !isDeleted(field)));
  tracker.stops = tracker.stops.filter(({ field }) => !isDeleted(field));
  tracker.disturbed = tracker.disturbed.filter((field) => !isDeleted(field));
  tracker.sources = tracker.sources.filter(({ whole }) => !isDeleted(whole));
  tracker.steps = tracker.steps.filter((step) => isKept(step));
  for (const step of tracker.steps) {
    step.stops = step.stops.filter(({ field }) => !isDeleted(field));
    step.nested = step.nested.filter((inner) => isKept(inner));
  }
}

/** The tracker has heard each expansion's text being inserted at its start. Goes to their first stop. */
export function nest(
  tracker: Tracker,
  host: Stop,
  expansions: Expansion[],
  starts: Position[],
  sourceBytes: number,
): void {
  const { marks } = tracker;
  placeAt(expansions, starts);
  catchUp(marks);
  const all: Mark[] = [];
  let done = 0;
  for (const { whole, marks: inner } of expansions) {
    const start = { from: whole.from, to: whole.from };
    // Text stands between two marks. Without any, the template goes where typed text would.
    const split = isSame(whole.from, whole.to) ? ownerOf(tracker, start, true).split : windowOf(marks, start).last;
    whole.parent = fieldBefore(marks, split);
    while (whole.parent?.isDropped === true) whole.parent = whole.parent.parent;
    for (; done < split; done++) all.push(marks.all[done]);
    for (const mark of inner) all.push(mark);
  }
  tracker.marks = marksOf(all.concat(marks.all.slice(done)));

  const stops = expansions.flatMap((expansion) => expansion.stops);
  const steps = stepsOf(stops);
  const outer = host.step ?? tracker.current;
  const place = tracker.steps.indexOf(outer);
  tracker.steps = tracker.steps.slice(0, place).concat(steps, tracker.steps.slice(place));
  outer.nested = outer.nested.concat(steps);
  for (const stop of outer.stops) stop.choices = undefined;
  tracker.current = steps[0];
  tracker.sources.push({ bytes: sourceBytes, whole: expansions[0].whole });
  addStops(tracker, stops);
  forgetDeleted(tracker);
}
