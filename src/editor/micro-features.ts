// What differs between Micro's releases, each found by testing for a feature.
import * as micro from "micro";
import type { BufPane } from "micro";
import * as shell from "micro/shell";
import { guarded } from "./outcome";

/**
 * `micro.After` came in the same release as the hook `onAnyEvent` and the fix for `|` chains, so it tells of all three.
 */
const { After } = micro;

/** Whether Micro has the hook `onAnyEvent`. */
export const tellsEndOfEvent = After !== undefined;

/**
 * Returns a function that has Micro's main loop call `action` after the next redraw. Make it once for each action: a new
 * callback for each call would keep 80 KB alive. Features use events/deferred.ts, which builds on this.
 */
export function schedulerOf(action: () => void): () => void {
  const callback = (): void => {
    guarded(action);
  };
  return () => {
    // Without a timer, a job with no program serves as one: it fails at once, and Micro reports that from the main loop.
    if (After === undefined) shell.JobSpawn("", [], undefined, undefined, callback);
    else After(0, callback);
  };
}

/**
 * Whether a bound function that succeeds ends its `|` chain. With several cursors, older Micro runs the rest anyway.
 */
export function endsChain(cursorCount: number): boolean {
  return After !== undefined || cursorCount === 1;
}

/**
 * Whether CopyLine and CutLine take all selected lines, not just the cursor's. That came with the action `Duplicate`.
 */
export function takesSelectedLines(pane: BufPane): boolean {
  return pane.Duplicate !== undefined;
}
