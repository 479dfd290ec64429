import type { Result } from "../../result";
import { change, type Plan } from "../engine/change";
import type { Copy } from "../model/copy";
import { versionsAmong } from "../engine/history";
import { clearing } from "./save";
import { loserFirst, unknown, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { forgetting, keeping, recovering, type Step } from "../engine/steps";

/** Whether a name without a snippet has anything to bring back or to erase. */
export function hasPast({ record, privateFiles }: Snippet): boolean {
  return record !== undefined || versionsAmong(privateFiles.folder, privateFiles.files).length > 0;
}

function takingAway(snippet: Snippet, { path, real, refusal }: Copy): Step {
  const movesUnread = refusal !== undefined && path === real;
  return movesUnread ? { kind: "keep file", path: snippet.privateFiles.folder, from: path } : { kind: "remove", path };
}

function planRemove(snippet: Snippet): Step[] {
  const copies = loserFirst(snippet);
  const text = snippet.winner?.text;
  const steps = [...recovering(snippet), ...keeping(snippet, snippet.record, text)];
  for (const copy of copies) if (copy !== snippet.winner) steps.push(...keeping(snippet, copy.text, text));
  steps.push(...keeping(snippet, text));
  for (const copy of copies) {
    // The record decides between two copies, and would outlive the last.
    if (copy === copies[copies.length - 1]) steps.push(...forgetting(snippet));
    steps.push(takingAway(snippet, copy));
  }
  // A text that is kept after an unreadable file is the newest version again.
  return snippet.refusal === undefined ? steps : [...steps, ...keeping(snippet, text)];
}

export type Removal = "removed" | "abandoned" | "already removed";

export function remove(stash: Stash, name: string): Result<Removal> {
  return change(stash, name, (snippet): Result<Plan<Removal>> => {
    if (snippet.winner !== undefined) return { value: "removed", steps: planRemove(snippet) };
    if (hasPast(snippet)) return { value: "already removed", steps: [] };
    return snippet.working.exists ? { value: "abandoned", steps: clearing(snippet) } : unknown(name);
  });
}

/** Erases all that is left of a removed snippet. */
export function erase(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return { error: `"${name}" exists again, so nothing was erased` };
    const steps = clearing(snippet).filter((step) => step.kind !== "keep text");
    return { value: true, steps: [...steps, { kind: "erase history", path: snippet.privateFiles.folder }] };
  });
}
