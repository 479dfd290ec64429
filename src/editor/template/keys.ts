// What Micro's keys and edits do while a template is filled in.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import { toArray } from "../../system/slice";
import { isInCurrentStop } from "../../template/tracking/edits";
import { hasMirrorsDue, type Moment } from "../../template/tracking/mirrors";
import { currentChoice, currentRanges, cycleChoice, hasStopsLeft, move } from "../../template/tracking/moves";
import { isSame, type Range } from "../../text/position";
import { isBlank } from "../../text/strings";
import { inText, placesIn, textBefore } from "../buffers/cursors";
import { insertTab, maySave } from "../events/actions";
import { takeTab } from "../events/chains";
import { listen, type Action } from "../events/hooks";
import { afterEvent, currentEvent } from "../events/put-off";
import { isOpen } from "../panes/panes";
import {
  abandon,
  catchUp,
  fillingOn,
  finish,
  hasCursorInside,
  hasFocus,
  hear,
  hideUnderlines,
  isOver,
  selectCurrent,
  showUnderlines,
  update,
  type Filling,
} from "./filling";
import { hideProgress, refreshProgress, showProgress } from "./progress";

/** The filling whose stops Tab moves between in this pane. With no cursor in the template, Tab ends it instead. */
export function fillingForTab(pane: BufPane): Filling | undefined {
  const filling = fillingOn(pane);
  if (filling?.buffer !== pane.Buf || !catchUp(filling)) return undefined;
  if (hasCursorInside(filling)) return filling;
  finish(filling);
  return undefined;
}

/** Whether each cursor has only white space before it on a later line of its stop, as one that is to be indented. */
function awaitsIndent(buffer: Buffer, stops: Range[], cursors: Range[]): boolean {
  return cursors.every(({ to }, index) => to.Y > (stops[index]?.from.Y ?? to.Y) && isBlank(textBefore(buffer, to)));
}

function areSame(some: Range[], others: Range[]): boolean {
  const isSameRange = (a: Range, b: Range): boolean => isSame(a.from, b.from) && isSame(a.to, b.to);
  return some.length === others.length && some.every((range, index) => isSameRange(range, others[index]));
}

/** False if no template is being filled in here. */
export function moveToStop(pane: BufPane, direction: 1 | -1): boolean {
  const filling = fillingForTab(pane);
  if (filling === undefined) return false;
  const { buffer, tracker } = filling;
  update(filling, "leaving");
  if (isOver(filling)) return true;
  const [left, cursors] = [currentRanges(tracker), placesIn(buffer)];
  move(tracker, direction);
  selectCurrent(filling);
  if (!isOver(filling)) showProgress(tracker);
  else if (direction === 1 && areSame(cursors, currentRanges(tracker)) && awaitsIndent(buffer, left, cursors)) {
    insertTab(pane);
  }
  return true;
}

function isInStop({ buffer, tracker }: Filling): boolean {
  return toArray(buffer.GetCursors()).some((cursor) => isInCurrentStop(tracker, inText(buffer, cursor)));
}

/** False if the cursor is in no choice. */
function choose(filling: Filling, direction: 1 | -1): boolean {
  const { tracker } = filling;
  const choice = catchUp(filling) ? currentChoice(tracker) : undefined;
  if (choice === undefined || !isInStop(filling)) return false;
  update(filling, "typing", () => {
    cycleChoice(tracker, choice, direction);
  });
  if (isOver(filling)) return true;
  selectCurrent(filling);
  showProgress(tracker);
  return true;
}

/** False cancels the action. */
function mayAct(filling: Filling, { intent, pane }: Action): boolean {
  // Most of other plugins' functions save nothing, so `momentOf` looks afterwards whether one has.
  if (maySave(intent) && intent !== "plugin") {
    update(filling, "saving");
  } else if (intent === "undo or redo") {
    update(filling, "typing");
    hideUnderlines(filling);
  } else if (pane.Buf !== filling.buffer) {
    return true;
  } else if (intent === "up" || intent === "down") {
    return pane.Cursor.Num > 0 || !choose(filling, intent === "up" ? -1 : 1);
  } else if (intent === "escape") {
    finish(filling);
  }
  return true;
}

function momentOf(filling: Filling): Moment {
  if (!isInStop(filling)) return "leaving";
  const savesByItself = !hasFocus(filling) || config.GetGlobalOption("autosave") !== 0;
  return savesByItself || !filling.buffer.Modified() ? "saving" : "typing";
}

function settle(filling: Filling): void {
  const { tracker, pane, buffer } = filling;
  const isFocused = hasFocus(filling);
  if (!isFocused && !(pane.Buf === buffer && isOpen(pane))) finish(filling);
  update(filling, "typing");
  const moment = !isOver(filling) && hasMirrorsDue(tracker) ? momentOf(filling) : "typing";
  if (moment !== "typing") update(filling, moment);
  if (isOver(filling)) return;
  showUnderlines(filling);
  // With every stop deleted, filling in only waits for an Undo.
  if (!hasStopsLeft(tracker)) hideProgress();
  else if (isFocused) refreshProgress(tracker);
}

/** Returns the function that stops listening. */
export function listenToKeys(filling: Filling): () => void {
  const { SharedBuffer: shared } = filling.buffer;
  const settleThis = (): void => {
    settle(filling);
  };
  const stopTaking = takeTab({
    wantsTab: (pane) => pane.Buf === filling.buffer && fillingForTab(pane) !== undefined,
    take: (pane, direction) => {
      moveToStop(pane, direction);
    },
  });
  const stopListening = listen({
    beforeAction: (action) => {
      // What was edited before the action may be a reload, which Micro does as a key arrives.
      if (filling.heard?.stamp !== undefined && !catchUp(filling)) return true;
      afterEvent(settleThis);
      currentEvent().intent = action.intent;
      return action.intent === "type" || mayAct(filling, action);
    },
    onBeforeTextEvent: (edited, event) => {
      afterEvent(settleThis);
      if (edited === shared) hear(filling, event, currentEvent().intent);
    },
    deinit: () => {
      abandon(filling, { failure: "turned off" });
    },
  });
  return () => {
    stopTaking();
    stopListening();
  };
}
