// `r> NAME` removes a snippet. For a snippet that is already removed, it offers to erase the history.
import type { BufPane } from "micro";
import { quoted } from "../command-line";
import { refreshList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { askYesOrNo } from "../editor/panes/prompts";
import { forgetUse } from "../library/recent";
import { failed } from "../result";
import { erase, remove } from "../store/changes/remove";
import { withStash } from "./running/with-stash";

function eraseForGood(name: string): Outcome {
  return withStash(`erase "${name}"`, (stash) => {
    const erased = erase(stash, name);
    if (failed(erased)) return erased;
    forgetUse(stash, name);
    refreshList({ key: name });
    return `Erased "${name}" for good`;
  });
}

export function run(_pane: BufPane, name: string): Outcome {
  return withStash(`remove "${name}"`, (stash) => {
    const removal = remove(stash, name);
    if (failed(removal)) return removal;
    if (removal === "already removed") {
      askYesOrNo("Erase for good the history of", `"${name}"`, (yes) =>
        yes ? eraseForGood(name) : `Kept the history of "${name}"`,
      );
      return undefined;
    }
    // Without a history there will be no second `r>`, so the name leaves the recent names now.
    if (stash.historyLimit === 0) forgetUse(stash, name);
    refreshList({ key: name });
    const canComeBack = removal === "removed" && stash.historyLimit > 0;
    return `Removed "${name}"${canComeBack ? `: u> ${quoted(name)} brings it back` : ""}`;
  });
}
