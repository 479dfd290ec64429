// Going from stop to stop, and through a choice.
import type { Range } from "../../text/position";
import { indented } from "../text/indent";
import { holdsNoField, isLive, noteChange, type Stop, type Visit } from "./fields";
import { rangeOf } from "./marks";
import { rewriteStop } from "./mirrors";
import { textOfField, type Tracker } from "./tracker";
import type { Rewrites } from "./writes";

function liveStops({ stops }: Visit): Stop[] {
  return stops.filter(({ field }) => isLive(field));
}

function hasLiveStop({ stops }: Visit): boolean {
  return stops.some(({ field }) => isLive(field));
}

/** The visits that Tab goes through before the end, and the current one wherever it stands among them. */
function route({ visits, current }: Tracker): Visit[] {
  const passedOver = new LuaSet<Visit>();
  for (const visit of visits) if (visit.host !== undefined && hasLiveStop(visit)) passedOver.add(visit.host);
  return visits.slice(0, -1).filter((visit) => visit === current || (hasLiveStop(visit) && !passedOver.has(visit)));
}

export function isAtEnd({ visits, current }: Tracker): boolean {
  return current === visits[visits.length - 1];
}

export function hasLiveStops({ visits }: Tracker): boolean {
  return visits.some((visit, index) => index < visits.length - 1 && hasLiveStop(visit));
}

/** Goes to the next or the previous stop that is left. After the last comes the end, and the first has no previous. */
export function move(tracker: Tracker, direction: 1 | -1): void {
  const { visits, current } = tracker;
  const all = route(tracker).concat(visits[visits.length - 1]);
  const index = all.indexOf(current) + direction;
  if (index >= 0) tracker.current = all[Math.min(index, all.length - 1)];
  else if (!hasLiveStop(current)) move(tracker, 1);
}

/** Where the cursors would be after the next move, if that ends filling in. */
export function rangesIfEnding(tracker: Tracker): Range[] | undefined {
  const moved = { ...tracker };
  move(moved, 1);
  return isAtEnd(moved) ? currentRanges(moved) : undefined;
}

/** Where the cursors belong. An instance that lacks the current stop gets none. A deleted end still has a place. */
export function currentRanges(tracker: Tracker): Range[] {
  const stops = liveStops(tracker.current);
  return (stops.length > 0 ? stops : tracker.current.stops).map(({ field }) => rangeOf(tracker.marks, field));
}

/** Which stop of how many the current one is, counted from 1. */
export function progressOf(tracker: Tracker): { number: number; count: number } {
  const counted = route(tracker);
  return { number: counted.indexOf(tracker.current) + 1, count: counted.length };
}

export interface Choice {
  options: string[];
  /** -1 after typing something else. */
  index: number;
}

export function currentChoice(tracker: Tracker): Choice | undefined {
  const stop = tracker.current.stops.find(
    ({ field, choices }) => choices !== undefined && isLive(field) && holdsNoField(field),
  );
  if (stop?.choices === undefined) return undefined;
  const text = textOfField(tracker, stop.field);
  const index = stop.chosen ?? stop.choices.findIndex((option) => indented(option, stop.indentation) === text);
  return { options: stop.choices, index };
}

/** Goes through the current choice, wrapping round. */
export function cycleChoice(tracker: Tracker, { options, index }: Choice, direction: 1 | -1): Rewrites {
  const rewrites: Rewrites = new LuaMap();
  const next = (Math.max(index, direction === 1 ? -1 : 0) + direction + options.length) % options.length;
  for (const stop of liveStops(tracker.current)) {
    if (stop.choices === undefined) continue;
    rewriteStop(tracker, rewrites, stop, indented(options[next], stop.indentation));
    noteChange(stop.field);
    stop.chosen = next;
  }
  return rewrites;
}
