// Saves a new snippet.
import { MAX_BYTES } from "../../limits";
import { failed, type Result } from "../../result";
import { decode } from "../../text/decode";
import { isBlank } from "../../text/strings";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import { clearNameSteps, createCopiesSteps } from "../engine/steps";
import type { Stash } from "../model/stash";

/** The text of these bytes, or why they cannot be saved. */
function checkText(name: string, bytes: string): Result<string> {
  const text: Result<string> = bytes.length > MAX_BYTES ? { failure: "too large" } : decode(bytes);
  if (failed(text)) return { failure: "bad selection", name, reason: text };
  return isBlank(text) ? { failure: "blank selection", name } : text;
}

export function save(stash: Stash, name: string, bytes: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return { failure: "name taken", name };
    const text = checkText(name, bytes);
    if (failed(text)) return text;
    const steps = [...clearNameSteps(snippet), ...createCopiesSteps(snippet, bytes, text)];
    return { value: true, steps, panes: "reload" };
  });
}
