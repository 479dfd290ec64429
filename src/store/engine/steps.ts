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

function privatePath(snippet: Snippet, file: string): string {
  return `${snippet.privateFiles.folder}/${file}`;
}

export function writing(snippet: Snippet, copy: Copy, bytes: string, path = copy.real): Step {
  return { kind: "write copy", path, bytes, backup: privatePath(snippet, BACKUP[copy.side]) };
}

export function recording(snippet: Snippet, text: string): Step {
  return { kind: "put", path: privatePath(snippet, RECORD), bytes: text };
}

export function forgetting(snippet: Snippet): Step[] {
  return snippet.record === undefined ? [] : [{ kind: "remove", path: privatePath(snippet, RECORD) }];
}

/** Makes a text the newest version, unless it is blank or the one that stays the snippet's. */
export function keeping(snippet: Snippet, text: string | undefined, staying?: string): Step[] {
  if (text === undefined || text === staying || isBlank(text)) return [];
  return [{ kind: "keep text", path: snippet.privateFiles.folder, bytes: text }];
}

/** Finishes interrupted writes. Every plan starts with this, since a snippet reads as if it were done. */
export function recovering(snippet: Snippet): Step[] {
  return snippet.backups.flatMap(({ copy, bytes, torn }): Step[] => {
    if (torn) return [writing(snippet, copy, bytes)];
    // Someone may have changed the copy since, so it stands.
    return [...keeping(snippet, bytes), { kind: "remove", path: privatePath(snippet, BACKUP[copy.side]) }];
  });
}
