import type { BufPane } from "micro";
import type { Outcome } from "../editor/outcome";

export function run(pane: BufPane): Outcome {
  pane.HelpCmd(["stash"]);
  return undefined;
}
