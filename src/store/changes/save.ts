// Giving a free name its first text, or its first working copy.
import { failed, type Result } from "../../result";
import { decode, MAX_BYTES, TOO_LARGE } from "../../text/decode";
import { isBlank } from "../../text/strings";
import { change, type Plan } from "../engine/change";
import { taken, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { forgetting, keeping, recording, recovering, writing, type Step } from "../engine/steps";
import { planSync, type Synced } from "./sync";

/** Moves what a removed snippet left under its name into the history. */
export function clearing(snippet: Snippet): Step[] {
  const { working, record } = snippet;
  const steps = [...recovering(snippet), ...keeping(snippet, record)];
  // The record goes last: without it, a working copy that has its text would be a snippet again.
  if (working.exists) steps.push({ kind: "remove", path: working.path });
  return [...steps, ...forgetting(snippet)];
}

/** Writes both copies of a name that is clear. */
export function creating(snippet: Snippet, bytes: string, text: string): Step[] {
  const { base, working } = snippet;
  const steps = [writing(snippet, base, bytes, base.path)];
  if (working.path !== base.path) steps.push(writing(snippet, working, bytes, working.path));
  return [...steps, recording(snippet, text)];
}

export function created(snippet: Snippet, text: string): Synced {
  return { text, workingPath: snippet.working.path, workingChanged: true };
}

/** Why bytes cannot be saved, or their text. */
function checkText(name: string, bytes: string): Result<string> {
  const text = bytes.length > MAX_BYTES ? { error: TOO_LARGE } : decode(bytes);
  if (failed(text)) return { error: `Cannot save "${name}": ${text.error}; select other text` };
  return isBlank(text) ? { error: `Cannot save "${name}": the text is blank; select some first` } : text;
}

export function save(stash: Stash, name: string, bytes: string): Result<Synced> {
  return change(stash, name, (snippet) => {
    if (snippet.winner !== undefined) return taken(name);
    const text = checkText(name, bytes);
    if (failed(text)) return text;
    return { value: created(snippet, text), steps: [...clearing(snippet), ...creating(snippet, bytes, text)] };
  });
}

function planEdit(snippet: Snippet): Result<Plan<Synced>> {
  const { working } = snippet;
  if (snippet.winner === undefined) {
    const steps = [...clearing(snippet), writing(snippet, working, "", working.path)];
    return { value: created(snippet, ""), steps };
  }
  const plan = planSync(snippet, true);
  return failed(plan) ? plan : { ...plan, sources: [working.real, ...(plan.sources ?? [])] };
}

/** Makes the working copy ready to be opened. For a free name it is empty, and the name stays free. */
export function prepareEdit(stash: Stash, name: string): Result<Synced> {
  return change(stash, name, planEdit);
}
