// What differs between Micro's releases, each found by testing for a feature.
import * as micro from "micro";
import type { BufPane } from "micro";
import * as shell from "micro/shell";
import { guarded } from "./outcome";

/** `After` came in the same release as `onAnyEvent`, and as the repair of `|` chains. */
const { After } = micro;

/** Whether Micro has the hook `onAnyEvent`. */
export const tellsEndOfEvent = After !== undefined;

/** Calls back after the screen is drawn. It is for events/put-off.ts, which has the ways to put work off. */
export function fromMainLoop(action: () => void): void {
  const callback = (): void => {
    guarded(action);
  };
  // A job without a program fails before any process starts, and reports that on the main loop.
  if (After === undefined) shell.JobSpawn("", [], undefined, undefined, callback);
  else After(0, callback);
}

/** Whether a bound function that succeeds ends its `|` chain. Older Micro goes on if it began with several cursors. */
export function endsChain(cursorCount: number): boolean {
  return After !== undefined || cursorCount === 1;
}

/** Whether CopyLine and CutLine take all the lines of a selection. That came with the action `Duplicate`. */
export function takesSelectedLines(pane: BufPane): boolean {
  return pane.Duplicate !== undefined;
}
