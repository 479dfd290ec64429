// The names that `p>` takes, for completing one and for a hint. A key waits for both, so they read no file of the stash.
import { failed, type Result } from "../result";
import { namesStarting, readTrees } from "../store/queries/names";
import { mayHold } from "../store/queries/tree";
import type { Library } from "./library";
import { entriesNamed, openSources, sourceNames } from "./sources";

export interface Names {
  /** For each folder of the scope but the top level, its short names. */
  short: { prefix: string; names: string[] }[];
  /** The names of the sources' entries. */
  foreign: string[];
  /** The full names of the stash's snippets. */
  full: string[];
}

/** Those that start with `wanted`, in no order. */
export function namesFor(library: Library, wanted: string): Result<Names> {
  const { stash, scope } = library;
  const trees = readTrees(stash, (prefix) => scope.prefixes.some((folder) => mayHold(prefix, folder + wanted)));
  if (failed(trees)) return trees;
  const short = scope.prefixes.slice(1).map((prefix) => {
    const names = namesStarting(stash, trees, prefix + wanted).map((name) => string.sub(name, prefix.length + 1));
    return { prefix, names };
  });
  const sources = openSources(library);
  const hasScopes = sources.files.some(({ file }) => file.usesScope);
  const foreign = sourceNames(sources, wanted).filter((name) => !hasScopes || entriesNamed(sources, name).length > 0);
  return { short, foreign, full: namesStarting(stash, trees, wanted) };
}

/** Nobody steps through more with Tab, and Micro lays out every one. */
const MOST_COMPLETIONS = 1000;

/** The short names in scope, nearest folder first, and then the full names. */
export function completionsFor(library: Library, wanted: string): Result<string[]> {
  const names = namesFor(library, wanted);
  if (failed(names)) return names;
  const completions: string[] = [];
  const seen = new LuaSet<string>();
  const add = (group: string[], isWanted: (name: string) => boolean = () => true): void => {
    for (const name of group) {
      if (completions.length === MOST_COMPLETIONS) return;
      if (seen.has(name) || !isWanted(name)) continue;
      completions.push(name);
      seen.add(name);
    }
  };
  const groups = names.short.map((folder) => folder.names).concat([names.foreign, names.full]);
  for (const group of groups) table.sort(group);
  add(names.full, (name) => !name.includes("/"));
  for (const group of groups) add(group);
  return completions;
}
