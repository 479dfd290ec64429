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

/** The nested template that a stop is all of, if it has nothing else to fill in. Pasting over it replaces it. */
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

/** The stop that each place is in. Undefined unless all are in the stops of one visit. */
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

/** Which limit a template would break, together with the templates around its hosts. */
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

/** The live field that a new instance goes into. A template between that and the host is replaced. */
function parentAt({ marks }: Tracker, split: number, host: Visit): Field | undefined {
  const parent = nearest(fieldBefore(marks, split), isLive);
  const replaced = parent?.stop === undefined || parent.stop.visit === host ? undefined : parent.parent;
  if (replaced === undefined || holderOf(replaced)?.visit !== host) return parent;
  for (const { field } of marks.all.slice(replaced.from.index, replaced.to.index)) field.isDropped = true;
  return nearest(replaced, isLive);
}

/** The tracker has followed each expansion's text being inserted at its start. Goes to their first stop. */
export function nest(tracker: Tracker, { visit: host }: Stop, template: ExpandedTemplate, starts: Position[]): void {
  const { instances, stops, visits } = pastedAt(template, starts, host);
  const old = placedMarks(tracker.marks);
  const all: PlacedMark[] = [];
  let done = 0;
  for (const inner of instances) {
    const start = { from: inner[0].position, to: inner[0].position };
    // Text stands between two marks. Without any, the template goes where typed text would.
    const hasText = !isSame(start.from, inner[inner.length - 1].position);
    const split = hasText ? windowOf(tracker.marks, start).last : ownerAt(tracker, start).split;
    inner[0].mark.field.parent = parentAt(tracker, split, host);
    for (; done < split; done++) all.push(old[done]);
    for (const placed of inner) all.push(placed);
  }
  // What was deleted is forgotten here, or each template that is pasted over the last would make every key slower.
  const isKept = ({ field }: { field: Field }): boolean => !isDeleted(field);
  tracker.marks = marksOf(all.concat(old.slice(done)).filter(({ mark }) => isKept(mark)));
  tracker.stops = tracker.stops.filter((stop) => isKept(stop));
  const kept = tracker.visits.filter((visit) => visit.stops.some((stop) => isKept(stop)));
  tracker.visits = kept.flatMap((visit) => (visit === host ? visits.concat(host) : visit));
  tracker.current = visits[0];
  addStops(tracker, stops);
}
