// A template that is pasted into a stop becomes part of the one that is being filled in.
import { MAX_BYTES } from "../../limits";
import type { Status } from "../../result";
import { isSame, type Position, type Range } from "../../text/position";
import type { Expansion, Span } from "../text/expand";
import {
  GROWS_TOO_LARGE,
  MAX_DEPTH,
  MAX_SOURCE_BYTES,
  MAX_STOPS,
  TOO_DEEP,
  TOO_LONG,
  TOO_MANY_STOPS,
} from "../text/limits";
import { holderOf, isInstance, isLive, isStopOrMirror, nearest, type Field, type Stop, type Visit } from "./fields";
import { fieldBefore, marksOf, placedMarks, windowOf, type PlacedMark } from "./marks";
import { isExactly, ownerAt } from "./owner";
import { addStops, pastedAt, textOfField, type ExpandedTemplate, type Tracker } from "./tracker";

/**
 * If a nested template is nothing but this stop, as `${1:x}` is, and `place` covers it: its instance. A paste there
 * replaces that template, so that repeated pastes do not nest ever deeper.
 */
function bareInstanceOf(tracker: Tracker, { field, mirrors }: Stop, place: Range): Field | undefined {
  const instance = field.parent;
  if (instance?.parent === undefined || !isInstance(instance) || mirrors.length > 0) return undefined;
  const inside = tracker.marks.all.slice(instance.from.index, instance.to.index);
  const isBare = inside.every((mark) => mark.field === field || !isStopOrMirror(mark.field));
  return isBare && isExactly(tracker, instance, place) ? instance : undefined;
}

function stopToPasteInto(tracker: Tracker, place: Range): Stop | undefined {
  const { field } = ownerAt(tracker, place);
  if (field === undefined || field.mirrorOf !== undefined) return undefined;
  const stop = field.stop ?? holderOf(field);
  if (stop === undefined || stop.visit === tracker.visits[tracker.visits.length - 1]) return undefined;
  const bare = bareInstanceOf(tracker, stop, place);
  return bare === undefined ? stop : holderOf(bare);
}

/** The stop that each place is in. Undefined unless all places are in stops of the same visit. */
export function hostsOf(tracker: Tracker, places: Range[]): Stop[] | undefined {
  const hosts = places.flatMap((place) => stopToPasteInto(tracker, place) ?? []);
  return hosts.length === places.length && hosts.every(({ visit }) => visit === hosts[0].visit) ? hosts : undefined;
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
  for (let stop: Stop | undefined = host; stop !== undefined; stop = holderOf(stop.field)) depth++;
  if (sources > MAX_SOURCE_BYTES) return TOO_LONG;
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (fields > MAX_STOPS) return TOO_MANY_STOPS;
  const size = textOfField(tracker, outermost).length + expansion.text.length * host.timesShown;
  return size > MAX_BYTES ? GROWS_TOO_LARGE : undefined;
}

/** Fails if a template would exceed a limit, counted together with the templates that it is pasted into. */
export function checkRoom(tracker: Tracker, hosts: Stop[], { expansions, sourceBytes }: ExpandedTemplate): Status {
  return hosts.reduce<Status>(
    (failure, host, index) => failure ?? checkRoomIn(tracker, host, expansions[index], sourceBytes),
    undefined,
  );
}

/** Whether a field is part of a nested template that has been deleted whole. */
function isDeleted(field: Field): boolean {
  return nearest(field, (outer) => !isLive(outer) && outer.parent !== undefined && isInstance(outer)) !== undefined;
}

/**
 * The live field that a new instance goes into. A bare nested template at that place is dropped; see `bareInstanceOf`.
 */
function parentAt({ marks }: Tracker, split: number, host: Visit): Field | undefined {
  const parent = nearest(fieldBefore(marks, split), isLive);
  const replaced = parent?.stop === undefined || parent.stop.visit === host ? undefined : parent.parent;
  if (replaced === undefined || holderOf(replaced)?.visit !== host) return parent;
  for (const { field } of marks.all.slice(replaced.from.index, replaced.to.index)) field.state.isDropped = true;
  return nearest(replaced, isLive);
}

/**
 * Adds the fields of a template that was pasted into a stop, and makes its first stop current. The tracker must already
 * have applied the insertion of the text.
 */
export function nest(tracker: Tracker, { visit: host }: Stop, template: ExpandedTemplate, starts: Position[]): void {
  const { instances, stops, visits } = pastedAt(template, starts, host);
  const old = placedMarks(tracker.marks);
  const all: PlacedMark[] = [];
  let done = 0;
  for (const inner of instances) {
    const start = { from: inner[0].position, to: inner[0].position };
    // Find where the new marks go among the old. An empty template has no text to go by, so it goes where typing would.
    const hasText = !isSame(start.from, inner[inner.length - 1].position);
    const split = hasText ? windowOf(tracker.marks, start).last : ownerAt(tracker, start).split;
    inner[0].mark.field.parent = parentAt(tracker, split, host);
    for (; done < split; done++) all.push(old[done]);
    for (const placed of inner) all.push(placed);
  }
  // Forget the nested templates that were deleted. Otherwise each paste over the last would make every key slower.
  const isKept = ({ field }: { field: Field }): boolean => !isDeleted(field);
  tracker.marks = marksOf(all.concat(old.slice(done)).filter(({ mark }) => isKept(mark)));
  tracker.stops = tracker.stops.filter((stop) => isKept(stop));
  const kept = tracker.visits.filter((visit) => visit.stops.some((stop) => isKept(stop)));
  tracker.visits = kept.flatMap((visit) => (visit === host ? visits.concat(host) : visit));
  tracker.current = visits[0];
  addStops(tracker, stops);
}
