// `m> NAME` asks for a new name, and renames the snippet.
import type { BufPane } from "micro";
import { refreshList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { askForText } from "../editor/panes/prompts";
import { renameUse } from "../library/recent";
import { failed, type Failure } from "../result";
import { rename } from "../store/changes/rename";
import { inspect, unknown } from "../store/model/snippet";
import { spelledAsOnDisk } from "../store/model/spelling";
import type { Stash } from "../store/model/stash";
import { hasSnippet } from "../store/queries/names";
import { lastIndexOf } from "../text/native";
import { afterLast } from "../text/strings";
import { withStash } from "./running/with-stash";

/** An answer that ends in a slash is a folder to move the snippet into. */
function renameTo(name: string, answer: string): Outcome {
  const newName = answer.endsWith("/") ? answer + afterLast(name, "/") : answer;
  if (newName === name) return `"${name}" keeps its name`;
  return withStash(`rename "${name}"`, (stash) => {
    const oldName = spelledAsOnDisk(stash, name);
    const result = rename(stash, name, newName);
    if (failed(result)) return result;
    const renamed = spelledAsOnDisk(stash, newName);
    const note = renamed === newName ? "" : ": this disk keeps a folder's spelling";
    if (renamed === oldName) return `"${oldName}" keeps its name${note}`;
    renameUse(stash, oldName, renamed);
    refreshList({ key: oldName, newName: renamed });
    return `Renamed "${oldName}" to "${renamed}"${note}`;
  });
}

/** Why there is no snippet to rename. `m> old new`, typed as for `mv`, gets a special message. */
function refusal(stash: Stash, name: string): Failure {
  for (let space = lastIndexOf(name, " "); space > 0; space = lastIndexOf(name.slice(0, space), " ")) {
    if (hasSnippet(stash, name.slice(0, space))) return { failure: "two names", name: name.slice(0, space) };
  }
  return unknown(name);
}

export function run(_pane: BufPane, name: string): Outcome {
  return withStash(`rename "${name}"`, (stash) => {
    const snippet = inspect(stash, name);
    if (failed(snippet)) return snippet;
    if (snippet.winner === undefined) return refusal(stash, name);
    askForText("New name: ", name, (newName) => renameTo(name, newName));
    return undefined;
  });
}
