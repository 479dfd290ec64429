// Long work in slices, between which Micro draws the screen and handles keys.
import type { Status } from "../result";
import { bug, report, type Outcome } from "./outcome";
import { later } from "./micro-features";

const SLICE_SECONDS = 0.03;

/** @noSelf */
export interface Task {
  /** Calls `pause` wherever it can be left for a moment. */
  work: (pause: () => void) => Status;
  progress: () => string;
  finish: (failure: Status) => Outcome;
}

/** The first slice runs at once. */
export function inBackground({ work, progress, finish }: Task): void {
  let sliceEnd = 0;
  const ending: { failure?: Status } = {};
  const thread = coroutine.create(() => {
    ending.failure = work(() => {
      if (os.clock() > sliceEnd) coroutine.yield();
    });
  });
  const runSlice = (): void => {
    sliceEnd = os.clock() + SLICE_SECONDS;
    const [succeeded, error] = coroutine.resume(thread);
    if (succeeded && coroutine.status(thread) === "suspended") {
      report(progress());
      later(runSlice);
    } else {
      report(finish(succeeded ? ending.failure : bug(tostring(error))));
    }
  };
  runSlice();
}
