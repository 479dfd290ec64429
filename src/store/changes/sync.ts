import { failed, type Result } from "../../result";
import { attempt, type Attempt, type Plan } from "../engine/change";
import { currentText, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { keeping, recording, recovering, writing } from "../engine/steps";

export interface Synced {
  text: string;
  /** What the user should hear about. */
  notice?: Snippet["surprise"] | "recovered";
  /** The working copy's real path, and whether its text is replaced. */
  workingPath: string;
  workingChanged: boolean;
}

/** With `refresh`, the working copy is also created if it is missing, and rewritten if it is not clean UTF-8. */
export function planSync(snippet: Snippet, refresh = false): Result<Plan<Synced>> {
  const text = currentText(snippet);
  if (failed(text)) return text;
  const { base, working, record, winner = base } = snippet;
  const loser = winner === base ? working : base;
  const writesBase = base.text !== text;
  const writesWorking = refresh ? working.bytes !== text : working.exists && working.text !== text;

  const steps = recovering(snippet);
  if (working.exists || refresh) {
    if (record !== loser.text) steps.push(...keeping(snippet, record, text));
    steps.push(...keeping(snippet, loser.text, text));
    if (writesBase) steps.push(writing(snippet, base, text));
    if (writesWorking) steps.push(writing(snippet, working, text));
    if (record !== text) steps.push(recording(snippet, text));
  }
  const torn = snippet.backups.filter((backup) => backup.torn);
  const value: Synced = {
    text,
    notice: snippet.surprise ?? (torn.length > 0 ? "recovered" : undefined),
    workingPath: working.real,
    workingChanged: writesWorking || torn.some((backup) => backup.copy === working),
  };
  return { value, steps, sources: writesBase || writesWorking ? [winner.real] : [] };
}

/** The text comes back even if the copies could not be made equal. */
export function sync(stash: Stash, name: string): Result<Attempt<Synced>> {
  return attempt(stash, name, (snippet) => planSync(snippet));
}
