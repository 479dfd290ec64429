import { failed, type Result } from "../../result";
import { findPrivateFiles, privateSnippets } from "../model/private-files";
import { hasPast } from "../changes/remove";
import { inspect } from "../model/snippet";
import type { Stash } from "../model/stash";
import { namesMissingFrom, readTree } from "./tree";

/** The removed snippets that can be brought back, sorted. */
export function listRemoved(stash: Stash, wanted = ""): Result<string[]> {
  // Any name shows whether a link stands on the way to the private files.
  const probe = findPrivateFiles(stash, "");
  if (failed(probe) || probe.blocked !== undefined) return failed(probe) ? probe : [];
  const base = readTree(stash.fs, stash.roots.base, wanted, new LuaSet());
  if (failed(base)) return base;
  const remembered = readTree(stash.fs, privateSnippets(stash), wanted);
  if (failed(remembered)) return remembered;
  const names = namesMissingFrom(base, remembered, wanted).filter((name) => {
    const snippet = inspect(stash, name);
    return !failed(snippet) && snippet.winner === undefined && hasPast(snippet);
  });
  table.sort(names);
  return names;
}
