// Going from stop to stop, and through a choice.
import type { Range } from "../../text/position";
import { isLive, type Step, type Stop } from "./fields";
import { indented } from "../text/indent";
import { rangeOf } from "./marks";
import { rewriteStop } from "./mirrors";
import { noteChange, textOfField, type Tracker } from "./tracker";

function liveStops({ stops }: Step): Stop[] {
  return stops.filter(({ field }) => isLive(field));
}

function isLeft({ stops }: Step): boolean {
  return stops.some(({ field }) => isLive(field));
}

function isVisited(step: Step): boolean {
  return isLeft(step) && !step.nested.some((inner) => isLeft(inner));
}

export function isAtEnd({ steps, current }: Tracker): boolean {
  return current === steps[steps.length - 1];
}

export function hasStopsLeft({ steps }: Tracker): boolean {
  return steps.some((step, index) => index < steps.length - 1 && isLeft(step));
}

/** Goes to the next or the previous stop that is left. After the last comes the end, and the first has no previous. */
export function move(tracker: Tracker, direction: 1 | -1): void {
  const { steps, current } = tracker;
  let index = steps.indexOf(current) + direction;
  while (index >= 0 && index < steps.length - 1 && !isVisited(steps[index])) index += direction;
  if (index >= 0) tracker.current = steps[Math.min(index, steps.length - 1)];
  else if (!isLeft(current)) move(tracker, 1);
}

/** Where the cursors belong. A copy that lacks the current stop gets none. An end that was deleted still has a place. */
export function currentRanges(tracker: Tracker): Range[] {
  const stops = liveStops(tracker.current);
  return (stops.length > 0 ? stops : tracker.current.stops).map(({ field }) => rangeOf(tracker.marks, field));
}

/** Which stop of how many the current one is, counted from 1. */
export function progressOf({ steps, current }: Tracker): { place: number; count: number } {
  const counted = steps.slice(0, -1).filter((step) => step === current || isVisited(step));
  return { place: counted.indexOf(current) + 1, count: counted.length };
}

export interface Choice {
  options: string[];
  /** -1 after typing something else. */
  index: number;
}

export function currentChoice(tracker: Tracker): Choice | undefined {
  const stop = tracker.current.stops.find(({ field, choices }) => isLive(field) && choices !== undefined);
  if (stop?.choices === undefined) return undefined;
  const text = textOfField(tracker, stop.field);
  const index = stop.chosen ?? stop.choices.findIndex((option) => indented(option, stop.indentation) === text);
  return { options: stop.choices, index };
}

/** Steps through the current choice, wrapping round. */
export function cycleChoice(tracker: Tracker, { options, index }: Choice, direction: 1 | -1): void {
  const next = (Math.max(index, direction === 1 ? -1 : 0) + direction + options.length) % options.length;
  for (const stop of liveStops(tracker.current)) {
    if (stop.choices === undefined) continue;
    rewriteStop(tracker, stop, indented(options[next], stop.indentation));
    noteChange(tracker, stop.field);
    stop.chosen = next;
  }
}
