// What differs between Micro versions. `After` came with `onAnyEvent` and with the repair of `|` chains.
import * as micro from "micro";
import * as shell from "micro/shell";
import { listen, tabHooks } from "./hooks";
import { guarded } from "./outcome";

const { After } = micro;

/** Calls back from Micro's main loop, after the screen is drawn. */
export function later(action: () => void): void {
  const callback = (): void => {
    guarded(action);
  };
  // A job without a program fails before any process starts, and reports that on the main loop.
  if (After === undefined) shell.JobSpawn("", [], undefined, undefined, callback);
  else After(0, callback);
}

/** @noSelf */
export interface AfterEvent {
  request: () => void;
  stop: () => void;
}

/** Runs an action once Micro has handled the key or paste during which it was requested. */
export function afterEvent(action: () => void): AfterEvent {
  let requested = false;
  const run = (): boolean => {
    if (!requested) return true;
    requested = false;
    action();
    return true;
  };
  // Without `onAnyEvent`, the next key can overtake the callback.
  const stopListening = listen(After === undefined ? { preRune: run } : { onAnyEvent: run });
  return {
    request: () => {
      if (After === undefined && !requested) later(run);
      requested = true;
    },
    stop: () => {
      requested = false;
      stopListening();
    },
  };
}

/** For a bound function that has succeeded: older Micro goes on down a `|` chain if it began with several cursors. */
export function endChain(cursorCount: number): void {
  if (After !== undefined || cursorCount === 1) return;
  const last = (): boolean => {
    stop();
    return false;
  };
  const stop: () => void = listen(tabHooks(() => false, last, last));
  later(stop);
}
