// A read-only view of a session, from which tab/plan.ts decides what Tab does.
import { contains, isBefore, isSame, type Range } from "../../text/position";
import type { BufferFacts } from "./events";
import { isInstance, isLive } from "./fields";
import { rangeOf, rangesOf } from "./marks";
import { liveStops, rangesOfVisit, visitsAhead } from "./moves";
import type { Tracker } from "./tracker";

/** A cursor's selection, which may be empty, and the current stop that holds it. */
export interface CursorInStop extends Range {
  stop: Range;
  /** False while the stop holds just its default. */
  isTypedIn: boolean;
}

/** @noSelf */
export interface StopView {
  buffer: Pick<BufferFacts, "read" | "readLines" | "tabSize">;
  isInTemplate: boolean;
  /** Empty if any cursor is outside the current stop. */
  cursors: CursorInStop[];
  /** Whether moving on would end filling in, and leave every cursor where it is. */
  endsInPlace: () => boolean;
}

export function hasCursorIn(buffer: BufferFacts, ranges: Range[]): boolean {
  return buffer.selections().some(({ caret }) => ranges.some((range) => contains(range, caret)));
}

export function hasCursorInTemplate(buffer: BufferFacts, tracker: Tracker): boolean {
  const instances = rangesOf(tracker.marks, (field) => isInstance(field) && isLive(field));
  return tracker.visits.slice(0, -1).some((visit) => liveStops(visit).length > 0) && hasCursorIn(buffer, instances);
}

function cursorsInStop(buffer: BufferFacts, { current, marks }: Tracker): CursorInStop[] {
  const stops = liveStops(current);
  const cursors: CursorInStop[] = [];
  // Cursors and stops are both in document order.
  let next = 0;
  for (const { from, to } of buffer.selections()) {
    while (next < stops.length && isBefore(rangeOf(marks, stops[next].field).to, to)) next++;
    const stop = next < stops.length ? rangeOf(marks, stops[next].field) : undefined;
    if (stop === undefined || isBefore(from, stop.from)) return [];
    cursors.push({ from, to, stop, isTypedIn: stops[next].field.state.isTypedIn === true });
  }
  return cursors;
}

export function stopViewOf(buffer: BufferFacts, tracker: Tracker): StopView {
  const cursors = cursorsInStop(buffer, tracker);
  const isAtCursors = (ends: Range[]): boolean =>
    ends.length === cursors.length && ends.every(({ from, to }, at) => isSame(from, to) && isSame(to, cursors[at].to));
  const endsInPlace = (): boolean =>
    visitsAhead(tracker, 1).every((visit) => visit.stops[0].number === 0 && isAtCursors(rangesOfVisit(tracker, visit)));
  return { buffer, isInTemplate: hasCursorInTemplate(buffer, tracker), cursors, endsInPlace };
}
