// Removing a snippet, and erasing what is left of a removed one.
import type { Result } from "../../result";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import { clearNameSteps, forgetRecordSteps, keepVersionSteps, recoverySteps, type Step } from "../engine/steps";
import type { Copy } from "../model/copy";
import { loserFirst, unknown, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { hasPast } from "../model/versions";

/** A file that is no text moves into the history unread. */
function removeCopyStep(snippet: Snippet, { path, real, refusal }: Copy): Step {
  const movesUnread = refusal !== undefined && path === real;
  return movesUnread ? { kind: "keep file", path: snippet.privateFiles.folder, from: path } : { kind: "remove", path };
}

function planRemove(snippet: Snippet): Step[] {
  const copies = loserFirst(snippet);
  const text = snippet.winner?.text;
  const steps = [...recoverySteps(snippet), ...keepVersionSteps(snippet, snippet.record, text)];
  for (const copy of copies) if (copy !== snippet.winner) steps.push(...keepVersionSteps(snippet, copy.text, text));
  steps.push(...keepVersionSteps(snippet, text));
  for (const copy of copies) {
    // The record is needed while two copies are left, and must not outlive the last one.
    if (copy === copies[copies.length - 1]) steps.push(...forgetRecordSteps(snippet));
    steps.push(removeCopyStep(snippet, copy));
  }
  // An unreadable file has just become the newest version. `u>` should bring back the text, so that is kept once more.
  return snippet.refusal === undefined ? steps : [...steps, ...keepVersionSteps(snippet, text)];
}

export type Removal = "removed" | "abandoned" | "already removed";

export function remove(stash: Stash, name: string): Result<Removal> {
  return change(stash, name, (snippet): Result<Plan<Removal>> => {
    if (snippet.winner !== undefined) return { value: "removed", steps: planRemove(snippet) };
    if (hasPast(snippet)) return { value: "already removed", steps: [] };
    return snippet.working.exists ? { value: "abandoned", steps: clearNameSteps(snippet) } : unknown(name);
  });
}

/** Erases all that is left of a removed snippet. */
export function erase(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return { failure: "exists again", name };
    const steps = clearNameSteps(snippet).filter((step) => step.kind !== "keep text");
    return { value: true, steps: [...steps, { kind: "erase history", path: snippet.privateFiles.folder }] };
  });
}
