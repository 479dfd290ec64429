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
import { listen } from "../events/hooks";
import { afterEvent } from "../micro-features";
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

/** The actions that come before InsertTab and OutdentLine in Micro's own bindings of Tab and Shift-Tab. */
const BEFORE_TAB = ["Autocomplete", "IndentSelection", "CycleAutocompleteBack", "OutdentSelection"] as const;
type Postponed = (typeof BEFORE_TAB)[number];

/** What one event has done so far. */
interface Event {
  /** Actions that were held back in case the key turns out to be Tab. */
  postponed: Postponed[];
  isCursorInside?: true;
}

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

/** The command bar, a `command:` binding and quitting can all save without a hook of their own. */
function maySave(action: string): boolean {
  return action === "" || action === "CommandMode" || action.startsWith("Save") || action.includes("Quit");
}

/** False cancels the action. */
function beforeAction(filling: Filling, event: Event, action: string, pane: BufPane): boolean {
  if (maySave(action)) {
    update(filling, "saving");
  } else if (action === "Undo" || action === "Redo") {
    // Micro reports no edit for these, so the stops cannot follow them.
    if (pane.Buf.SharedBuffer !== filling.shared) return true;
    update(filling, "typing");
    abandon(filling);
  } else if (pane.Buf !== filling.buffer) {
    return true;
  } else if (action === "InsertTab" || action === "OutdentLine") {
    event.postponed = [];
    return !moveToStop(pane, action === "InsertTab" ? 1 : -1);
  } else if (action === "CursorUp" || action === "CursorDown") {
    return pane.Cursor.Num > 0 || !choose(filling, action === "CursorUp" ? -1 : 1);
  } else if (action === "Escape") {
    finish(filling);
  } else if (BEFORE_TAB.includes(action as Postponed) && fillingForTab(pane) !== undefined) {
    // A hook cannot tell which key fired it. If the chain does not go on to a Tab, the action runs after all.
    event.postponed.push(action as Postponed);
    return false;
  }
  return true;
}

function spanOf({ tracker: { marks } }: Filling): Range {
  return { from: positionAt(marks, marks.all[0]), to: positionAt(marks, marks.all[marks.all.length - 1]) };
}

function followEdit(filling: Filling, event: Event, textEvent: TextEvent): void {
  const { tracker, shared, buffer } = filling;
  if (!beforeChange(filling)) return;
  const edits = editsOf(shared, textEvent, () => spanOf(filling));
  if (edits.length === 0) return;
  // Micro does not move this pane's cursors for an edit in another, so they say nothing then.
  const [first] = edits;
  if (event.isCursorInside === undefined && !(first.isTyped && isInTemplate(tracker, first.from))) {
    if (hasFocus(filling) && !hasCursorInside(filling)) {
      abandon(filling);
      return;
    }
  }
  event.isCursorInside = true;
  for (const edit of edits) noteEdit(tracker, edit);
  filling.due ??= { undoSize: buffer.UndoStack.Size - 1, second: textEvent.Time.Unix() };
}

/** Runs held-back actions as their chain would have: until one succeeds. */
function runPostponed({ pane, buffer }: Filling, actions: Postponed[]): void {
  for (const action of actions) {
    const cursors = action.endsWith("Selection")
      ? toArray(buffer.GetCursors())
      : toArray(buffer.GetCursors()).slice(0, 1);
    const succeeded = cursors.every((cursor) => {
      buffer.SetCurCursor(cursor.Num);
      pane.Cursor = cursor;
      return pane[action]();
    });
    if (succeeded) return;
  }
}

function momentOf(filling: Filling): Moment {
  if (!isInStop(filling)) return "leaving";
  return hasFocus(filling) && config.GetGlobalOption("autosave") === 0 ? "typing" : "saving";
}

function finishEvent(filling: Filling, event: Event): void {
  const { tracker, pane, buffer } = filling;
  const isFocused = hasFocus(filling);
  if (!isFocused && !(pane.Buf === buffer && isOpen(pane))) finish(filling);
  if (!isSound(filling)) return;
  runPostponed(filling, event.postponed);
  if (filling.snapshot === undefined) update(filling, "typing");
  const moment = hasTransformsDue(tracker) ? momentOf(filling) : "typing";
  if (moment !== "typing") update(filling, moment);
  if (!hasStopsLeft(tracker)) abandon(filling);
  if (!filling.isOver && isFocused) refreshProgress(tracker);
}

/** Listens until filling in is over. */
export function listenToKeys(filling: Filling): void {
  let event: Event = { postponed: [] };
  const stopListening = listen({
    beforeAction: (action, pane) => {
      ending.request();
      return action === "Rune" || beforeAction(filling, event, action, pane);
    },
    onBeforeTextEvent: (edited: SharedBuffer, textEvent) => {
      ending.request();
      if (edited === filling.shared) followEdit(filling, event, textEvent);
    },
    deinit: () => {
      abandon(filling);
    },
  });
  const ending = afterEvent(
    () => {
      finishEvent(filling, event);
      event = { postponed: [] };
    },
    (next) =>
      event.postponed.length > 0 &&
      next !== event.postponed[0] &&
      (next.endsWith("Selection") || next === "InsertTab" || next === "OutdentLine"),
  );
  filling.stopListening = () => {
    ending.stop();
    stopListening();
  };
}
