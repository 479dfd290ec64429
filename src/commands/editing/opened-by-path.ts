// Finds the working copies that were opened as ordinary files, so that saving those syncs a shared stash too.
import { childOf, isInside, parentOf, relativeTo, resolve } from "../../disk/path";
import { listen } from "../../editor/events/hooks";
import { allPanes } from "../../editor/panes/panes";
import { currentStash } from "../../editor/stash";
import { watchOpenedByPath } from "../../editor/working-copy/watch";
import { failed } from "../../result";
import { EXTENSION, whyUnsafe } from "../../store/model/name";
import type { Stash } from "../../store/model/stash";
import { afterLast } from "../../text/strings";
import { watcherFor } from "./saving";

/** The snippet whose working copy a file is, by its path or by the target of that. */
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
    if (name !== undefined && whyUnsafe(name) === undefined) watchOpenedByPath(buffer, watcherFor(stash, name));
  }
}

let stopWaiting: (() => void) | undefined;

/** A `.txt` file has been opened. Starting Micro must not look at the stash, so the first edit asks whose it is. */
export function awaitFirstEdit(): void {
  stopWaiting ??= listen({
    onBeforeTextEvent: () => {
      stopWaiting?.();
      stopWaiting = undefined;
      watchOpenWorkingCopies();
    },
  });
}
