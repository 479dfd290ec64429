import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import * as paste from "./paste";
import { pickSnippet } from "./shared/snippet-list";

export function run(pane: BufPane, query: string): Outcome {
  return pickSnippet(pane, query, "paste", { command: paste });
}
