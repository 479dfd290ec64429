import type { BufPane } from "micro";
import { openList } from "../../editor/list/list";
import type { Outcome } from "../../editor/outcome";
import { failed } from "../../result";
import { bulkReader } from "../../store/queries/texts";
import { listNames } from "../../store/queries/names";
import { describe } from "../../store/queries/describe";
import { withStash } from "./with-stash";

/** Opens the list of snippets. Enter runs the action on the selected name. */
export function pickSnippet(
  pane: BufPane,
  query: string,
  verb: string,
  action: (pane: BufPane, name: string) => Outcome,
): Outcome {
  return withStash("list the snippets", (stash) => {
    const names = listNames(stash);
    if (failed(names)) return names;
    const readText = bulkReader(stash);
    return openList(
      pane,
      {
        prompt: "stash",
        verb,
        labels: names,
        whenEmpty: "No snippets: select text, then s> NAME",
        read: (index) => describe(stash, names[index]),
        readText: (index) => readText(names[index]),
        choose: (index, origin) => action(origin, names[index]),
      },
      query,
    );
  });
}
