// Filling in a template: feeds Micro's events to the tracker, and moves the cursors where it says.
import type { BufPane } from "micro";
import type { Buffer, Cursor, SharedBuffer, TextEvent } from "micro/buffer";
import * as util from "micro/util";
import { now } from "../../system/clock";
import { toArray } from "../../system/slice";
import { contains, type Edit } from "../../template/fields";
import {
  currentChoice,
  currentRanges,
  cycleChoice,
  isInTemplate,
  noteEdit,
  step,
  updateMirrors,
  type Tracker,
} from "../../template/tracker";
import { widthOf } from "../../text/display";
import { join } from "../../text/native";
import { endOf } from "../../text/position";
import { placesIn, positionOf, setCursors } from "../cursors";
import { actionHooks, listen, unheard, type ActionHook } from "../hooks";
import { report } from "../outcome";
import { screenWidth } from "../panes";
import { joinUndo } from "../undo";
import { afterEvent, type AfterEvent } from "../micro-features";

interface Filling {
  buffer: Buffer;
  shared: SharedBuffer;
  tracker: Tracker;
  /** Old Micro cannot make a cursor at will, so those that a stop does not need are kept for the next. */
  cursors: Cursor[];
  /** The undo stack's size before the edits whose mirrors are due, and their second. */
  due?: { undoSize: number; second: number };
  mirroring: AfterEvent;
  stopListening: () => void;
}

const INSERTS = 1;
const REMOVES = -1;

let filling: Filling | undefined;

export function stopFilling(): void {
  filling?.mirroring.stop();
  filling?.stopListening();
  filling = undefined;
}

/** Updates the mirrors, after any edit of the plugin's own, so that one Undo takes all of a keystroke back. */
function mirror(isLeaving: boolean, edit?: () => void): void {
  if (filling === undefined) return;
  const { buffer, tracker } = filling;
  const { undoSize, second } = filling.due ?? { undoSize: buffer.UndoStack.Size, second: now() };
  filling.due = undefined;
  unheard(() => {
    edit?.();
    const failure = updateMirrors(tracker, isLeaving);
    if (failure === undefined) return;
    stopFilling();
    report({ failure: "filling ended", reason: failure });
  });
  joinUndo(buffer, undoSize, second);
}

function editOf(event: TextEvent): Edit | undefined {
  const kind = event.EventType;
  if (kind !== INSERTS && kind !== REMOVES) return undefined;
  const delta = event.Deltas[1];
  const from = positionOf(delta.Start);
  if (kind === REMOVES) return { from, to: positionOf(delta.End), end: from };
  return { from, to: from, end: endOf(from, util.String(delta.Text)) };
}

function onBeforeTextEvent(edited: SharedBuffer, event: TextEvent): void {
  if (filling === undefined) return;
  const isOwn = edited === filling.shared;
  // The command bar and the log are buffers too.
  if (!isOwn && edited.Type.Scratch) return;
  const edit = isOwn ? editOf(event) : undefined;
  if (edit === undefined || !noteEdit(filling.tracker, edit)) {
    stopFilling();
    return;
  }
  filling.due ??= { undoSize: filling.buffer.UndoStack.Size - 1, second: event.Time.Unix() };
  filling.mirroring.request();
}

/** The current choice's options with the chosen one in brackets, from a point at which that one shows. */
export function choiceLine(tracker: Tracker, width: number): string | undefined {
  const choice = currentChoice(tracker);
  if (choice === undefined) return undefined;
  const { options, index } = choice;
  const shown = options.map((option, place) => (place === index ? `[${option}]` : option));
  const fits = widthOf(join(shown.slice(0, index + 1), "  ")) + 3 <= width;
  return `↑↓ ${join(fits ? shown : ["…"].concat(shown.slice(index)), "  ")}`;
}

function selectCurrent(pane: BufPane, tracker: Tracker, cursors: Cursor[]): void {
  setCursors(pane, currentRanges(tracker), cursors);
  pane.Relocate();
}

function showCurrent(pane: BufPane): void {
  if (filling === undefined) return;
  const { tracker, cursors } = filling;
  selectCurrent(pane, tracker, cursors);
  report(choiceLine(tracker, screenWidth()) ?? "");
  if (tracker.number === 0) stopFilling();
}

function fillingIn(pane: BufPane): Filling | undefined {
  return pane.Buf === filling?.buffer ? filling : undefined;
}

function finish(pane: BufPane): true {
  if (fillingIn(pane) !== undefined) {
    mirror(true);
    stopFilling();
  }
  return true;
}

/** Whether Tab in this pane moves between stops. Outside the template it ends filling in. */
export function ownsTab(pane: BufPane): boolean {
  const tracker = fillingIn(pane)?.tracker;
  if (tracker === undefined) return false;
  if (placesIn(pane.Buf).some((place) => isInTemplate(tracker, place))) return true;
  finish(pane);
  return false;
}

/** False if no template is being filled in here. */
export function moveToStop(pane: BufPane, direction: 1 | -1): boolean {
  if (!ownsTab(pane)) return false;
  mirror(true);
  if (filling !== undefined) step(filling.tracker, direction);
  showCurrent(pane);
  return true;
}

function choosing(direction: 1 | -1): ActionHook {
  return (pane) => {
    const tracker = fillingIn(pane)?.tracker;
    const choice = tracker === undefined ? undefined : currentChoice(tracker);
    if (tracker === undefined || choice === undefined) return true;
    const [place] = placesIn(pane.Buf);
    if (!currentRanges(tracker).some((range) => contains(range, place))) return true;
    mirror(false, () => {
      cycleChoice(tracker, choice, direction);
    });
    showCurrent(pane);
    return false;
  };
}

/** Micro reports no edit for Undo and Redo, so the stops cannot follow them. */
function beforeUndo(pane: BufPane): true {
  if (pane.Buf.SharedBuffer === filling?.shared) {
    mirror(false);
    stopFilling();
  }
  return true;
}

export function startFilling(pane: BufPane, tracker: Tracker): void {
  const buffer = pane.Buf;
  const cursors = toArray(buffer.GetCursors());
  selectCurrent(pane, tracker, cursors);
  if (tracker.number === 0) return;
  const mirroring = afterEvent(
    () => {
      mirror(false);
    },
    () => false,
  );
  const passOn: ActionHook = (on) => !ownsTab(on);
  const stopListening = listen({
    ...actionHooks({
      preAutocomplete: passOn,
      preIndentSelection: passOn,
      preCycleAutocompleteBack: passOn,
      preOutdentSelection: passOn,
      preInsertTab: (on) => !moveToStop(on, 1),
      preOutdentLine: (on) => !moveToStop(on, -1),
      preCursorUp: choosing(-1),
      preCursorDown: choosing(1),
      preEscape: finish,
      preUndo: beforeUndo,
      preRedo: beforeUndo,
    }),
    onBeforeTextEvent,
    deinit: stopFilling,
  });
  filling = { buffer, shared: buffer.SharedBuffer, tracker, cursors, mirroring, stopListening };
}
