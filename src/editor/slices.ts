// The one way to wait: long work runs in slices, between which Micro draws the screen and takes keys.
import type { Pause } from "../disk/host";
import { later } from "./micro-features";
import { bug, report } from "./outcome";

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

/** Nothing runs before the caller's own `step`, or else before the next screen. */
export function inSlices({ work, afterSlice, beforeSlice, sliceSeconds }: Job): Task {
  let sliceEnd = 0;
  let thread: LuaThread | undefined = coroutine.create(() => {
    work(() => {
      if (os.clock() > sliceEnd) coroutine.yield();
    });
  });
  const task: Task = {
    isDone: false,
    cancel: () => {
      task.isDone = true;
      thread = undefined;
    },
    step: () => {
      const running = thread;
      if (running === undefined) return;
      beforeSlice?.();
      sliceEnd = os.clock() + sliceSeconds;
      const [succeeded, error] = coroutine.resume(running);
      if (coroutine.status(running) === "dead") task.cancel();
      afterSlice(task.isDone, !succeeded);
      if (!succeeded) report(bug(tostring(error)));
    },
  };
  const goOn = (): void => {
    task.step();
    if (!task.isDone) later(goOn);
  };
  later(goOn);
  return task;
}
