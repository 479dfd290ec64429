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
  // In these four, `path` is the snippet's folder in `.private/`, which holds its history.
  | { kind: "keep text"; path: string; bytes: string }
  | { kind: "keep file"; path: string; from: string }
  | { kind: "merge history"; path: string; from: string }
  | { kind: "erase history"; path: string };

/** The paths that a step creates, changes or removes. */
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

/** Makes a text the newest version, unless it is blank or equals `staying`, the text that the snippet will have. */
export function keepVersionSteps(snippet: Snippet, text: string | undefined, staying?: string): Step[] {
  if (text === undefined || text === staying || isBlank(text)) return [];
  return [{ kind: "keep text", path: snippet.privateFiles.folder, bytes: text }];
}

/**
 * Finishes writes that a crash interrupted. Every plan starts with these steps, since `inspect` reports a snippet as if
 * they had run.
 */
export function recoverySteps(snippet: Snippet): Step[] {
  return snippet.backups.flatMap(({ copy, bytes, torn }): Step[] => {
    if (torn) return [writeCopyStep(snippet, copy, bytes)];
    // The copy is not half written, and someone may have edited it since. So it stays, and the backup becomes a
    // version.
    return [...keepVersionSteps(snippet, bytes), { kind: "remove", path: privatePath(snippet, BACKUP[copy.side]) }];
  });
}

/** Moves what remains of a removed snippet into its history, so that the name can be used again. */
export function clearNameSteps(snippet: Snippet): Step[] {
  const { working, record } = snippet;
  const steps = [...recoverySteps(snippet), ...keepVersionSteps(snippet, record)];
  // The record goes last. Without the record, the remaining working copy would count as a new snippet.
  if (working.exists) steps.push({ kind: "remove", path: working.path });
  return [...steps, ...forgetRecordSteps(snippet)];
}

/** Writes both copies and the record of a new snippet. `clearNameSteps` must come first. */
export function createCopiesSteps(snippet: Snippet, bytes: string, text: string): Step[] {
  const { base, working } = snippet;
  const steps = [writeCopyStep(snippet, base, bytes, base.path)];
  if (working.path !== base.path) steps.push(writeCopyStep(snippet, working, bytes, working.path));
  return [...steps, recordStep(snippet, text)];
}
