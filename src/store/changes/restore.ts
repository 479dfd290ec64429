// Bringing back a removed snippet, or an earlier text of an existing one.
import { readContent, readText } from "../../disk/read";
import { failed, type Result } from "../../result";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import {
  clearNameSteps,
  createCopiesSteps,
  keepVersionSteps,
  recordStep,
  writeCopyStep,
  type Step,
} from "../engine/steps";
import type { Stash } from "../model/stash";
import { versionsOf, type Version } from "../model/versions";
import { lastText } from "../queries/removed-names";
import { planSync } from "./sync";

/** Brings a removed snippet back. */
export function revive(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return { failure: "name taken", name };
    const cleared = clearNameSteps(snippet);
    const text = lastText(stash, snippet);
    if (!failed(text)) return { value: true, steps: [...cleared, ...createCopiesSteps(snippet, text, text)] };

    // A file that was not text went into the history as it was, and comes back the same way.
    const [newest] = versionsOf(snippet);
    const content = newest === undefined ? text : readContent(stash.fs, newest.path);
    if (failed(content)) return content;
    return { value: true, steps: [...cleared, { kind: "move", from: newest.path, path: snippet.base.path }] };
  });
}

/** Gives an existing snippet one of its earlier texts. */
export function restore(stash: Stash, name: string, version: Version): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    const synced = planSync(snippet);
    if (failed(synced)) return synced;
    const text = readText(stash.fs, version.path);
    if (failed(text)) return text;
    const { base, working, record, conflict } = snippet;
    const steps: Step[] = [...synced.steps];
    // The sync's steps usually make versions of these texts. They do not if there is no working copy, or if there is a
    // conflict.
    if (!working.exists || conflict !== undefined) {
      for (const old of [record ?? "", conflict?.text ?? "", base.text ?? ""]) {
        if (old !== synced.value.text) steps.push(...keepVersionSteps(snippet, old, text));
      }
    }
    steps.push(...keepVersionSteps(snippet, synced.value.text, text), writeCopyStep(snippet, base, text));
    if (!snippet.isOneFile) steps.push(writeCopyStep(snippet, working, text));
    return { value: true, steps: [...steps, recordStep(snippet, text)], reads: synced.reads };
  });
}
