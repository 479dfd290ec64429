import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import { openWorkingCopy, showChange } from "../editor/working-copy";
import { failed } from "../result";
import { prepareEdit } from "../store/changes/save";
import { noticeOf, withStash } from "./shared/with-stash";

export function run(pane: BufPane, name: string): Outcome {
  return withStash("edit", name, (stash) => {
    const synced = prepareEdit(stash, name);
    if (failed(synced)) return synced;
    showChange(synced);
    openWorkingCopy(pane, name, synced);
    const notice = noticeOf(stash, name, synced);
    return `Editing "${name}"${notice === "" ? ": Ctrl-S saves, Ctrl-Q closes" : notice}`;
  });
}
