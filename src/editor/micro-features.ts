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

/** Micro loses a timer that fires before its main loop has started, as one from a plugin's `postinit` can. */
let hasLoopStarted = false;

/**
 * Returns a function that has Micro's main loop call `action` after the next redraw. Make it once for each action: a new
 * callback for each call would keep 80 KB alive. Features use events/deferred.ts, which builds on this.
 */
export function schedulerOf(action: () => void): () => void {
  const callback = (): void => {
    hasLoopStarted = true;
    guarded(action);
  };
  return () => {
    if (After !== undefined && hasLoopStarted) After(0, callback);
    // A job with no program serves as a timer: it fails at once, and Micro reports that from the main loop.
    else shell.JobSpawn("", [], undefined, undefined, callback);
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
