import { failed, type Result } from "../../result";
import { change, type Plan } from "../engine/change";
import { readContent, textOf } from "../model/copy";
import { versionsAmong, type Version } from "../engine/history";
import { clearing, creating } from "./save";
import { taken, unknown, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { keeping, recording, writing } from "../engine/steps";
import { planSync } from "./sync";

export function versionsOf({ privateFiles }: Snippet): Version[] {
  return versionsAmong(privateFiles.folder, privateFiles.files);
}

export function readVersion(stash: Stash, { path }: Version): Result<string> {
  return textOf(readContent(stash.fs, path), path);
}

/** What a removed snippet last was. A record is only left where another machine did the removing. */
export function lastText(stash: Stash, snippet: Snippet): Result<string> {
  const [newest] = versionsOf(snippet);
  return snippet.record ?? (newest === undefined ? unknown(snippet.name) : readVersion(stash, newest));
}

/** Brings a removed snippet back. */
export function revive(stash: Stash, name: string): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    if (snippet.winner !== undefined) return taken(name);
    const text = lastText(stash, snippet);
    if (!failed(text)) return { value: true, steps: [...clearing(snippet), ...creating(snippet, text, text)] };

    // A file that went into the history unread comes back unread.
    const [newest] = versionsOf(snippet);
    const content = newest === undefined ? text : readContent(stash.fs, newest.path);
    if (failed(content)) return content;
    return { value: true, steps: [...clearing(snippet), { kind: "move", from: newest.path, path: snippet.base.path }] };
  });
}

/** Gives an existing snippet one of its earlier texts. */
export function restore(stash: Stash, name: string, version: Version): Result<true> {
  return change(stash, name, (snippet): Result<Plan<true>> => {
    const synced = planSync(snippet);
    if (failed(synced)) return synced;
    const text = readVersion(stash, version);
    if (failed(text)) return text;
    const { base, working, record } = snippet;
    const steps = [...synced.steps];
    // Without a working copy, the sync has left an old record alone.
    if (!working.exists) steps.push(...keeping(snippet, record, text));
    steps.push(...keeping(snippet, synced.value.text, text), writing(snippet, base, text));
    if (!snippet.isOneFile) steps.push(writing(snippet, working, text));
    return { value: true, steps: [...steps, recording(snippet, text)], sources: synced.sources };
  });
}
