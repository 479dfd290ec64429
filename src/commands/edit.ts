import type { BufPane } from "micro";
import { openFileAt } from "../editor/panes/open-file";
import type { Outcome } from "../editor/outcome";
import { openWorkingCopy } from "../editor/working-copy/open";
import type { SourceEntry } from "../library/library";
import { failed } from "../result";
import { prepareEdit } from "../store/changes/edit";
import { afterLast } from "../text/strings";
import { noticeText } from "./shared/notice";
import { withStash } from "./shared/with-stash";

export function run(pane: BufPane, name: string): Outcome {
  return withStash(`edit "${name}"`, (stash) => {
    const editable = prepareEdit(stash, name);
    if (failed(editable)) return editable;
    if (!openWorkingCopy(pane, name, editable.real, editable.text)) return `Did not open "${name}"`;
    const notice = noticeText(stash, name, editable.notice);
    return `Editing "${name}"${notice === "" ? ": Ctrl-S saves, Ctrl-Q closes" : notice}`;
  });
}

export function runOnEntry(pane: BufPane, { name, file, line }: SourceEntry): Outcome {
  const reason = openFileAt(pane, file, line);
  return reason === undefined
    ? `Editing "${name}" in ${afterLast(file, "/")}`
    : { failure: "cannot", deed: `edit "${name}"`, reason };
}
