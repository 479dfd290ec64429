// A template that is pasted into a stop becomes part of the one that is being filled in.
import { MAX_BYTES } from "../../limits";
import type { Result, Status } from "../../result";
import { isSame, type Position, type Range } from "../../text/position";
import type { Expansion, Span } from "../text/expand";
import * as limits from "../text/limits";
import { instanceOf, isLive, isStopOrMirror, nearest, stopAt, type Field, type Stop } from "./fields";
import { fieldBefore, marksOf, placedMarks, positionAt, windowOf, type PlacedMark } from "./marks";
import { ownerAt } from "./owner";
import { addStops, pastedAt, textOfField, type ExpandedTemplate, type Tracker } from "./tracker";

function stopToPasteInto(tracker: Tracker, place: Range): Stop | undefined {
  const { field } = ownerAt(tracker, place);
  const stop = field?.mirrorOf === undefined ? stopAt(field) : undefined;
  return stop?.visit === tracker.visits[tracker.visits.length - 1] ? undefined : stop;
}

function depthOfSpan({ children }: Span): number {
  return children.reduce((deepest, child) => Math.max(deepest, 1 + depthOfSpan(child)), 0);
}

function checkRoomIn(tracker: Tracker, host: Stop, expansion: Expansion, sourceBytes: number): Status {
  const outermost = nearest(host.field, ({ parent }) => parent === undefined) ?? host.field;
  let [sources, depth, fields] = [sourceBytes, depthOfSpan(expansion.whole), 0];
  for (const mark of tracker.marks.all.slice(outermost.from.index, outermost.to.index)) {
    if (mark !== mark.field.from || !isLive(mark.field)) continue;
    sources += mark.field.sourceBytes ?? 0;
    if (isStopOrMirror(mark.field)) fields++;
  }
  for (const { number, mirrors } of expansion.stops) fields += number === 0 ? 0 : 1 + mirrors.length;
  for (let stop: Stop | undefined = host; stop !== undefined; stop = stopAt(stop.field.parent)) depth++;
  if (sources > limits.MAX_SOURCE_BYTES) return limits.TOO_LONG;
  if (depth > limits.MAX_DEPTH) return limits.TOO_DEEP;
  if (fields > limits.MAX_STOPS) return limits.TOO_MANY_STOPS;
  const size = textOfField(tracker, outermost).length + expansion.text.length * host.timesShown;
  return size > MAX_BYTES ? limits.GROWS_TOO_LARGE : undefined;
}

/** Fails if a template would exceed a limit, counted together with the templates that it is pasted into. */
function checkRoom(tracker: Tracker, hosts: Stop[], { expansions, sourceBytes }: ExpandedTemplate): Status {
  const check = (host: Stop, index: number): Status => checkRoomIn(tracker, host, expansions[index], sourceBytes);
  return hosts.reduce<Status>((failure, host, index) => failure ?? check(host, index), undefined);
}

/**
 * Makes plain text of the nested templates in which nothing is left to fill in from `host` on. That includes one whose
 * last stop is its end, as in `if ${1:a}: ${2:b}`: people write on from there, and never press Tab to leave it.
 */
function dropFinished({ marks, visits }: Tracker, host: Stop): void {
  const unfinished = new LuaSet<Field>();
  for (const { field, mirrors } of visits.slice(visits.indexOf(host.visit)).flatMap(({ stops }) => stops)) {
    const isLast = mirrors.length === 0 && isSame(positionAt(marks, field.to), positionAt(marks, instanceOf(field).to));
    if (isStopOrMirror(field) && !isLast) unfinished.add(instanceOf(field));
  }
  for (const { field } of marks.all) {
    if (instanceOf(field).parent !== undefined && !unfinished.has(instanceOf(field))) field.state.isDropped = true;
  }
}

/**
 * Makes current the stop that a template goes into at these places. False unless all are in stops of one visit.
 * Finished templates make room only once a limit is reached, so that Shift-Tab can go back into them until then.
 */
export function enterHost(tracker: Tracker, places: Range[], template: ExpandedTemplate): Result<boolean> {
  const hosts = places.flatMap((place) => stopToPasteInto(tracker, place) ?? []);
  if (hosts.length < places.length || hosts.some(({ visit }) => visit !== hosts[0].visit)) return false;
  if (checkRoom(tracker, hosts, template) !== undefined) dropFinished(tracker, hosts[0]);
  const remaining = hosts.map((host) => stopAt(host.field) ?? host);
  tracker.current = remaining[0].visit;
  return checkRoom(tracker, remaining, template) ?? true;
}

/**
 * Adds the fields of a template that was pasted into the current stop, and makes its first stop current. The tracker
 * must already have applied the insertion of the text.
 */
export function nest(tracker: Tracker, template: ExpandedTemplate, starts: Position[]): void {
  const { instances, stops, visits } = pastedAt(template, starts);
  const old = placedMarks(tracker.marks);
  const all: PlacedMark[] = [];
  let done = 0;
  for (const inner of instances) {
    const start = { from: inner[0].position, to: inner[0].position };
    // Find where the new marks go among the old. An empty template has no text to go by, so it goes where typing would.
    const hasText = !isSame(start.from, inner[inner.length - 1].position);
    const split = hasText ? windowOf(tracker.marks, start).last : ownerAt(tracker, start).split;
    inner[0].mark.field.parent = nearest(fieldBefore(tracker.marks, split), isLive);
    for (; done < split; done++) all.push(old[done]);
    for (const placed of inner) all.push(placed);
  }
  // Forget the nested templates that were dropped. Otherwise each paste would make every key slower.
  const isKept = ({ field }: { field: Field }): boolean =>
    isLive(instanceOf(field)) || instanceOf(field).parent === undefined;
  tracker.marks = marksOf(all.concat(old.slice(done)).filter(({ mark }) => isKept(mark)));
  tracker.stops = tracker.stops.filter((stop) => isKept(stop));
  const kept = tracker.visits.filter((visit) => visit.stops.some((stop) => isKept(stop)));
  tracker.visits = kept.flatMap((visit) => (visit === tracker.current ? visits.concat(visit) : visit));
  tracker.current = visits[0];
  addStops(tracker, stops);
}
