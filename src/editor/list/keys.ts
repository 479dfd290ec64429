// The keys of the list's two panes. In every other pane, Micro handles them as usual.
import * as micro from "micro";
import type { BufPane } from "micro";
import { TextEventType, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as util from "micro/util";
import { failed } from "../../result";
import { join, lastIndexOf, replaceAll, trim } from "../../text/native";
import { characters } from "../../text/position";
import { sliceAtCharacters } from "../../text/utf8";
import type { Intent } from "../events/actions";
import { betweenEvents } from "../events/deferred";
import { listen, type Action } from "../events/hooks";
import { releaseMemory } from "../memory";
import { report, type Outcome } from "../outcome";
import { setWritable, type View } from "./view";

/**
 * What keys can do to the list.
 * @noSelf
 */
export interface Controls {
  /** Makes the list follow a resize, a click or a paste that has happened since it was drawn. */
  catchUp: () => void;
  /** Undefined for a pane that is not one of the list's. */
  viewOf: (pane: BufPane) => View | undefined;
  editQuery: (edit: (query: string) => string) => void;
  /** Called for every edit in any buffer. `text` returns what was inserted. */
  paste: (buffer: SharedBuffer, text: () => string) => void;
  move: (rows: number) => void;
  enter: (pane: BufPane) => Outcome;
  copy: (pane: BufPane) => Outcome;
  close: (takeFocusBack: boolean) => void;
}

const WHEEL_ROWS = 3;
const MAX_PASTED_BYTES = 1000;

/**
 * The actions that do nothing in the list. Micro would edit, add a cursor or show a message, even in a read-only
 * buffer. Ctrl-C is bound to both Copy and CopyLine, and only the first counts.
 */
const IGNORED: Intent[] = [
  "complete",
  "copy line",
  "cut",
  "cut line",
  "delete line",
  "line action",
  "add cursor",
  "undo or redo",
  "save",
];

const EDITS: Partial<Record<Intent, (query: string, rune: string) => string>> = {
  type: (query, rune) => query + rune,
  erase: (query) => join(characters(query).slice(0, -1), ""),
  "erase word": (query) => query.slice(0, lastIndexOf(query.slice(0, -1), " ") + 1),
};

function rowsMovedBy(intent: Intent, { list }: View): number | undefined {
  const page = Math.max(list.pane.BufView().Height - 1, 1);
  const moves: Partial<Record<Intent, number>> = {
    up: -1,
    down: 1,
    "page up": -page,
    "page down": page,
    top: -Infinity,
    bottom: Infinity,
    "wheel up": -WHEEL_ROWS,
    "wheel down": WHEEL_ROWS,
  };
  return moves[intent];
}

/** Returns false if the list has no use for the action, so that Micro runs it. */
function handle(controls: Controls, view: View, { intent, pane, rune }: Action): boolean {
  const edit = EDITS[intent];
  const rows = rowsMovedBy(intent, view);
  if (edit !== undefined) {
    controls.editQuery((query) => edit(query, rune));
  } else if (rows !== undefined) {
    controls.move(rows);
  } else if (intent === "enter" || intent === "copy") {
    const outcome = controls[intent](pane);
    if (!failed(outcome) || outcome.failure !== "no row") report(outcome);
  } else if (intent === "close") {
    controls.close(true);
  } else if (intent === "escape") {
    // Esc's chain has more actions, which must not reach the document, so the list closes after the key. On older
    // Micro, Ctrl-E can come first. The list then stays, since a command for a closed pane would crash Micro.
    betweenEvents(() => {
      if (!micro.InfoBar().HasPrompt) controls.close(true);
    });
  } else {
    return IGNORED.includes(intent);
  }
  return true;
}

/** The text that an edit inserts, made into one line for the query. */
function pastedText(event: TextEvent): string {
  const text =
    event.EventType === TextEventType.Insert
      ? sliceAtCharacters(util.String(event.Deltas[1].Text), 0, MAX_PASTED_BYTES)
      : "";
  return text.includes("\n") || text.includes("\r") ? trim(replaceAll(replaceAll(text, "\r", " "), "\n", " ")) : text;
}

export function listenToKeys(controls: Controls): () => void {
  return listen({
    beforeAction: (action) => {
      // Micro repeats an action for each cursor, and a Ctrl-click can add a cursor. Only the first counts. This is
      // checked before `catchUp`, which makes the first cursor the current one.
      if (action.pane.Cursor.Num > 0 && controls.viewOf(action.pane) !== undefined) return false;
      controls.catchUp();
      const view = controls.viewOf(action.pane);
      if (view === undefined) return true;
      // The list takes a paste from the edit that it causes, so the panes are writable for a paste and for no other
      // action.
      setWritable(view, action.intent === "paste");
      const isHandled = handle(controls, view, action);
      releaseMemory();
      return !isHandled;
    },
    onBeforeTextEvent: (buffer, event) => {
      controls.paste(buffer, () => pastedText(event));
    },
    deinit: () => {
      controls.close(false);
    },
  });
}
