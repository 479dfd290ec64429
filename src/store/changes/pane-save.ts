// What follows a save in the pane of a working copy. A shared stash syncs at once, so that git never commits half an
// edit.
import { failed, type Result } from "../../result";
import { attempt, type Attempt } from "../engine/change";
import type { Plan } from "../engine/plan";
import { keepVersionSteps, recordStep, type Step } from "../engine/steps";
import { inspectToRead, type Snippet } from "../model/snippet";
import { isShared, type Stash } from "../model/stash";
import { keeping, planSync, type Notice } from "./sync";

/** A pane whose file has changed. */
export interface Saver {
  /** The pane's text. If the file holds another, then some other program wrote it. */
  text: string;
  /** The pane's text when it was opened. */
  before: string;
  /** The text of its last save that was "written". */
  lastSynced?: string;
}

export interface SyncedSave {
  /** A sync "waits" if it would rewrite the file under the pane. */
  outcome: "written" | "waits" | "nothing to write" | "not saved";
  notice?: Notice;
}

/** Whether the saved text resolves a conflict in the base copy. The files cannot tell if that text is the recorded one. */
function resolvesConflict({ conflict, base, winner, working }: Snippet): boolean {
  return conflict === base && winner === working;
}

/**
 * The history gets the text from before the pane's first save. A save that the pane's next one replaces is left out, or
 * twenty saves would push out the whole history.
 */
function withHistory(snippet: Snippet, steps: Step[], { text, before, lastSynced }: Saver): Step[] {
  const isKept = (step: Step, wanted: string | undefined): boolean =>
    step.kind === "keep text" && step.bytes === wanted;
  if (lastSynced === undefined)
    return steps.some((step) => isKept(step, before)) ? steps : keepVersionSteps(snippet, before, text).concat(steps);
  // If both copies are one file, the save has overwritten the base copy, and only the record has the replaced text.
  const replaced = snippet.isOneFile ? snippet.record : snippet.base.text;
  return replaced === lastSynced ? steps.filter((step) => !isKept(step, lastSynced)) : steps;
}

function planSharedSave(snippet: Snippet, saver: Saver): Result<Plan<SyncedSave>> {
  const { base, working, record, isOneFile, surprise } = snippet;
  // What was saved just now is the newer text, whatever the files' times say.
  const plan = planSync(surprise === "differ" || resolvesConflict(snippet) ? keeping(snippet, "working") : snippet);
  if (failed(plan)) return plan;
  const { notice } = plan.value;
  const writes = (real: string): boolean => plan.steps.some(({ kind, path }) => kind === "write copy" && path === real);
  if (writes(working.real)) return { value: { outcome: "waits", notice }, steps: [] };
  const isWritten = isOneFile
    ? saver.text !== (saver.lastSynced ?? saver.before) && saver.text !== record
    : writes(base.real);
  if (!isWritten) return { ...plan, value: { outcome: "nothing to write", notice } };
  return { ...plan, value: { outcome: "written", notice }, steps: withHistory(snippet, plan.steps, saver) };
}

/**
 * In a stash that is not shared, a save is a draft until the next command. A blank record tells that command that the
 * working copy was saved after the conflict.
 */
function planDraft(snippet: Snippet): Plan<SyncedSave> {
  return { value: { outcome: "nothing to write" }, steps: resolvesConflict(snippet) ? [recordStep(snippet, "")] : [] };
}

export function syncSave(stash: Stash, name: string, saver: Saver): Result<Attempt<SyncedSave>> {
  const syncs = isShared(stash);
  const planner = (snippet: Snippet): Result<Plan<SyncedSave>> => {
    if (snippet.working.text !== saver.text) return { value: { outcome: "not saved" }, steps: [] };
    return syncs ? planSharedSave(snippet, saver) : planDraft(snippet);
  };
  if (syncs) return attempt(stash, name, planner);
  // A draft hardly ever has anything to write, and then it does not wait for the lock.
  const snippet = inspectToRead(stash, name);
  const trial = failed(snippet) ? undefined : planner(snippet);
  if (trial === undefined || failed(trial)) return { value: { outcome: "nothing to write" }, problem: undefined };
  return trial.steps.length === 0 ? { value: trial.value, problem: undefined } : attempt(stash, name, planner);
}
