// Micro's action names. The rest of Stash hears only what an action is meant to do, its intent.
import type { BufPane } from "micro";
import type { Cursor } from "micro/buffer";
import { toArray } from "../../system/slice";
import { split } from "../../text/strings";
const NAMES = {
  type: "Rune",
  erase: "Backspace",
  "erase word": "DeleteWordLeft",
  enter: "InsertNewline",
  escape: "Escape",
  up: "CursorUp",
  down: "CursorDown",
  "page up": "CursorPageUp",
  "page down": "CursorPageDown",
  top: "CursorStart",
  bottom: "CursorEnd",
  "wheel up": "ScrollUp",
  "wheel down": "ScrollDown",
  // Micro's own chain for Tab is: complete, or else shift a selection, or else indent. That for Shift-Tab is alike.
  complete: "Autocomplete CycleAutocompleteBack",
  "shift selection": "IndentSelection OutdentSelection",
  indent: "InsertTab",
  outdent: "OutdentLine",
  copy: "Copy",
  cut: "Cut",
  "copy line": "CopyLine",
  "cut line": "CutLine",
  paste: "Paste PastePrimary",
  "undo or redo": "Undo Redo",
  "edit lines": "DeleteLine Duplicate DuplicateLine MoveLinesDown MoveLinesUp",
  "add cursor": "MouseMultiCursor SpawnMultiCursor SpawnMultiCursorDown SpawnMultiCursorSelect SpawnMultiCursorUp",
  save: "Save SaveAs",
  "save all": "SaveAll",
  close: "Quit",
  "force close": "ForceQuit",
  exit: "QuitAll",
  // The space stands for a `command:` binding, whose name is empty.
  command: "CommandMode ",
};

/** "stash" is one of Stash's bindable functions, and "plugin" is another plugin's. */
export type Intent = keyof typeof NAMES | "stash" | "plugin" | "other";

const intents: Record<string, Intent | undefined> = {};
for (const [intent, names] of pairs(NAMES)) for (const name of split(names, " ")) intents[name] = intent;

function methodOf(pane: BufPane, action: string): ((this: void, pane: BufPane) => boolean) | undefined {
  return (pane as unknown as Record<string, (this: void, pane: BufPane) => boolean>)[action];
}

/** Micro's own actions are methods of a pane, and it names a bound function's action after the plugin. */
export function intentOf(action: string, pane: BufPane): Intent {
  if (action.startsWith("Stash")) return "stash";
  return (intents[action] ??= methodOf(pane, action) === undefined ? "plugin" : "other");
}

const MAY_SAVE: Intent[] = ["save", "save all", "close", "force close", "exit", "command", "plugin"];

/** The command bar, quitting and other plugins can all save without a hook of their own. */
export function maySave(intent: Intent | undefined): boolean {
  return intent !== undefined && MAY_SAVE.includes(intent);
}

export function isCut(intent: Intent): boolean {
  return intent === "cut" || intent === "cut line";
}

/** Runs an action as a key would once its `pre…` hooks have let it: at each cursor, and with its `on…` hooks. */
export function runAction(pane: BufPane, action: string): boolean {
  const all = toArray(pane.Buf.GetCursors());
  const { Cursor: current } = pane;
  const activate = (cursor: Cursor): void => {
    pane.Buf.SetCurCursor(cursor.Num);
    pane.Cursor = cursor;
  };
  const hasSucceeded = (intentOf(action, pane) === "complete" ? [all[0]] : all).every((cursor) => {
    activate(cursor);
    return methodOf(pane, action)?.(pane) === true && pane.PluginCB(`on${action}`);
  });
  // This can run inside the hook of another action, which goes on at the cursor that Micro chose for it.
  if (all.includes(current)) activate(current);
  return hasSucceeded;
}

/** False if Micro has no word to complete. A plugin that cancels the completion does so to offer its own. */
export function completeWord(pane: BufPane): boolean {
  return !pane.PluginCB("preAutocomplete") || runAction(pane, "Autocomplete");
}

/** Language servers' clients and bookmarks hear of edits only through hooks such as this one. */
export function announceEdit(pane: BufPane): void {
  pane.PluginCB("onPaste");
}
