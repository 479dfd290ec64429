// Micro's action names, grouped by what they are meant to do: their intent. The features see only intents.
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
  // Micro binds Tab to `Autocomplete|IndentSelection|InsertTab`, and Shift-Tab to the three opposites.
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
  "delete line": "DeleteLine",
  // The last is Alt-/, which belongs to Micro's own plugin `comment`.
  "line action": "Duplicate DuplicateLine MoveLinesDown MoveLinesUp CommentComment",
  "add cursor": "MouseMultiCursor SpawnMultiCursor SpawnMultiCursorDown SpawnMultiCursorSelect SpawnMultiCursorUp",
  save: "Save SaveAs",
  "save all": "SaveAll",
  close: "Quit",
  "force close": "ForceQuit",
  exit: "QuitAll",
  // The final space adds the empty name, which is what Micro calls the action of a `command:` binding.
  command: "CommandMode ",
};

/** "stash" is one of Stash's bindable functions, and "plugin" is a function of another plugin. */
export type Intent = keyof typeof NAMES | "stash" | "plugin" | "other";

const intents: Record<string, Intent | undefined> = {};
for (const [intent, names] of pairs(NAMES)) for (const name of split(names, " ")) intents[name] = intent;

function methodOf(pane: BufPane, action: string): ((this: void, pane: BufPane) => boolean) | undefined {
  return (pane as unknown as Record<string, (this: void, pane: BufPane) => boolean>)[action];
}

/** A built-in action is a method of the pane. The action of `lua:stash.tab` is called `StashTab`. */
export function intentOf(action: string, pane: BufPane): Intent {
  if (action.startsWith("Stash")) return "stash";
  return (intents[action] ??= methodOf(pane, action) === undefined ? "plugin" : "other");
}

const MAY_SAVE: Intent[] = ["save", "save all", "close", "force close", "exit", "command", "plugin"];

/**
 * Whether an action can save a file. Commands, quitting and other plugins can all do so without `onSave` being called.
 */
export function maySave(intent: Intent | undefined): boolean {
  return intent !== undefined && MAY_SAVE.includes(intent);
}

export function isCut(intent: Intent): boolean {
  return intent === "cut" || intent === "cut line";
}

/**
 * Runs an action as Micro would for a key: at each cursor, each time with its `on…` hook. The `pre…` hook is not
 * called.
 */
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
  // This can run inside the hook of another action, which expects the cursor that Micro chose to be current still.
  if (all.includes(current)) activate(current);
  return hasSucceeded;
}

/** Offers the word to the plugins that complete words in their own hook. One that cancels is taken to have done so. */
export function isLeftToMicro(pane: BufPane): boolean {
  return pane.PluginCB("preAutocomplete");
}

/** Whether another plugin has that hook. What it will do cannot be known beforehand. */
export function hasCompletingPlugin(): boolean {
  for (const [, plugin] of pairs(_G as Record<string, unknown>)) {
    if (
      plugin !== _M &&
      type(plugin) === "table" &&
      rawget(plugin as Record<string, unknown>, "preAutocomplete") !== undefined
    )
      return true;
  }
  return false;
}

/** Returns false if neither a plugin nor Micro has a word to complete. */
export function completeWord(pane: BufPane): boolean {
  return !isLeftToMicro(pane) || runAction(pane, "Autocomplete");
}

/**
 * Tells other plugins that Stash has edited the pane. Language clients and bookmarks notice edits only by such hooks.
 */
export function announceEdit(pane: BufPane): void {
  pane.PluginCB("onPaste");
}
