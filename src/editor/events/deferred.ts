// Deferred work, and knowing when an event is over. An event is a key, a click, a terminal paste or a timer.
//
//   Use            For                                       It runs
//   afterEvent     what the next key relies on: mirrors,     once the event is over, and always before the next key
//                  small writes                              acts. In Micro 2.0.11 that can be inside that key's hook.
//   betweenEvents  removing cursors or panes, which          once the event is over, and never inside a hook.
//                  crashes Micro inside a hook               In Micro 2.0.11 the next key can come first.
//   inSlices       long work                                 a little after each redraw, until done or cancelled.
import * as micro from "micro";
import type { SharedBuffer } from "micro/buffer";
import type { Pause } from "../../pause";
import type { Status } from "../../result";
import { schedulerOf, tellsEndOfEvent } from "../micro-features";
import { bug, guarded, report } from "../outcome";
import type { Intent } from "./actions";
import { listen } from "./hooks";

/** What Stash knows about the current event. */
export interface Event {
  /** What the key that is being handled was meant to do. Filling in uses it to tell typing from other edits. */
  intent?: Intent;
  /** How many edits filling in has heard of that no key made. */
  editsWithoutKey?: number;
  /** Only in Micro 2.0.11, which has no hook for the end of an event: the buffer whose `ModifiedThisFrame` was set. */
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

const scheduleEnd = schedulerOf(endEvent);

/**
 * In Micro 2.0.11 a key can arrive before the callback that ends the previous event. If `x` and Tab are typed quickly,
 * this writes the mirrors of `x` before Tab acts. Whatever that work defers in turn also runs now, and not after Tab.
 */
function finishEarlierEvents(): true {
  const current = currentEvent();
  if (afterEventQueue.every((one) => one.event === current)) return true;
  const ofThisEvent = afterEventQueue.filter((one) => one.event === current);
  afterEventQueue = afterEventQueue.filter((one) => one.event !== current);
  runDeferred();
  afterEventQueue = ofThisEvent;
  return true;
}

/** Returns the same table throughout one event, so events can be compared with `===`. */
export function currentEvent(): Event {
  if (tellsEndOfEvent) {
    stopListening ??= listen({ onAnyEvent: endEvent });
    return (event ??= {});
  }
  // Micro redraws between any two events, which clears `ModifiedThisFrame`. So while it stays set, the event is the
  // same.
  const buffer = micro.CurPane()?.Buf.SharedBuffer;
  if (event !== undefined && event.flagged === buffer && buffer?.ModifiedThisFrame === true) return event;
  if (buffer !== undefined) buffer.ModifiedThisFrame = true;
  if (stopListening === undefined) scheduleEnd();
  // The newest listener is called first, so listening again puts `finishEarlierEvents` before all features.
  stopListening?.();
  stopListening = listen({ beforeAction: finishEarlierEvents });
  event = { flagged: buffer };
  return event;
}

/** If the same function is deferred twice in one event, it runs once. */
export function afterEvent(action: () => unknown): void {
  const current = currentEvent();
  if (!afterEventQueue.some((one) => one.action === action && one.event === current)) {
    afterEventQueue.push({ action, event: current });
  }
}

/** Runs the work of `afterEvent` right now. A command calls this first, since it may read what that work writes. */
export function runDeferred(): void {
  while (afterEventQueue.length > 0) {
    const due = afterEventQueue;
    afterEventQueue = [];
    for (const { action } of due) guarded(action);
  }
}

export function betweenEvents(action: () => void): void {
  currentEvent();
  // This can be called while Micro draws a status line. No event is running then, so none would end by itself.
  if (betweenEventsQueue.push(action) === 1) scheduleEnd();
}

/**
 * Long work, which runs as a coroutine.
 * @noSelf
 */
export interface Job {
  /** Must call `pause` often. The work is suspended there when its slice is used up, and may never be resumed. */
  work: (pause: Pause) => Status;
  /** Runs after each slice. After the last, it gets the work's failure, if any. */
  afterSlice?: (isDone: boolean, failure: Status) => void;
  /** Runs before each slice, since the user may have done anything meanwhile. It may cancel the task. */
  beforeSlice?: () => void;
  sliceSeconds: number;
}

export interface Task {
  /** Cleared when the task ends, to free its data: Micro's Lua can keep the task itself alive for a long time. */
  running?: { job: Job; thread: LuaThread; sliceEnd: number };
}

/** The unfinished tasks, in the order of their next slices. While there is one, a call of `takeTurn` is scheduled. */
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
  if (isDone(task)) return;
  running.sliceEnd = os.clock() + job.sliceSeconds;
  const [succeeded, result] = coroutine.resume(thread, () => {
    if (os.clock() > running.sliceEnd) coroutine.yield(undefined);
  });
  const failure = succeeded ? (result as Status) : bug(tostring(result));
  if (coroutine.status(thread) === "dead") cancel(task);
  job.afterSlice?.(isDone(task), failure);
  if (!succeeded) report(failure);
}

const scheduleTurn = schedulerOf(takeTurn);

/** A turn that has not come after this long counts as lost. The next task asks again, or no work would ever go on. */
const LOST_TURN_SECONDS = 1;
let turnAskedAt = 0;

function askForTurn(): void {
  turnAskedAt = os.clock();
  scheduleTurn();
}

/** Runs one slice of one task, so that Micro redraws and handles keys between any two slices. */
function takeTurn(): void {
  const task = waiting.find((one) => !isDone(one));
  guarded(() => {
    runSlice(task);
  });
  const others = waiting.filter((other) => other !== task);
  waiting = others.concat(task === undefined ? [] : [task]).filter((one) => !isDone(one));
  if (waiting.length > 0) askForTurn();
}

function newTask(job: Job): Task {
  return { running: { job, thread: coroutine.create(job.work), sliceEnd: 0 } };
}

function schedule(task: Task): Task {
  if (waiting.push(task) === 1 || os.clock() > turnAskedAt + LOST_TURN_SECONDS) askForTurn();
  return task;
}

/** Schedules a job. Its first slice runs after the next redraw, unless the caller starts it sooner with `runSlice`. */
export function inSlices(job: Job): Task {
  return schedule(newTask(job));
}

/** Runs a job's first slice now. If that finishes it, Micro is spared a timer and the redraw after it. */
export function startNow(job: Job): Task {
  const task = newTask(job);
  runSlice(task);
  return isDone(task) ? task : schedule(task);
}
