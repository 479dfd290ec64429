// A key is bound to a chain of actions, such as `Autocomplete|IndentSelection|InsertTab`, which ends at the first that
// succeeds. A hook is told of one action, and neither of the key nor of the rest of its chain.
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

/** Cancels the actions that this key has still to run. */
function cancelRest(): void {
  const event = currentEvent();
  betweenEvents(listen({ beforeAction: () => currentEvent() !== event }));
}

/** Older Micro runs the rest of a chain in whichever pane has the focus, with the cursors of the first, and crashes. */
function holdFocusBack(pane: BufPane): void {
  const opened = micro.CurPane();
  if (opened === undefined || opened === pane || !isOpen(pane)) return;
  focus(pane);
  betweenEvents(() => {
    if (isOpen(opened) && !micro.InfoBar().HasPrompt) focus(opened);
  });
}

/** Runs a row of the table of bindable functions. If it returns true its chain ends, and otherwise that goes on. */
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
  /** False leaves the key to Micro after all, with the actions that were held back. */
  take: (pane: BufPane, direction: 1 | -1) => boolean;
}

/**
 * Takes every key whose chain ends in indenting or outdenting, with no set-up. The actions that come first in Micro's
 * own chains are held back, and run after all if the chain turns out to end otherwise. Returns the function that stops.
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
      // Micro repeats the action for each cursor, and what was decided at the first holds for all.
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
