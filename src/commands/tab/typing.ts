// What Stash does at a typed key: it suggests if a key is bound to `lua:stash.tab`, and otherwise gets its sources ready.
import * as micro from "micro";
import type { BufPane } from "micro";
import { isTabBound, rereadBindings } from "../../editor/bindings/bound-keys";
import { groupOf } from "../../editor/buffers/colour-groups";
import { inSlices, isDone, type Task } from "../../editor/events/deferred";
import type { Changes } from "../../editor/events/permanent-hooks";
import { preloadSources } from "../../editor/preload";
import { prepareToDraw } from "../../editor/suggestion/overlay";
import type { Pause } from "../../pause";
import { pop } from "../../stack";
import { suggestAfterKey } from "./suggesting";

const SLICE_SECONDS = 0.002;

let warmUp: Task | undefined;
/** The last key that was typed while warming up, and where it left the cursor. */
let early: { pane: BufPane; X: number; Y: number } | undefined;

/** Returns whether to be called at the next key too. */
function respond(pane: BufPane, changes: Changes, isJustTyped: boolean): boolean {
  const { hasAny } = changes;
  if (hasAny) rereadBindings();
  const isBound = isTabBound(pane);
  if (isBound && isJustTyped) suggestAfterKey(pane, hasAny);
  changes.hasAny &&= !isJustTyped;
  // A suggestion reads the sources itself.
  changes.hasSources &&= !((isBound && pane.Buf.Settings["stash.suggest"] !== false) || preloadSources(pane));
  return isBound || changes.hasSources;
}

/** Compiling Stash takes 100 ms, and each of the first uses up to 10 ms. At the first key, they would hold it up. */
function startWarmingUp(pane: BufPane, changes: Changes): Task {
  const firstUses: (() => unknown)[] = [];
  const work = (pause: Pause): undefined => {
    const isMentioned = rereadBindings();
    pause();
    if (!isMentioned || !isTabBound(pane)) return;
    firstUses.push(
      () => prepareToDraw(pane),
      () => groupOf("faint"),
    );
    while (compileNext()) pause();
  };
  const afterSlice = (hasEnded: boolean): void => {
    // These open buffers, whose hooks in other plugins cannot run inside the work's coroutine.
    pop(firstUses)?.();
    if (!hasEnded || early === undefined || micro.CurPane() !== early.pane) return;
    const { X, Y } = early.pane.Cursor;
    respond(early.pane, changes, X === early.X && Y === early.Y);
  };
  return inSlices({ sliceSeconds: SLICE_SECONDS, work, afterSlice });
}

export function afterTyping(pane: BufPane, changes: Changes): boolean {
  warmUp ??= startWarmingUp(pane, changes);
  if (isDone(warmUp)) return respond(pane, changes, true);
  early = { pane, X: pane.Cursor.X, Y: pane.Cursor.Y };
  return true;
}
