// The snippets that were removed, and can be brought back.
import { readText } from "../../disk/read";
import { failed, type Result } from "../../result";
import { findPrivateFiles, privateSnippets } from "../model/private-files";
import { inspect, unknown, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";
import { hasPast, versionsOf } from "../model/versions";
import { foldersIn } from "./names";
import { mayHold, namesMissingFrom, newTree, walk } from "./tree";

/**
 * A removed snippet's last text. That is its record if another machine removed it, and otherwise its newest version.
 */
export function lastText(stash: Stash, snippet: Snippet): Result<string> {
  const [newest] = versionsOf(snippet);
  return snippet.record ?? (newest === undefined ? unknown(snippet.name) : readText(stash.fs, newest.path));
}

/** The removed names that start with `wanted`, sorted. */
export function listRemoved(stash: Stash, wanted = ""): Result<string[]> {
  // No link in `.private/` may be followed. Looking up the empty name checks the folders that all names share.
  const probe = findPrivateFiles(stash, "");
  if (failed(probe) || probe.blocked !== undefined) return failed(probe) ? probe : [];
  const [base, remembered] = [newTree(stash.roots.base, true), newTree(privateSnippets(stash), false)];
  const isWanted = (prefix: string): boolean => mayHold(prefix, wanted);
  const failure = walk(stash.fs, base, isWanted) ?? walk(stash.fs, remembered, isWanted);
  if (failure !== undefined) return failure;
  const folders = foldersIn({ base, working: remembered });
  const gone = folders.flatMap((prefix) => namesMissingFrom(base, remembered, prefix, wanted));
  const names = gone.filter((name) => {
    const snippet = inspect(stash, name);
    return !failed(snippet) && snippet.winner === undefined && hasPast(snippet);
  });
  table.sort(names);
  return names;
}
