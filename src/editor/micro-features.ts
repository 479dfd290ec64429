// What differs between Micro's releases, each found by testing for a feature.
import * as micro from "micro";
import type { BufPane } from "micro";
import * as shell from "micro/shell";
import { listen } from "./events/hooks";
import { guarded } from "./outcome";

/** `After` came in the same release as `onAnyEvent`, and as the repair of `|` chains. */
const { After } = micro;

/** Calls back from Micro's main loop, after the screen is drawn. A key that is waiting may come first. */
export function later(action: () => void): void {
  const callback = (): void => {
    guarded(action);
  };
  // A job without a program fails before any process starts, and reports that on the main loop.
  if (After === undefined) shell.JobSpawn("", [], undefined, undefined, callback);
  else After(0, callback);
}

/** Calls back once, when Micro is between two events: before the next key, if this Micro has a hook for that. */
export function betweenEvents(action: () => void): void {
  if (After === undefined) {
    later(action);
    return;
  }
  const stop = listen({
    onAnyEvent: () => {
      stop();
      action();
    },
  });
}

/** @noSelf */
export interface AfterEvent {
  request: () => void;
  stop: () => void;
}

/**
 * Runs an action after the key or paste during which it was requested. Without `onAnyEvent` the next key can come
 * first, so the action then runs just before that key's own, unless `mayWait` says that this action continues a chain.
 */
export function afterEvent(action: () => void, mayWait: (nextAction: string) => boolean): AfterEvent {
  let requested = false;
  const run = (): void => {
    if (!requested) return;
    requested = false;
    action();
  };
  const beforeAction = (nextAction: string, pane: BufPane): true => {
    if (requested && pane.Cursor.Num === 0 && !mayWait(nextAction)) run();
    return true;
  };
  const stopListening = listen(After === undefined ? { beforeAction } : { onAnyEvent: run });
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

/** Whether a bound function that succeeds ends its `|` chain. Older Micro goes on if it began with several cursors. */
export function endsChain(cursorCount: number): boolean {
  return After !== undefined || cursorCount === 1;
}

/** Cancels what is left of Micro's own chains for Tab and Shift-Tab, after a bound function that has succeeded. */
export function endChain(cursorCount: number): void {
  if (endsChain(cursorCount)) return;
  const stop = listen({
    beforeAction: (action) => {
      const isLast = action === "InsertTab" || action === "OutdentLine";
      const isEarlier = ["Autocomplete", "IndentSelection", "CycleAutocompleteBack", "OutdentSelection"].includes(
        action,
      );
      if (!isEarlier) stop();
      return !isLast && !isEarlier;
    },
  });
  later(stop);
}

/** Whether CopyLine and CutLine take all the lines of a selection. That came with the action `Duplicate`. */
export function takesSelectedLines(pane: BufPane): boolean {
  return pane.Duplicate !== undefined;
}
