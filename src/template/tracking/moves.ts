// Going from stop to stop, and through a choice.
import type { Range } from "../../text/position";
import { indented } from "../text/indent";
import { holdsNoField, instanceOf, isLive, isStopOrMirror, nearest, noteChange, stopAt } from "./fields";
import type { Stop, Visit } from "./fields";
import { rangeOf } from "./marks";
import { rewriteStop } from "./mirrors";
import { textOfField, type Tracker } from "./tracker";
import type { Rewrites } from "./writes";

export function liveStops({ stops }: Visit): Stop[] {
  return stops.filter(({ field }) => isLive(field));
}

function firstLive({ stops }: Visit): Stop | undefined {
  return stops.find(({ field }) => isLive(field));
}

/**
 * The visits that Tab (1) or Shift-Tab (-1) has before it, nearest first. A stop into which a template was pasted is
 * passed over, since that template's stops stand for it. The end is there even if it was deleted.
 */
export function visitsAhead({ visits, current }: Tracker, direction: 1 | -1): Visit[] {
  const hosts = new LuaSet<Visit>();
  for (const stop of visits.flatMap((visit) => firstLive(visit) ?? [])) {
    const host = stopAt(instanceOf(stop.field));
    if (host !== undefined) hosts.add(host.visit);
  }
  const index = visits.indexOf(current);
  const ahead = direction === 1 ? visits.slice(index + 1) : visits.slice(0, index).reverse();
  return ahead.filter(
    (visit) => visit === visits[visits.length - 1] || (firstLive(visit) !== undefined && !hosts.has(visit)),
  );
}

export function isAtEnd({ visits, current }: Tracker): boolean {
  return current === visits[visits.length - 1];
}

/** The ranges to select. An instance whose stop was deleted gets no cursor, unless all were deleted. */
export function rangesOfVisit({ marks }: Tracker, visit: Visit): Range[] {
  const stops = liveStops(visit);
  return (stops.length > 0 ? stops : visit.stops).map(({ field }) => rangeOf(marks, field));
}

export interface Choice {
  options: string[];
  /** The index of the chosen option, or -1 if the user has typed something else. */
  index: number;
  text: string;
}

function currentChoice(tracker: Tracker): Choice | undefined {
  const stop = firstLive(tracker.current);
  if (stop?.choices === undefined || !holdsNoField(stop.field)) return undefined;
  const text = textOfField(tracker, stop.field);
  const index = stop.field.state.chosen ?? stop.choices.findIndex((one) => indented(one, stop.indentation) === text);
  return { options: stop.choices, index, text };
}

/** Which stop of how many the current one is in its own template, counted from 1. */
export interface Progress {
  number: number;
  count: number;
  choice?: Choice;
}

/** The end of a nested template counts as the stop around it. Undefined if the current stop was deleted. */
export function progressOf(tracker: Tracker): Progress | undefined {
  const visit = nearest(firstLive(tracker.current)?.field, isStopOrMirror)?.stop?.visit;
  if (visit === undefined) return undefined;
  const counted = visit.siblings.filter((one) => firstLive(one) !== undefined);
  return { number: counted.indexOf(visit) + 1, count: counted.length, choice: currentChoice(tracker) };
}

/** The next or previous option, wrapping round. After typing, it is an option that starts with what was typed. */
function nextOption({ options, index, text }: Choice, direction: 1 | -1): number | undefined {
  if (index >= 0) return (index + direction + options.length) % options.length;
  const fitting = options.flatMap((option, position) => (option.startsWith(text) ? [position] : []));
  return fitting[direction === 1 ? 0 : fitting.length - 1];
}

/** Steps through the current choice. Undefined if there is no option to go to. */
export function stepChoice(tracker: Tracker, direction: 1 | -1): Rewrites | undefined {
  const choice = currentChoice(tracker);
  const next = choice === undefined ? undefined : nextOption(choice, direction);
  if (next === undefined) return undefined;
  const rewrites: Rewrites = new LuaMap();
  for (const stop of liveStops(tracker.current)) {
    if (stop.choices?.[next] === undefined) continue;
    rewriteStop(tracker, rewrites, stop, indented(stop.choices[next], stop.indentation));
    noteChange(stop.field);
    stop.field.state.chosen = next;
  }
  return rewrites;
}
