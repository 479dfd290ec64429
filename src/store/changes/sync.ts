// Making a snippet's two copies equal.
import { failed, type Result } from "../../result";
import { attempt, type Attempt } from "../engine/change";
import type { Plan } from "../engine/plan";
import { keepVersionSteps, recordStep, recoverySteps, writeCopyStep } from "../engine/steps";
import type { Copy } from "../model/copy";
import { currentText, type Snippet } from "../model/snippet";
import type { Side, Stash } from "../model/stash";
import { hasConflict } from "../model/winner";

/** What to tell the user about a sync. */
export type Notice =
  | { about: "blank" | "displaced" | "differ"; winner: Side }
  | { about: "conflict"; path: string; isInText: boolean }
  | { about: "recovered" };

export interface Synced {
  text: string;
  notice?: Notice;
}

function noticeOf({ conflict, surprise, winner, backups }: Snippet): Notice | undefined {
  if (conflict !== undefined) return { about: "conflict", path: conflict.path, isInText: conflict === winner };
  if (surprise !== undefined && winner !== undefined) return { about: surprise, winner: winner.side };
  return backups.some((backup) => backup.torn) ? { about: "recovered" } : undefined;
}

/** Once copies that "differ" are made equal, the loser's text is in the history, so the notice becomes "displaced". */
function noticeAfterWriting(notice: Notice | undefined): Notice | undefined {
  return notice?.about === "differ" ? { ...notice, about: "displaced" } : notice;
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
  const plan: Plan<Synced> = { value: { text, notice: noticeAfterWriting(noticeOf(snippet)) }, steps, panes: "sync" };
  if (snippet.conflict !== undefined || !(working.exists || refresh)) return plan;

  const loser = winner === base ? working : base;
  const writesBase = base.text !== text;
  const writesWorking = (refresh ? working.bytes : working.text) !== text;
  if (record !== loser.text) steps.push(...keepVersionSteps(snippet, record, text));
  steps.push(...keepVersionSteps(snippet, loser.text, text));
  if (writesBase) steps.push(writeCopyStep(snippet, base, text));
  if (writesWorking) steps.push(writeCopyStep(snippet, working, text));
  if (record !== text && !hasConflict(text, record)) steps.push(recordStep(snippet, text));
  return { ...plan, reads: writesBase || writesWorking ? [winner.real] : [] };
}

/** Like `planSync`, but writes nothing if only the files' times say which copy wins. */
function planPaste(snippet: Snippet): Result<Plan<Synced>> {
  const plan = planSync(snippet);
  if (failed(plan) || snippet.surprise !== "differ") return plan;
  return { value: { text: plan.value.text, notice: noticeOf(snippet) }, steps: [] };
}

/** The state of the pane in which a working copy was saved. */
export interface Saver {
  isOpen: boolean;
  /**
   * The text of the pane's previous save. It does not become a version, or twenty saves would push out the whole
   * history.
   */
  lastSynced?: string;
}

export interface SyncedSave extends Synced {
  outcome: "written" | "waits" | "nothing to write";
}

function planSave(snippet: Snippet, { isOpen, lastSynced }: Saver): Result<Plan<SyncedSave>> {
  // What was saved just now is the newer text, whatever the files' times say.
  const saved: Snippet = snippet.surprise === "differ" ? { ...snippet, winner: snippet.working } : snippet;
  const plan = isOpen ? planSync(saved) : planPaste(snippet);
  if (failed(plan)) return plan;
  const writes = ({ real }: Copy): boolean =>
    plan.steps.some(({ kind, path }) => kind === "write copy" && path === real);
  if (isOpen && writes(snippet.working)) return { value: { ...plan.value, outcome: "waits" }, steps: [] };
  const steps = plan.steps.filter((step) => step.kind !== "keep text" || step.bytes !== lastSynced);
  return { ...plan, steps, value: { ...plan.value, outcome: writes(snippet.base) ? "written" : "nothing to write" } };
}

/** The sync after a save, or after the pane has closed. It never rewrites the file under an open pane. */
export function syncSave(stash: Stash, name: string, saver: Saver): Result<Attempt<SyncedSave>> {
  return attempt(stash, name, (snippet) => planSave(snippet, saver));
}

/** Syncs a snippet for pasting. The text is returned even if the copies could not be written. */
export function sync(stash: Stash, name: string): Result<Attempt<Synced>> {
  return attempt(stash, name, planPaste);
}
