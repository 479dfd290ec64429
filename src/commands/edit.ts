// `e> NAME` opens a snippet's working copy.
import type { BufPane } from "micro";
import { libraryOf } from "../editor/library";
import type { Outcome } from "../editor/outcome";
import { openFileAt } from "../editor/panes/open-file";
import { screenWidth } from "../editor/panes/panes";
import { ask, roomForQuestion } from "../editor/panes/prompts";
import { openWorkingCopy } from "../editor/working-copy/open";
import type { SourceEntry } from "../library/library";
import { lookUp } from "../library/look-up";
import { failed } from "../result";
import { prepareEdit } from "../store/changes/edit";
import { spelledAsOnDisk } from "../store/model/spelling";
import type { Side, Stash } from "../store/model/stash";
import { widthOf } from "../text/display";
import { afterLast } from "../text/strings";
import { watcherFor } from "./editing/saving";
import { noticeText } from "./messages/notice";
import { whichCopyQuestion } from "./messages/which-copy";
import { withStash } from "./running/with-stash";

const ABOUT_STOPS = ", t> makes a stop";

/** What a new snippet of this name would hide from `p>`: a new `for` hides `go/for` in a Go file. */
function hiddenBy({ Buf: buffer }: BufPane, stash: Stash, name: string): string | undefined {
  const library = libraryOf(buffer, stash);
  const meaning = failed(library) ? library : lookUp(library, name);
  if (failed(meaning)) return undefined;
  return typeof meaning === "string" ? meaning : `the one in ${afterLast(meaning.file, "/")}`;
}

function edit(pane: BufPane, typed: string, keep?: Side): Outcome {
  return withStash(`edit "${typed}"`, (stash) => {
    const name = spelledAsOnDisk(stash, typed);
    const editable = prepareEdit(stash, name, keep);
    if (failed(editable) && editable.failure === "copies differ") {
      const question = whichCopyQuestion(editable.base, editable.working, roomForQuestion());
      ask(question, (yes) => edit(pane, name, yes ? "base" : "working"));
      return undefined;
    }
    if (failed(editable)) return editable;
    const { real, text, isNew = false, isCreated } = editable;
    const hidden = isNew ? hiddenBy(pane, stash, name) : undefined;
    const watcher = watcherFor(stash, name, text, isCreated);
    if (!openWorkingCopy(pane, name, real, text, watcher)) {
      watcher.onClosed();
      return `Did not open "${name}"`;
    }
    const note = hidden === undefined ? noticeText(stash, name, editable.notice) : ` will hide ${hidden}`;
    const message = `${isNew ? "New snippet" : "Editing"} "${name}"${note === "" ? ": Ctrl-S saves, Ctrl-Q closes" : note}`;
    return note === "" && widthOf(message + ABOUT_STOPS) <= screenWidth() ? message + ABOUT_STOPS : message;
  });
}

export function run(pane: BufPane, typed: string): Outcome {
  return edit(pane, typed);
}

/** A source's entry has no working copy, so this opens the source's file at the entry. */
export function runOnEntry(pane: BufPane, { name, file, line }: SourceEntry): Outcome {
  const reason = openFileAt(pane, file, line);
  return reason === undefined
    ? `Editing "${name}" in ${afterLast(file, "/")}`
    : { failure: "cannot", action: `edit "${name}"`, reason };
}
