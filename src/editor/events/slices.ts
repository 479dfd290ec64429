// The one way to wait: long work runs in slices, between which Micro draws the screen and takes keys.
import type { Pause } from "../../disk/host";
import { later } from "../micro-features";
import { bug, guarded, report } from "../outcome";

/** @noSelf */
export interface Job {
  /** Calls `pause` wherever it can be left for a moment, or for good. */
  work: (pause: Pause) => void;
  /** Runs between slices, and after the last. */
  afterSlice: (isDone: boolean, hasFailed: boolean) => void;
  /** Runs before each slice, since the user may have done anything meanwhile. */
  beforeSlice?: () => void;
  sliceSeconds: number;
}

/** @noSelf */
export interface Task {
  isDone: boolean;
  /** Runs one slice now. */
  step: () => void;
  /** Drops the rest of the work. */
  cancel: () => void;
}

/** The tasks in the order of their next slices. A turn is due whenever there is one. */
let waiting: Task[] = [];

/** One slice for each screen, however many tasks there are. */
function takeTurn(): void {
  const task = waiting.find(({ isDone }) => !isDone);
  if (task !== undefined) guarded(task.step);
  const others = waiting.filter((other) => other !== task);
  waiting = others.concat(task === undefined ? [] : [task]).filter(({ isDone }) => !isDone);
  if (waiting.length > 0) later(takeTurn);
}

/** Nothing runs before the caller's own `step`, or else before the next screen. */
export function inSlices(job: Job): Task {
  // A task that has ended lets go of its job, since Micro's Lua can keep the task itself alive for long.
  let running: { job: Job; thread: LuaThread } | undefined = { job, thread: coroutine.create(job.work) };
  let sliceEnd = 0;
  const pause = (): void => {
    if (os.clock() > sliceEnd) coroutine.yield();
  };
  const task: Task = {
    isDone: false,
    cancel: () => {
      task.isDone = true;
      running = undefined;
    },
    step: () => {
      if (running === undefined) return;
      const {
        thread,
        job: { beforeSlice, afterSlice, sliceSeconds },
      } = running;
      beforeSlice?.();
      sliceEnd = os.clock() + sliceSeconds;
      const [succeeded, error] = coroutine.resume(thread, pause);
      if (coroutine.status(thread) === "dead") task.cancel();
      afterSlice(task.isDone, !succeeded);
      if (!succeeded) report(bug(tostring(error)));
    },
  };
  if (waiting.push(task) === 1) later(takeTurn);
  return task;
}
