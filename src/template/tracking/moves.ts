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

/** The visits that Tab goes through before the end. The current visit is included even if its stops were deleted. */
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

/**
 * Goes to the next or previous live stop. After the last stop comes the end. Going back from the first stop stays
 * there.
 */
export function move(tracker: Tracker, direction: 1 | -1): void {
  const { visits, current } = tracker;
  const all = route(tracker).concat(visits[visits.length - 1]);
  const index = all.indexOf(current) + direction;
  if (index >= 0) tracker.current = all[Math.min(index, all.length - 1)];
  else if (!hasLiveStop(current)) move(tracker, 1);
}

/** If the next Tab would reach the template's end: where the cursors would then be. */
export function rangesIfEnding(tracker: Tracker): Range[] | undefined {
  const moved = { ...tracker };
  move(moved, 1);
  return isAtEnd(moved) ? currentRanges(moved) : undefined;
}

/** The ranges to select. An instance whose current stop was deleted gets no cursor, unless all were deleted. */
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
  /** The index of the chosen option, or -1 if the user has typed something else. */
  index: number;
}

export function currentChoice(tracker: Tracker): Choice | undefined {
  const stop = tracker.current.stops.find(
    ({ field, choices }) => choices !== undefined && isLive(field) && holdsNoField(field),
  );
  if (stop?.choices === undefined) return undefined;
  const text = textOfField(tracker, stop.field);
  const index =
    stop.field.state.chosen ?? stop.choices.findIndex((option) => indented(option, stop.indentation) === text);
  return { options: stop.choices, index };
}

/** Goes to the next or previous option of the current choice, wrapping round. */
export function cycleChoice(tracker: Tracker, { options, index }: Choice, direction: 1 | -1): Rewrites {
  const rewrites: Rewrites = new LuaMap();
  const next = (Math.max(index, direction === 1 ? -1 : 0) + direction + options.length) % options.length;
  for (const stop of liveStops(tracker.current)) {
    if (stop.choices === undefined) continue;
    rewriteStop(tracker, rewrites, stop, indented(options[next], stop.indentation));
    noteChange(stop.field);
    stop.field.state.chosen = next;
  }
  return rewrites;
}
