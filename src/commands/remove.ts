import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import { askYesOrNo } from "../editor/prompts";
import { failed } from "../result";
import { erase, remove } from "../store/changes/remove";
import { quoted } from "../text/command-line";
import { withStash } from "./shared/with-stash";

function eraseForGood(name: string): Outcome {
  return withStash(`erase "${name}"`, (stash) => {
    const erased = erase(stash, name);
    return failed(erased) ? erased : `Erased "${name}" for good`;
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
    const canComeBack = removal === "removed" && stash.historyLimit > 0;
    return `Removed "${name}"${canComeBack ? `: u> ${quoted(name)} brings it back` : ""}`;
  });
}
