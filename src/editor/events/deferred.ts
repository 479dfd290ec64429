// When an event is over, and every way of putting work off until then. An event is a key, a click, a paste or a timer.
//
//   Take           For                                       It runs
//   afterEvent     what the next key relies on: mirrors,     once the event is over, and always before the next key
//                  small writes                              acts. In Micro 2.0.11 that can be inside that key's hook.
//   betweenEvents  taking away cursors or panes, which       once the event is over, and never inside a hook.
//                  crashes Micro inside a hook               In Micro 2.0.11 the next key can come first.
//   inSlices       long work                                 a little after each screen, until done or dropped.
import * as micro from "micro";
import type { SharedBuffer } from "micro/buffer";
import type { Pause } from "../../pause";
import type { Status } from "../../result";
import { fromMainLoop, tellsEndOfEvent } from "../micro-features";
import { bug, guarded, report } from "../outcome";
import type { Intent } from "./actions";
import { listen } from "./hooks";

/** What Stash knows of the event that is under way. */
export interface Event {
  /** What the key that is being handled was meant to do. Filling in uses it to tell typing from a reload. */
  intent?: Intent;
  /** Without a hook for the end of an event: the buffer whose flag shows whether the screen was drawn since. */
  flagged?: SharedBuffer;
}

let event: Event | undefined;
let afterEventQueue: { action: (this: void) => unknown; event: Event }[] = [];
let betweenEventsQueue: (() => void)[] = [];
let stopListening: (() => void) | undefined;

function endEvent(): void {
  while (afterEventQueue.length + betweenEventsQueue.length > 0) {
    const due = betweenEventsQueue;
    betweenEventsQueue = [];
    for (const action of due) guarded(action);
    runDeferred();
  }
  stopListening?.();
  stopListening = undefined;
  event = undefined;
}

/** What an action puts off in turn must not wait for the end of the key that has only begun. */
function finishEarlierEvents(): true {
  const current = currentEvent();
  if (afterEventQueue.every((one) => one.event === current)) return true;
  const ofThisEvent = afterEventQueue.filter((one) => one.event === current);
  afterEventQueue = afterEventQueue.filter((one) => one.event !== current);
  runDeferred();
  afterEventQueue = ofThisEvent;
  return true;
}

/** The same table for as long as one event lasts. */
export function currentEvent(): Event {
  if (tellsEndOfEvent) {
    stopListening ??= listen({ onAnyEvent: endEvent });
    return (event ??= {});
  }
  // Micro draws the screen between any two events, and drawing a buffer clears this flag.
  const buffer = micro.CurPane()?.Buf.SharedBuffer;
  if (event !== undefined && event.flagged === buffer && buffer?.ModifiedThisFrame === true) return event;
  if (buffer !== undefined) buffer.ModifiedThisFrame = true;
  if (stopListening === undefined) fromMainLoop(endEvent);
  // Listening anew makes this the first listener to hear of the next key.
  stopListening?.();
  stopListening = listen({ beforeAction: finishEarlierEvents });
  event = { flagged: buffer };
  return event;
}

/** An action that is asked for twice in one event runs once. */
export function afterEvent(action: () => unknown): void {
  const current = currentEvent();
  if (!afterEventQueue.some((one) => one.action === action && one.event === current)) {
    afterEventQueue.push({ action, event: current });
  }
}

/** Runs now what `afterEvent` has put off, for a command that reads what that writes. */
export function runDeferred(): void {
  while (afterEventQueue.length > 0) {
    const due = afterEventQueue;
    afterEventQueue = [];
    for (const { action } of due) guarded(action);
  }
}

export function betweenEvents(action: () => void): void {
  currentEvent();
  // While Micro draws, no event is under way whose end would come by itself.
  if (betweenEventsQueue.push(action) === 1) fromMainLoop(endEvent);
}

/** @noSelf */
export interface Job {
  /** Calls `pause` wherever it can be left for a moment, or for good. */
  work: (pause: Pause) => Status;
  /** Runs between slices, and after the last, then with the work's failure or a bug. */
  afterSlice?: (isDone: boolean, failure: Status) => void;
  /** Runs before each slice, since the user may have done anything meanwhile. */
  beforeSlice?: () => void;
  sliceSeconds: number;
}

export interface Task {
  /** Undefined once it has ended, since Micro's Lua can keep the task itself alive for long. */
  running?: { job: Job; thread: LuaThread; sliceEnd: number };
}

/** The tasks in the order of their next slices. A turn is due whenever there is one. */
let waiting: Task[] = [];

export function isDone(task: Task | undefined): boolean {
  return task?.running === undefined;
}

/** Drops the rest of a task's work. */
export function cancel(task: Task | undefined): void {
  if (task !== undefined) task.running = undefined;
}

/** Runs one slice now. */
export function runSlice(task: Task | undefined): void {
  const running = task?.running;
  if (running === undefined) return;
  const { job, thread } = running;
  job.beforeSlice?.();
  running.sliceEnd = os.clock() + job.sliceSeconds;
  const [succeeded, result] = coroutine.resume(thread, () => {
    if (os.clock() > running.sliceEnd) coroutine.yield(undefined);
  });
  const failure = succeeded ? (result as Status) : bug(tostring(result));
  if (coroutine.status(thread) === "dead") cancel(task);
  job.afterSlice?.(isDone(task), failure);
  if (!succeeded) report(failure);
}

/** One slice for each screen, however many tasks there are. */
function takeTurn(): void {
  const task = waiting.find((one) => !isDone(one));
  guarded(() => {
    runSlice(task);
  });
  const others = waiting.filter((other) => other !== task);
  waiting = others.concat(task === undefined ? [] : [task]).filter((one) => !isDone(one));
  if (waiting.length > 0) fromMainLoop(takeTurn);
}

/** Nothing runs before the caller's own `runSlice`, or else before the next screen. */
export function inSlices(job: Job): Task {
  const task = { running: { job, thread: coroutine.create(job.work), sliceEnd: 0 } };
  if (waiting.push(task) === 1) fromMainLoop(takeTurn);
  return task;
}
