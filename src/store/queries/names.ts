// Lists the snippets of a stash. Files are read only for a working copy without a base copy, which may be no snippet.
import type { Pause } from "../../pause";
import { failed, type Result } from "../../result";
import { EXTENSION, whyUnsafe } from "../model/name";
import { isSnippet } from "../model/snippet";
import { spelledAsOnDisk } from "../model/spelling";
import type { Side, Stash } from "../model/stash";
import { addNames, mayHold, namesMissingFrom, newTree, walk, type Tree } from "./tree";

export type Trees = Record<Side, Tree>;

function hasCopy({ fs, roots }: Stash, side: Side, name: string): boolean {
  const entry = fs.lstat(`${roots[side]}/${name}${EXTENSION}`);
  return failed(entry) || entry.kind !== "missing";
}

/** Whether a snippet of this name exists. That usually takes one or two system calls, and reads no file. */
export function hasSnippet(stash: Stash, name: string): boolean {
  if (whyUnsafe(name) !== undefined) return false;
  return hasCopy(stash, "base", name) || (hasCopy(stash, "working", name) && isSnippet(stash, name));
}

/** Whether a snippet is the user's own. */
export function hasWorkingCopy(stash: Stash, name: string): boolean {
  return hasCopy(stash, "working", name);
}

/** The name by which `snippets/` lists a working copy's base copy. On macOS the two may be spelled differently. */
function listedName(stash: Stash, name: string): string {
  return hasCopy(stash, "base", name) ? spelledAsOnDisk(stash, name) : name;
}

/** Whether a name that only `editing/` lists is a snippet, and not another spelling of one that `snippets/` lists. */
export function isExtraSnippet(stash: Stash, name: string): boolean {
  return listedName(stash, name) === name && isSnippet(stash, name);
}

export function readTrees({ fs, roots }: Stash, isWanted: (prefix: string) => boolean): Result<Trees> {
  const trees = { base: newTree(roots.base, true), working: newTree(roots.working, true) };
  return walk(fs, trees.base, isWanted) ?? walk(fs, trees.working, isWanted) ?? trees;
}

/** The prefixes of the folders that have been read, sorted. */
export function foldersIn({ base, working }: Trees): string[] {
  const prefixes: string[] = [];
  for (const [prefix] of base.listings) prefixes.push(prefix);
  for (const [prefix] of working.listings) if (!base.listings.has(prefix)) prefixes.push(prefix);
  table.sort(prefixes);
  return prefixes;
}

/** The prefixes of the folders in `editing/`, in no order. One that cannot be read is left out. */
export function workingFolders({ fs, roots }: Stash): string[] {
  const tree = newTree(roots.working, true);
  walk(fs, tree, () => true);
  const prefixes: string[] = [];
  for (const [prefix] of tree.listings) prefixes.push(prefix);
  return prefixes;
}

/** The snippets directly in one folder whose full names start with `wanted`, in no order. */
export function namesInFolder(stash: Stash, { base, working }: Trees, prefix: string, wanted: string): string[] {
  const names: string[] = [];
  addNames(names, base, prefix, wanted);
  for (const name of namesMissingFrom(base, working, prefix, wanted)) {
    if (isExtraSnippet(stash, name)) names.push(name);
  }
  return names;
}

/** The snippets that have a working copy, unsorted. `base` must already hold every folder that `working` does. */
export function namesWithWorkingCopy(stash: Stash, { base, working }: Trees, pause: Pause): string[] {
  const names: string[] = [];
  const dropped = new LuaSet<string>();
  for (const [prefix] of working.listings) {
    addNames(names, working, prefix, "", pause);
    for (const name of namesMissingFrom(base, working, prefix, "", pause)) {
      const listed = listedName(stash, name);
      if (listed !== name) names.push(listed);
      if (listed !== name || !isSnippet(stash, name)) dropped.add(name);
      pause();
    }
  }
  return dropped.isEmpty() ? names : names.filter((name) => !dropped.has(name));
}

/** The snippets whose names start with `wanted`, sorted. Once `enough` are found, further folders are skipped. */
export function listNames(stash: Stash, wanted = "", enough = Infinity): Result<string[]> {
  const trees = readTrees(stash, (prefix) => mayHold(prefix, wanted));
  if (failed(trees)) return trees;
  const names: string[] = [];
  for (const prefix of foldersIn(trees)) {
    if (names.length >= enough) break;
    for (const name of namesInFolder(stash, trees, prefix, wanted)) names.push(name);
  }
  table.sort(names);
  return names;
}
