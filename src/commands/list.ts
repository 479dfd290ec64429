import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";
import type * as Paste from "./paste";
import { pickSnippet } from "./pick";

export function run(pane: BufPane, query: string): Outcome {
  return pickSnippet(pane, query, "paste", (origin, name) => (require("./paste") as typeof Paste).run(origin, name));
}
