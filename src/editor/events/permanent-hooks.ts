// The few hooks that are always set. None keeps firing while the user types. hooks.ts sets the others on demand.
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
  /** A key was typed while some buffer has sources. Returning true stops these calls until another file is opened. */
  onTyping: (pane: BufPane) => boolean;
  /** These two run at each cursor, around Copy, Cut, CopyLine and CutLine. */
  beforeCopy: (intent: Intent, pane: BufPane) => void;
  afterCopy: (pane: BufPane) => void;
  afterCompletion: (pane: BufPane) => void;
}

let hasTyped = false;

/** The listener cancels the action by returning false. */
function setHook(hook: string, listener: (pane: BufPane) => unknown): void {
  _M[hook] = (pane: BufPane): boolean => isRepeat(hook, pane) || guarded(() => listener(pane)) !== false;
}

function awaitTyping({ Settings }: Buffer, { onTyping }: PermanentListeners): void {
  if ((Settings["stash.sources"] ?? "") === "") return;
  setHook("onRune", (pane) => {
    if (!onTyping(pane)) return;
    hasTyped = true;
    _M.onRune = undefined;
  });
}

export function setPermanentHooks(listeners: PermanentListeners): void {
  const { onTextFile, beforeCopy, afterCopy, afterCompletion } = listeners;
  _M.onBufferOpen = (buffer: Buffer): void => {
    if (string.sub(buffer.Path, -4) === ".txt") guarded(onTextFile);
    // Stash's scratch buffers have no path. Opening one must not set the hook for typing again.
    if (!hasTyped || buffer.Path !== "") awaitTyping(buffer, listeners);
  };
  _M.onBufferOptionChanged = (buffer: Buffer, option: string): void => {
    if (option === "stash.sources") awaitTyping(buffer, listeners);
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
