// The hooks that are always set. None of them goes on firing while one types; hooks.ts sets the others as needed.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { noteCompletion } from "../bindings/cycling";
import { keepPiece, readPiece } from "../clips/recorder";
import { guarded } from "../outcome";
import { getReady } from "../preload";
import { intentOf } from "./actions";
import { beforeAction, isRepeat } from "./hooks";

let hasTyped = false;

function stand(hook: string, listener: (pane: BufPane) => unknown): void {
  _M[hook] = (pane: BufPane): boolean => isRepeat(hook, pane) || guarded(() => listener(pane)) !== false;
}

/** The first key that is typed in a buffer with sources sets off the reading of those. */
function awaitTyping({ Settings }: Buffer): void {
  if ((Settings["stash.sources"] ?? "") === "") return;
  stand("onRune", (pane) => {
    if (!getReady(pane)) return;
    hasTyped = true;
    _M.onRune = undefined;
  });
}

/** `onTextFile` runs whenever a pane may have come to show a working copy: those are `.txt` files. */
export function setStandingHooks(onTextFile: () => void): void {
  _M.onBufferOpen = (buffer: Buffer): void => {
    if (string.sub(buffer.Path, -4) === ".txt") guarded(onTextFile);
    // Stash's own buffers have no path, and must not set it off again.
    if (!hasTyped || buffer.Path !== "") awaitTyping(buffer);
  };
  _M.onBufferOptionChanged = (buffer: Buffer, option: string): void => {
    if (option === "stash.sources") awaitTyping(buffer);
  };
  _M.loadCount = ((_M.loadCount as number | undefined) ?? 0) + 1;
  // After `reload`, files are open already.
  if (_M.loadCount !== 1) onTextFile();
  for (const action of ["Copy", "Cut", "CopyLine", "CutLine"]) {
    // This takes the place of the hook that hooks.ts would make, so it tells those listeners first.
    stand(`pre${action}`, (pane) => {
      const mayRun = beforeAction(action, pane);
      if (mayRun) readPiece(intentOf(action, pane), pane);
      return mayRun;
    });
    stand(`on${action}`, (pane) => {
      keepPiece(pane);
    });
  }
  for (const action of ["Autocomplete", "CycleAutocompleteBack"]) {
    stand(`on${action}`, (pane) => {
      noteCompletion(pane);
    });
  }
}
