// The names that `p>` accepts, for completion and for hints. A key waits for both, so they work from folder listings
// and avoid reading files.
import { failed, type Result } from "../result";
import type { KnownNames } from "../search/hint";
import { foldersIn, namesInFolder, readTrees } from "../store/queries/names";
import { mayHold } from "../store/queries/tree";
import { afterLast } from "../text/strings";
import type { Library } from "./library";
import { isOffered, openSources, sourceNames } from "./sources";

/** Nobody presses Tab through more, and Micro takes time to lay out each one. */
export const MAX_COMPLETIONS = 1000;

function sourceNamesIn(library: Library, wanted: string): string[] {
  const sources = openSources(library);
  return sourceNames(sources, wanted).filter((name) => isOffered(sources, name));
}

function shortened(names: string[], scopePrefix: string): string[] {
  return scopePrefix === "" ? names : names.map((name) => string.sub(name, scopePrefix.length + 1));
}

/** The short names in scope, nearest folder first, and then the full names, folder by folder. */
export function completionsFor(library: Library, wanted: string): Result<string[]> {
  const { stash, scope } = library;
  const trees = readTrees(stash, (prefix) => scope.prefixes.some((folder) => mayHold(prefix, folder + wanted)));
  if (failed(trees)) return trees;
  const completions: string[] = [];
  const seen = new LuaSet<string>();
  const add = (findNames: () => string[]): void => {
    const names = completions.length < MAX_COMPLETIONS ? findNames() : [];
    table.sort(names);
    for (const name of names) {
      if (!seen.has(name) && completions.push(name) === MAX_COMPLETIONS) return;
      seen.add(name);
    }
  };
  const addFolder = (prefix: string, scopePrefix: string): void => {
    add(() => shortened(namesInFolder(stash, trees, prefix, scopePrefix + wanted), scopePrefix));
  };
  const folders = foldersIn(trees).filter((prefix) => prefix !== "");
  addFolder("", "");
  for (const scopePrefix of scope.prefixes.slice(1)) {
    for (const prefix of folders) if (prefix.startsWith(scopePrefix)) addFolder(prefix, scopePrefix);
  }
  add(() => sourceNamesIn(library, wanted));
  for (const prefix of folders) addFolder(prefix, "");
  return completions;
}

/**
 * The names that may have been meant by an unknown one. For `go/fro`, those are the short names in scope, and all names
 * in folders that are spelled like `go/`. In other folders only the same name counts, as `rust/fro` does for `fro`.
 */
export function namesLike(
  library: Library,
  typed: string,
  mayMeanFolder: (prefix: string) => boolean,
): Result<KnownNames> {
  const { stash, scope } = library;
  const trees = readTrees(stash, () => true);
  if (failed(trees)) return trees;
  const folders = foldersIn(trees);
  const short = scope.prefixes.slice(1).map((scopePrefix) => {
    const within = folders.filter((prefix) => prefix.startsWith(scopePrefix));
    const names = within.flatMap((prefix) => namesInFolder(stash, trees, prefix, ""));
    return { prefix: scopePrefix, names: shortened(names, scopePrefix) };
  });
  const full = folders.flatMap((prefix) => {
    if (mayMeanFolder(prefix)) return namesInFolder(stash, trees, prefix, "");
    const sameName = prefix + afterLast(typed, "/");
    return sameName.endsWith(`/${typed}`) ? namesInFolder(stash, trees, prefix, sameName) : [];
  });
  return { short: short.concat({ prefix: "", names: sourceNamesIn(library, "") }), full };
}
