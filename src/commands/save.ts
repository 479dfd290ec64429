// `s> NAME` saves the selection, or the cursor's line, as a new snippet.
import type { BufPane } from "micro";
import { quoted } from "../command-line";
import { chosenText } from "../editor/buffers/cursors";
import { refreshList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { askForText } from "../editor/panes/prompts";
import { failed } from "../result";
import { save } from "../store/changes/save";
import { withStash } from "./running/with-stash";

function saveAs(name: string, text: string): Outcome {
  return withStash(`save "${name}"`, (stash) => {
    const saved = save(stash, name, text);
    if (failed(saved)) return saved;
    refreshList();
    return `Saved "${name}": p> ${quoted(name)} pastes it`;
  });
}

/** If `name` is empty, this asks for one, starting from `offered`. */
export function saveText(name: string, text: string, offered = ""): Outcome {
  if (name !== "") return saveAs(name, text);
  askForText("Save snippet as: ", offered, (answer) => saveAs(answer, text));
  return undefined;
}

export function run(pane: BufPane, name: string): Outcome {
  return saveText(name, chosenText(pane.Buf));
}
