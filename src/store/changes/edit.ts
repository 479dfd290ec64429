// Prepares a working copy for `e>`, and removes one that the user only looked at.
import { failed, type Result } from "../../result";
import { isBlank } from "../../text/strings";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import {
  clearNameSteps,
  forgetRecordSteps,
  keepVersionSteps,
  recordStep,
  recoverySteps,
  writeCopyStep,
  type Step,
} from "../engine/steps";
import type { Snippet } from "../model/snippet";
import type { Side, Stash } from "../model/stash";
import { keeping, planSync, type Synced } from "./sync";

/** A working copy that is ready to be opened. `text` is what it holds. */
export interface Editable extends Synced {
  real: string;
  isNew?: true;
  /** Whether the working copy had to be created. */
  isCreated: boolean;
}

function planEdit(snippet: Snippet, keep: Side | undefined): Result<Plan<Editable>> {
  const { name, base, working, conflict, surprise } = snippet;
  if (surprise === "differ") {
    if (keep !== undefined) return planEdit(keeping(snippet, keep), undefined);
    return { failure: "copies differ", name, base: base.text ?? "", working: working.text ?? "" };
  }
  if (snippet.winner === undefined) {
    const steps = [...clearNameSteps(snippet), writeCopyStep(snippet, working, "", working.path)];
    return { value: { text: "", real: working.path, isNew: true, isCreated: true }, steps, panes: "sync" };
  }
  const plan = planSync(snippet, true);
  if (failed(plan)) return plan;
  // Record the working copy now, so that a later save can be recognised as resolving the conflict.
  if (conflict?.side === "base" && snippet.record === undefined)
    plan.steps.push(recordStep(snippet, working.text ?? ""));
  const text = conflict === undefined ? plan.value.text : (working.text ?? "");
  const value = { ...plan.value, text, real: working.real, isCreated: !working.exists };
  return { ...plan, value, reads: [working.real, ...(plan.reads ?? [])] };
}

/**
 * For a new name, this creates an empty working copy. That is not a snippet until it is saved with some text. If the
 * result is "copies differ", ask the user which to `keep`, and call again.
 */
export function prepareEdit(stash: Stash, name: string, keep?: Side): Result<Editable> {
  return change(stash, name, (snippet) => planEdit(snippet, keep));
}

function discardSteps(snippet: Snippet, created: string): Step[] {
  const { winner, base, working, record, conflict } = snippet;
  if (working.text === undefined) return [];
  if (winner === undefined) return working.text === created || isBlank(working.text) ? clearNameSteps(snippet) : [];
  const baseIsEnough = base.text === created || (winner === base && conflict === undefined);
  if (working.text !== created || !baseIsEnough) return [];
  return [
    ...recoverySteps(snippet),
    ...keepVersionSteps(snippet, record, base.text),
    { kind: "remove", path: working.path },
    ...forgetRecordSteps(snippet),
  ];
}

/**
 * Removes a working copy that `e>` had to create, if it still holds the text `created`. So looking at an import does
 * not make it the user's own.
 */
export function discardIfUnchanged(stash: Stash, name: string, created: string): Result<true> {
  return change(stash, name, (snippet): Plan<true> => ({ value: true, steps: discardSteps(snippet, created) }));
}
