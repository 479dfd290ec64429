// The snippets of a stash. A file is read only where the names alone do not settle whether it is one.
import { failed, type Result } from "../../result";
import { inspect } from "../model/snippet";
import type { Stash } from "../model/stash";
import { namesMissingFrom, namesOf, readTree } from "./tree";

function append(names: string[], more: string[]): string[] {
  if (names.length === 0) return more;
  for (const name of more) names.push(name);
  return names;
}

/** The snippets whose names start with `wanted`, sorted. A folder that cannot be read is there as `folder/`. */
export function listNames(stash: Stash, wanted = ""): Result<string[]> {
  const base = readTree(stash.fs, stash.roots.base, wanted, new LuaSet());
  if (failed(base)) return base;
  const working = readTree(stash.fs, stash.roots.working, wanted, new LuaSet());
  if (failed(working)) return working;
  let names = base.unreadable;
  for (const [prefix, listing] of base.listings) names = append(names, namesOf(prefix, listing, wanted));
  for (const name of namesMissingFrom(base, working, wanted)) {
    const snippet = inspect(stash, name);
    if (failed(snippet) || snippet.winner !== undefined) names.push(name);
  }
  table.sort(names);
  return names;
}
