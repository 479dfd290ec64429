// Removes a snippet, and erases the history of a removed one.
import type { Result } from "../../result";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import { clearNameSteps, forgetRecordSteps, keepVersionSteps, recoverySteps, type Step } from "../engine/steps";
import type { Copy } from "../model/copy";
import { loserFirst, unknown, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { hasPast } from "../model/versions";

/**
 * A copy that cannot be read as text is moved into the history as it is. Any other is deleted, once its text is a
 * version.
 */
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
    // The record goes just before the last copy. Without it, two copies could have another winner. If it stayed alone,
    // the name would look as if another machine had removed it.
    if (copy === copies[copies.length - 1]) steps.push(...forgetRecordSteps(snippet));
    steps.push(removeCopyStep(snippet, copy));
  }
  // An unreadable copy has just become the newest version. `u>` should bring back the text, so make that the newest
  // again.
  return snippet.refusal === undefined ? steps : [...steps, ...keepVersionSteps(snippet, text)];
}

/** "abandoned" means that there was only a working copy that is no snippet, such as a blank one. */
export type Removal = "removed" | "abandoned" | "already removed";

export function remove(stash: Stash, name: string): Result<Removal> {
  return change(stash, name, (snippet): Result<Plan<Removal>> => {
    if (snippet.winner !== undefined) return { value: "removed", steps: planRemove(snippet) };
    if (hasPast(snippet)) return { value: "already removed", steps: [] };
    return snippet.working.exists ? { value: "abandoned", steps: clearNameSteps(snippet) } : unknown(name);
  });
}

/** Erases a removed snippet's history, and anything else that remains under its name. */
export function erase(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return { failure: "exists again", name };
    const steps = clearNameSteps(snippet).filter((step) => step.kind !== "keep text");
    return { value: true, steps: [...steps, { kind: "erase history", path: snippet.privateFiles.folder }] };
  });
}
