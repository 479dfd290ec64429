// The few hooks that are always set. Only suggestions keep one firing while the user types. hooks.ts sets the
// others on demand.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { guarded } from "../outcome";
import { intentOf, type Intent } from "./actions";
import { beforeAction, isRepeat } from "./hooks";

/**
 * What the features do at these hooks. main.ts fills it in, so that events/ imports no feature.
 * @noSelf
 */
export interface PermanentListeners {
  /** A `.txt` file has been opened, which may be a working copy. */
  onTextFile: () => void;
  /** A character or Backspace was typed in a text pane. Returning false stops these calls until the next change. */
  onTyping: (pane: BufPane, changes: Changes) => boolean;
  /** These two run at each cursor, around Copy, Cut, CopyLine and CutLine. */
  beforeCopy: (intent: Intent, pane: BufPane) => void;
  afterCopy: (pane: BufPane) => void;
  afterCompletion: (pane: BufPane) => void;
}

/** What has happened since a key was last typed. The listener clears what it has dealt with. */
export interface Changes {
  /** A command or an opened file, which may have changed bindings, options or snippets. */
  hasAny: boolean;
  /** A buffer has got sources. */
  hasSources: boolean;
}

const changes: Changes = { hasAny: true, hasSources: false };
const TYPING_HOOKS = ["onRune", "onBackspace"];
let onTyping: PermanentListeners["onTyping"];

/** The listener cancels the action by returning false. */
function setHook(hook: string, listener: (pane: BufPane) => unknown): void {
  _M[hook] = (pane: BufPane): boolean => isRepeat(hook, pane) || guarded(() => listener(pane)) !== false;
}

function afterTyping(pane: BufPane): void {
  if (pane.Buf.Type.Scratch || onTyping(pane, changes)) return;
  for (const hook of TYPING_HOOKS) _M[hook] = undefined;
}

/** Has the next typed key look for what has changed. */
export function awaitTyping(buffer?: Buffer): void {
  changes.hasAny = true;
  changes.hasSources ||= (buffer?.Settings["stash.sources"] ?? "") !== "";
  for (const hook of TYPING_HOOKS) setHook(hook, afterTyping);
}

export function setPermanentHooks(listeners: PermanentListeners): void {
  const { onTextFile, beforeCopy, afterCopy, afterCompletion } = listeners;
  onTyping = listeners.onTyping;
  awaitTyping();
  setHook("onCommandMode", () => {
    awaitTyping();
  });
  _M.onBufferOpen = (buffer: Buffer): void => {
    if (string.sub(buffer.Path, -4) === ".txt") guarded(onTextFile);
    // Stash's scratch buffers have no path, and opening one changes nothing.
    if (changes.hasAny || buffer.Path !== "") awaitTyping(buffer);
  };
  _M.onBufferOptionChanged = (buffer: Buffer, option: string): void => {
    if (string.sub(option, 1, 5) === "stash") awaitTyping(option === "stash.sources" ? buffer : undefined);
  };
  _M.loadCount = ((_M.loadCount as number | undefined) ?? 0) + 1;
  // After Micro's command `reload`, files are open already and get no `onBufferOpen`.
  if (_M.loadCount !== 1) onTextFile();
  for (const action of ["Copy", "Cut", "CopyLine", "CutLine"]) {
    // This hook hides the `preCopy` that hooks.ts would provide, so it calls the listeners of hooks.ts first.
    setHook(`pre${action}`, (pane) => {
      const mayRun = beforeAction(action, pane);
      if (mayRun) beforeCopy(intentOf(action, pane), pane);
      return mayRun;
    });
    setHook(`on${action}`, afterCopy);
  }
  for (const action of ["Autocomplete", "CycleAutocompleteBack"]) setHook(`on${action}`, afterCompletion);
}
