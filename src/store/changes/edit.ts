// Making a working copy ready to be opened, and taking away one that was never given a text.
import { failed, type Result } from "../../result";
import { isBlank } from "../../text/strings";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import { clearNameSteps, recordStep, writeCopyStep } from "../engine/steps";
import type { Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { planSync, type Synced } from "./sync";

/** `text` is what the working copy then holds. */
export interface Editable extends Synced {
  real: string;
  isNew?: true;
}

function planEdit(snippet: Snippet): Result<Plan<Editable>> {
  const { working, conflict } = snippet;
  if (snippet.winner === undefined) {
    const steps = [...clearNameSteps(snippet), writeCopyStep(snippet, working, "", working.path)];
    return { value: { text: "", real: working.path, isNew: true }, steps, panes: "sync" };
  }
  const plan = planSync(snippet, true);
  if (failed(plan)) return plan;
  // Without a record, the save that resolves a conflict could not be told from the text before it.
  if (conflict?.side === "base" && snippet.record === undefined)
    plan.steps.push(recordStep(snippet, working.text ?? ""));
  const text = conflict === undefined ? plan.value.text : (working.text ?? "");
  return { ...plan, value: { ...plan.value, text, real: working.real }, reads: [working.real, ...(plan.reads ?? [])] };
}

/** For a free name the working copy is empty, and the name stays free. */
export function prepareEdit(stash: Stash, name: string): Result<Editable> {
  return change(stash, name, planEdit);
}

export function discardIfEmpty(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Plan<true> => {
    const { winner, working } = snippet;
    const isAbandoned = winner === undefined && working.text !== undefined && isBlank(working.text);
    return { value: true, steps: isAbandoned ? clearNameSteps(snippet) : [] };
  });
}
