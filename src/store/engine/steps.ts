// A change is planned as a list of steps, so that it can be checked whole before anything is written.
import { isBlank } from "../../text/strings";
import type { Copy } from "../model/copy";
import { BACKUP, RECORD } from "../model/private-files";
import type { Snippet } from "../model/snippet";

export type Step =
  | { kind: "write copy"; path: string; bytes: string; backup: string }
  | { kind: "put"; path: string; bytes: string }
  | { kind: "link"; path: string; target: string }
  | { kind: "move"; path: string; from: string }
  | { kind: "remove"; path: string }
  // In these, the path is a snippet's private folder.
  | { kind: "keep text"; path: string; bytes: string }
  | { kind: "keep file"; path: string; from: string }
  | { kind: "merge history"; path: string; from: string }
  | { kind: "erase history"; path: string };

/** The entries that a step makes, changes or takes away. */
export function pathsOf(step: Step): string[] {
  return "from" in step ? [step.path, step.from] : [step.path];
}

function privatePath(snippet: Snippet, file: string): string {
  return `${snippet.privateFiles.folder}/${file}`;
}

export function writeCopyStep(snippet: Snippet, copy: Copy, bytes: string, path = copy.real): Step {
  return { kind: "write copy", path, bytes, backup: privatePath(snippet, BACKUP[copy.side]) };
}

export function recordStep(snippet: Snippet, text: string): Step {
  return { kind: "put", path: privatePath(snippet, RECORD), bytes: text };
}

export function forgetRecordSteps(snippet: Snippet): Step[] {
  return snippet.record === undefined ? [] : [{ kind: "remove", path: privatePath(snippet, RECORD) }];
}

/** Makes a text the newest version, unless it is blank or the one that stays the snippet's. */
export function keepVersionSteps(snippet: Snippet, text: string | undefined, staying?: string): Step[] {
  if (text === undefined || text === staying || isBlank(text)) return [];
  return [{ kind: "keep text", path: snippet.privateFiles.folder, bytes: text }];
}

/** Finishes interrupted writes. Every plan starts with these steps, since `inspect` reads a snippet as if they had run. */
export function recoverySteps(snippet: Snippet): Step[] {
  return snippet.backups.flatMap(({ copy, bytes, torn }): Step[] => {
    if (torn) return [writeCopyStep(snippet, copy, bytes)];
    // Someone may have changed the copy since, so it stands.
    return [...keepVersionSteps(snippet, bytes), { kind: "remove", path: privatePath(snippet, BACKUP[copy.side]) }];
  });
}

/** Moves what a removed snippet left under its name into the history, so that the name can be used again. */
export function clearNameSteps(snippet: Snippet): Step[] {
  const { working, record } = snippet;
  const steps = [...recoverySteps(snippet), ...keepVersionSteps(snippet, record)];
  // The record goes last: without it, a working copy that has its text would be a snippet again.
  if (working.exists) steps.push({ kind: "remove", path: working.path });
  return [...steps, ...forgetRecordSteps(snippet)];
}

/** Writes both copies of a name that is clear, and their record. */
export function createCopiesSteps(snippet: Snippet, bytes: string, text: string): Step[] {
  const { base, working } = snippet;
  const steps = [writeCopyStep(snippet, base, bytes, base.path)];
  if (working.path !== base.path) steps.push(writeCopyStep(snippet, working, bytes, working.path));
  return [...steps, recordStep(snippet, text)];
}
