import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import { askForText } from "../editor/panes/prompts";
import { renameUse } from "../library/recent";
import { failed } from "../result";
import { rename } from "../store/changes/rename";
import { inspect, unknown } from "../store/model/snippet";
import { withStash } from "./shared/with-stash";

function renameTo(name: string, newName: string): Outcome {
  if (newName === name) return `"${name}" keeps its name`;
  return withStash(`rename "${name}"`, (stash) => {
    const renamed = rename(stash, name, newName);
    if (failed(renamed)) return renamed;
    renameUse(stash, name, newName);
    return `Renamed "${name}" to "${newName}"`;
  });
}

export function run(_pane: BufPane, name: string): Outcome {
  return withStash(`rename "${name}"`, (stash) => {
    const snippet = inspect(stash, name);
    if (failed(snippet)) return snippet;
    if (snippet.winner === undefined) return unknown(name);
    askForText("New name: ", name, (newName) => renameTo(name, newName));
    return undefined;
  });
}
