// Making a snippet's two copies equal.
import { failed, type Result } from "../../result";
import { attempt, type Attempt } from "../engine/change";
import type { Plan } from "../engine/plan";
import { keepVersionSteps, recordStep, recoverySteps, writeCopyStep } from "../engine/steps";
import { currentText, type Snippet } from "../model/snippet";
import type { Side, Stash } from "../model/stash";

/** What to tell the user about a sync. */
export type Notice =
  | { about: "blank" | "displaced" | "differ"; winner: Side }
  | { about: "conflict"; path: string; isInText: boolean }
  | { about: "markers" }
  | { about: "recovered" };

export interface Synced {
  text: string;
  notice?: Notice;
}

function noticeOf({ conflict, mayConflict, surprise, winner, backups }: Snippet): Notice | undefined {
  if (conflict !== undefined) return { about: "conflict", path: conflict.path, isInText: conflict === winner };
  if (mayConflict === true) return { about: "markers" };
  if (surprise !== undefined && winner !== undefined) return { about: surprise, winner: winner.side };
  return backups.some((backup) => backup.torn) ? { about: "recovered" } : undefined;
}

/** The snippet with its question settled: this copy wins, and the other's text becomes a version. */
export function keeping(snippet: Snippet, side: Side): Snippet {
  const settled: Snippet = { ...snippet, winner: snippet[side], surprise: "displaced" };
  // In Lua, a field that is undefined would not overwrite one that is spread.
  settled.conflict = undefined;
  return settled;
}

/**
 * `refresh` is for `e>`. The working copy is then also created if it is missing, and rewritten if it is not UTF-8 with
 * LF.
 */
export function planSync(snippet: Snippet, refresh = false): Result<Plan<Synced>> {
  const text = currentText(snippet);
  if (failed(text)) return text;
  const { base, working, record, winner = base } = snippet;
  const steps = recoverySteps(snippet);
  const plan: Plan<Synced> = { value: { text, notice: noticeOf(snippet) }, steps, panes: "sync" };
  if (snippet.conflict !== undefined || !(working.exists || refresh)) return plan;

  const loser = winner === base ? working : base;
  const writesBase = base.text !== text;
  const writesWorking = (refresh ? working.bytes : working.text) !== text;
  if (record !== loser.text) steps.push(...keepVersionSteps(snippet, record, text));
  steps.push(...keepVersionSteps(snippet, loser.text, text));
  if (writesBase) steps.push(writeCopyStep(snippet, base, text));
  if (writesWorking) steps.push(writeCopyStep(snippet, working, text));
  if (record !== text && snippet.mayConflict !== true) steps.push(recordStep(snippet, text));
  return { ...plan, reads: writesBase || writesWorking ? [winner.real] : [] };
}

/** Like `planSync`, but writes nothing if only the files' times say which copy wins. */
function planPaste(snippet: Snippet): Result<Plan<Synced>> {
  const plan = planSync(snippet);
  return failed(plan) || snippet.surprise !== "differ" ? plan : { value: plan.value, steps: [] };
}

/** Syncs a snippet for pasting, or after its pane has closed. The text is returned even if the copies could not be written. */
export function sync(stash: Stash, name: string): Result<Attempt<Synced>> {
  return attempt(stash, name, planPaste);
}
