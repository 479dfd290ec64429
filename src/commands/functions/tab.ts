// The bindable functions `tab` and `expand`. Each carries out what tab/plan.ts decides.
import type { BufPane } from "micro";
import { completeWord } from "../../editor/events/actions";
import { report } from "../../editor/outcome";
import { moveOrEnd, stopViewIn } from "../../editor/template/keys";
import { failed, type Result } from "../../result";
import { planTab } from "../../tab/plan";
import { nameAtCursors, replaceName, type AtCursors } from "../pasting/name-at-cursors";

export function pressTab(pane: BufPane, key: "tab" | "expand"): boolean {
  const lookUp: { isDone?: true; result?: Result<AtCursors> } = {};
  const plan = planTab(key, stopViewIn(pane), () => {
    if (lookUp.isDone === undefined) [lookUp.isDone, lookUp.result] = [true, nameAtCursors(pane, key === "tab")];
    return failed(lookUp.result) ? undefined : lookUp.result;
  });
  if (moveOrEnd(pane, plan)) return true;
  if (failed(lookUp.result)) report(lookUp.result);
  if (plan.kind !== "expand" && plan.kind !== "complete first") return false;
  if (plan.kind === "expand" || !completeWord(pane)) replaceName(pane, plan.found);
  return true;
}
