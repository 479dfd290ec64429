// The hooks that are always set. None of them fires while one types; hooks.ts sets the others as needed.
import type { BufPane } from "micro";
import { keepPiece, readPiece } from "../clips/drafts";
import { guarded } from "../outcome";
import { intentOf } from "./actions";
import { noteCompletion } from "./cycling";
import { beforeAction, isRepeat } from "./hooks";
function stand(hook: string, listener: (pane: BufPane) => unknown): void {
  _M[hook] = (pane: BufPane): boolean => isRepeat(hook, pane) || guarded(() => listener(pane)) !== false;
}

export function setStandingHooks(): void {
  _M.loadCount = ((_M.loadCount as number | undefined) ?? 0) + 1;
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
