// Finds working copies that were opened as ordinary files and not by `e>`, so that saving them syncs a shared stash
// too.
import { childOf, isInside, parentOf, relativeTo, resolve } from "../../disk/path";
import { listen } from "../../editor/events/hooks";
import { allPanes } from "../../editor/panes/panes";
import { currentStash } from "../../editor/stash";
import { watchOpenedByPath } from "../../editor/working-copy/watch";
import { failed } from "../../result";
import { EXTENSION, whyUnsafe } from "../../store/model/name";
import type { Stash } from "../../store/model/stash";
import { afterLast } from "../../text/strings";
import { textToSave, watcherFor } from "./saving";

/** The name of the snippet whose working copy is at this path, or is what this path links to. */
function nameAt({ fs, roots }: Stash, path: string): string | undefined {
  const folder = resolve(fs, parentOf(path));
  const paths = [failed(folder) ? folder : childOf(folder, afterLast(path, "/")), resolve(fs, path)];
  const inside = paths.find((one) => !failed(one) && isInside(one, roots.working) && one.endsWith(EXTENSION));
  return typeof inside === "string" ? relativeTo(roots.working, inside).slice(0, -EXTENSION.length) : undefined;
}

function watchOpenWorkingCopies(): void {
  const stash = currentStash();
  if (failed(stash)) return;
  for (const { Buf: buffer } of allPanes()) {
    const name = buffer.Path.endsWith(EXTENSION) ? nameAt(stash, buffer.AbsPath) : undefined;
    if (name !== undefined && whyUnsafe(name) === undefined)
      watchOpenedByPath(buffer, watcherFor(stash, name, textToSave(buffer)));
  }
}

let stopWaiting: (() => void) | undefined;

/**
 * Called when a `.txt` file is opened. Starting Micro must not touch the stash, so whether the file is a working copy
 * is only checked at the first edit.
 */
export function awaitFirstEdit(): void {
  stopWaiting ??= listen({
    onBeforeTextEvent: () => {
      stopWaiting?.();
      stopWaiting = undefined;
      watchOpenWorkingCopies();
    },
  });
}
