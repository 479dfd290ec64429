import type { BufPane } from "micro";
import { openList } from "../editor/list/list";
import type { Outcome } from "../editor/outcome";
import { failed } from "../result";
import { listNames } from "../store/catalog";
import { describe, searchableText } from "../store/describe";
import { withStash } from "./with-stash";

/** Opens the list of snippets. Enter runs the action on the selected name. */
export function pickSnippet(
  pane: BufPane,
  query: string,
  verb: string,
  action: (pane: BufPane, name: string) => Outcome,
): Outcome {
  return withStash("list the snippets", "", (stash) => {
    const names = listNames(stash);
    if (failed(names)) return names;
    return openList(
      pane,
      {
        prompt: "stash",
        verb,
        labels: names,
        whenEmpty: "No snippets: select text, then s> NAME",
        read: (index) => describe(stash, names[index]),
        readText: (index) => searchableText(stash, names[index]),
        choose: (index, origin) => action(origin, names[index]),
      },
      query,
    );
  });
}
