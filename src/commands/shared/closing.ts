import { closePane } from "../../editor/panes";
import { panesShowing } from "../../editor/working-copy";
import { failed, type Result } from "../../result";
import { readCopy } from "../../store/model/copy";
import { whyUnsafe } from "../../store/model/name";
import type { Stash } from "../../store/model/stash";

/** Runs a change that takes the working copy away. Its panes close, and unsaved changes there refuse the change. */
export function closingWorkingCopy<T>(stash: Stash, name: string, change: () => Result<T>): Result<T> {
  const working = whyUnsafe(name) === undefined ? readCopy(stash, "working", name) : undefined;
  const panes = working === undefined || failed(working) ? [] : panesShowing(working.real);
  if (panes.some((pane) => pane.Buf.Modified())) {
    return { error: `"${name}" has unsaved changes: save or close its pane first` };
  }
  const result = change();
  if (!failed(result)) for (const pane of panes) closePane(pane);
  return result;
}
