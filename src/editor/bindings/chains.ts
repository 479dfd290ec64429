// Runs Stash's bindable functions, and takes Tab while a template is filled in.
//
// A key is bound to a chain of actions, such as `Autocomplete|IndentSelection|InsertTab`, which ends at the first
// action that succeeds. A hook learns only of one action at a time, and not of the key or the rest of its chain.
import * as micro from "micro";
import type { BufPane } from "micro";
import { mergeCursors } from "../buffers/cursors";
import { isStashBuffer } from "../buffers/scratch";
import { runAction } from "../events/actions";
import { afterEvent, betweenEvents, currentEvent, type Event } from "../events/deferred";
import { listen, type Action } from "../events/hooks";
import { endsChain } from "../micro-features";
import { checkUsable } from "../options";
import { guarded } from "../outcome";
import { focus, isOpen } from "../panes/panes";

/** Cancels the remaining actions of the current key's chain. */
function cancelRest(): void {
  const event = currentEvent();
  betweenEvents(listen({ beforeAction: () => currentEvent() !== event }));
}

/**
 * If the function has opened a pane, such as the list, this keeps the focus in the old pane until the key is over.
 * Older Micro would run the rest of the chain in the new pane with the old pane's cursors, and crash.
 */
function holdFocusBack(pane: BufPane): void {
  const opened = micro.CurPane();
  if (opened === undefined || opened === pane || !isOpen(pane)) return;
  focus(pane);
  betweenEvents(() => {
    if (isOpen(opened) && !micro.InfoBar().HasPrompt) focus(opened);
  });
}

/** Runs a bindable function of main.ts. If the function returns true the key's chain ends, and otherwise it goes on. */
export function runBound(bound: (pane: BufPane) => boolean, pane: BufPane): boolean {
  const hasActed = guarded(() => {
    const buffer = pane.Buf;
    const goesOn = !endsChain(buffer.NumCursors());
    if (isStashBuffer(buffer) || checkUsable(buffer) !== undefined || !bound(pane)) return false;
    if (goesOn) {
      holdFocusBack(pane);
      cancelRest();
    }
    return true;
  });
  return hasActed ?? false;
}

/** @noSelf */
export interface TabTaker {
  wantsTab: (pane: BufPane) => boolean;
  /** Returning false passes the key on to Micro after all, including the actions that were held back. */
  take: (pane: BufPane, direction: 1 | -1) => boolean;
}

/**
 * Takes Tab and Shift-Tab without any binding. Returns the function that stops doing so.
 *
 * A key counts as Tab if its chain reaches `InsertTab`. But `Autocomplete` comes first, and must not complete a word in
 * a stop. So the earlier actions are cancelled and held back. If `InsertTab` never comes, as for a key that is bound to
 * `Autocomplete` alone, they are run after all.
 */
export function takeTab({ wantsTab, take }: TabTaker): () => void {
  const key: { held: Action[]; passedToMicro?: Event } = { held: [] };
  const runHeld = (): boolean => {
    const { held } = key;
    key.held = [];
    return held.some(({ pane, name }) => {
      mergeCursors(pane);
      return runAction(pane, name);
    });
  };
  return listen({
    beforeAction: (action) => {
      const { intent, pane } = action;
      const isTab = intent === "indent" || intent === "outdent";
      // Micro repeats the action for each cursor. If the first cursor's was passed on to Micro, the others' are too.
      const mayTake =
        (isTab || intent === "complete" || intent === "shift selection") && key.passedToMicro !== currentEvent();
      if (mayTake && wantsTab(pane)) {
        if (!isTab) {
          if (key.held.push(action) === 1) afterEvent(runHeld);
          return false;
        }
        if (take(pane, intent === "indent" ? 1 : -1)) {
          key.held = [];
          return false;
        }
        key.passedToMicro = currentEvent();
      }
      if (key.held.length === 0 || !runHeld()) return true;
      cancelRest();
      return false;
    },
  });
}
