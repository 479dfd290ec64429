// `l> [QUERY]` opens the list, in which Enter pastes.
import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import { pickSnippet } from "./listing/snippet-list";
import * as paste from "./paste";

export function run(pane: BufPane, query: string): Outcome {
  return pickSnippet(pane, query, "paste", { command: paste });
}
