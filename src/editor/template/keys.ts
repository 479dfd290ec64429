// What Micro's keys and edits do while a template is filled in.
import type { BufPane } from "micro";
import type { SharedBuffer, TextEvent } from "micro/buffer";
import * as config from "micro/config";
import { toArray } from "../../system/slice";
import { isInCurrentStop, isInTemplate, noteEdit } from "../../template/tracking/edits";
import { positionAt } from "../../template/tracking/marks";
import { hasTransformsDue, type Moment } from "../../template/tracking/mirrors";
import { currentChoice, cycleChoice, hasStopsLeft, move } from "../../template/tracking/moves";
import type { Range } from "../../text/position";
import { inText } from "../buffers/cursors";
import { maySave } from "../events/actions";
import { takeTab } from "../events/chains";
import { listen, type Action } from "../events/hooks";
import { afterEvent } from "../events/put-off";
import { isOpen } from "../panes/panes";
import { editsOf } from "./document";
import {
  abandon,
  beforeChange,
  fillingOn,
  finish,
  hasCursorInside,
  hasFocus,
  isSound,
  selectCurrent,
  update,
  type Filling,
} from "./filling";
import { refreshProgress, showProgress } from "./progress";

/** The filling whose stops Tab moves between in this pane. With no cursor in the template, Tab ends it instead. */
export function fillingForTab(pane: BufPane): Filling | undefined {
  const filling = fillingOn(pane);
  if (filling?.buffer !== pane.Buf || !isSound(filling)) return undefined;
  if (hasCursorInside(filling)) return filling;
  finish(filling);
  return undefined;
}

/** False if no template is being filled in here. */
export function moveToStop(pane: BufPane, direction: 1 | -1): boolean {
  const filling = fillingForTab(pane);
  if (filling === undefined) return false;
  update(filling, "leaving");
  if (filling.isOver) return true;
  move(filling.tracker, direction);
  selectCurrent(filling);
  if (!filling.isOver) showProgress(filling.tracker);
  return true;
}

function isInStop({ buffer, tracker }: Filling): boolean {
  return toArray(buffer.GetCursors()).some((cursor) => isInCurrentStop(tracker, inText(buffer, cursor)));
}

/** False if the cursor is in no choice. */
function choose(filling: Filling, direction: 1 | -1): boolean {
  const { tracker } = filling;
  const choice = isSound(filling) ? currentChoice(tracker) : undefined;
  if (choice === undefined || !isInStop(filling)) return false;
  update(filling, "typing", () => {
    cycleChoice(tracker, choice, direction);
  });
  if (filling.isOver) return true;
  selectCurrent(filling);
  showProgress(tracker);
  return true;
}

/** False cancels the action. */
function mayAct(filling: Filling, { intent, pane }: Action): boolean {
  if (maySave(intent)) {
    update(filling, "saving");
  } else if (intent === "undo or redo") {
    // Micro reports no edit for these, so the stops cannot follow them.
    if (pane.Buf.SharedBuffer !== filling.shared) return true;
    update(filling, "typing");
    abandon(filling);
  } else if (pane.Buf !== filling.buffer) {
    return true;
  } else if (intent === "up" || intent === "down") {
    return pane.Cursor.Num > 0 || !choose(filling, intent === "up" ? -1 : 1);
  } else if (intent === "escape") {
    finish(filling);
  }
  return true;
}

function spanOf({ tracker: { marks } }: Filling): Range {
  return { from: positionAt(marks, marks.all[0]), to: positionAt(marks, marks.all[marks.all.length - 1]) };
}

function followEdit(filling: Filling, textEvent: TextEvent): void {
  const { tracker, shared, buffer } = filling;
  if (!beforeChange(filling)) return;
  const edits = editsOf(shared, textEvent, () => spanOf(filling));
  if (edits.length === 0) return;
  // Micro does not move this pane's cursors for an edit in another, so they say nothing then.
  const [first] = edits;
  if (filling.due === undefined && !(first.isTyped && isInTemplate(tracker, first.from))) {
    if (hasFocus(filling) && !hasCursorInside(filling)) {
      abandon(filling);
      return;
    }
  }
  for (const edit of edits) noteEdit(tracker, edit);
  filling.due ??= { undoSize: buffer.UndoStack.Size - 1, second: textEvent.Time.Unix() };
}

function momentOf(filling: Filling): Moment {
  if (!isInStop(filling)) return "leaving";
  return hasFocus(filling) && config.GetGlobalOption("autosave") === 0 ? "typing" : "saving";
}

function finishEvent(filling: Filling): void {
  const { tracker, pane, buffer } = filling;
  const isFocused = hasFocus(filling);
  if (!isFocused && !(pane.Buf === buffer && isOpen(pane))) finish(filling);
  if (!isSound(filling)) return;
  if (filling.snapshot === undefined) update(filling, "typing");
  const moment = hasTransformsDue(tracker) ? momentOf(filling) : "typing";
  if (moment !== "typing") update(filling, moment);
  if (!hasStopsLeft(tracker)) abandon(filling);
  if (!filling.isOver && isFocused) refreshProgress(tracker);
}

/** Listens until filling in is over. */
export function listenToKeys(filling: Filling): void {
  const settle = (): void => {
    finishEvent(filling);
  };
  const stopTab = takeTab({
    wantsTab: (pane) => fillingForTab(pane) === filling,
    take: (pane, direction) => {
      moveToStop(pane, direction);
    },
  });
  const stopListening = listen({
    beforeAction: (action) => {
      afterEvent(settle);
      return action.intent === "type" || mayAct(filling, action);
    },
    onBeforeTextEvent: (edited: SharedBuffer, textEvent) => {
      afterEvent(settle);
      if (edited === filling.shared) followEdit(filling, textEvent);
    },
    deinit: () => {
      abandon(filling);
    },
  });
  filling.stopListening = () => {
    stopTab();
    stopListening();
  };
}
