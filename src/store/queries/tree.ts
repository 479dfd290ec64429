// Finds the snippet names in a tree of folders. There is no index, so this runs for every list and completion. For
// speed, a folder's listing stays one string, such as `a.txt/b.txt/`, which Go's string functions search.
import { enterFolder, entriesOf } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { isKeptByOthers } from "../../disk/kept-by-others";
import type { Pause } from "../../pause";
import { failed, hasCause, type Status } from "../../result";
import { count, join, replaceAll } from "../../text/native";
import { split } from "../../text/strings";
import { EXTENSION } from "../model/name";

const { find, sub } = string;
const ENDING = `${EXTENSION}/`;
const FEW_NAMES = 100;

/** A name in a listing that may be a folder, and has not been examined yet. */
interface Waiting {
  /** What the names in it would start with, such as `go/`. */
  prefix: string;
  parent: string;
  entry: string;
}

/**
 * Splits a listing: `a.txt/go/b.txt/` gives the files `a.txt/b.txt/` and the others `["go"]`. `._*` files are dropped.
 */
function sortOut(listing: string): { files: string; others: string[] } {
  const hasHidden = `/${listing}`.includes("/._");
  if (!hasHidden && count(listing, "/") === count(listing, ENDING)) return { files: listing, others: [] };
  // Once each `.txt/` is replaced by a NUL, every remaining slash ends one of the few other names.
  const mark = string.char(0);
  const runs = split(replaceAll(listing, ENDING, mark), "/");
  const others: string[] = [];
  for (let index = 0; index < runs.length - 1; index++) {
    const run = runs[index];
    let start = run.length;
    while (start > 0 && string.byte(run, start) !== 0) start--;
    others.push(sub(run, start + 1));
    runs[index] = sub(run, 1, start);
  }
  const files = replaceAll(join(runs, ""), mark, ENDING);
  if (!hasHidden) return { files, others };
  const shown = entriesOf(files).filter((file) => !file.startsWith("._"));
  return { files: join(shown.concat(""), "/"), others };
}

/** A tree of folders, as far as it has been read. */
export interface Tree {
  root: string;
  /** Each folder's listing of snippets, by its prefix. */
  listings: LuaMap<string, string>;
  /** The prefixes of folders that could not be listed. */
  unreadable: string[];
  waiting?: Waiting[];
  /** The links that were followed. If this is unset, no link is followed. */
  followed?: LuaSet<string>;
}

export function newTree(root: string, followsLinks: boolean): Tree {
  return { root, listings: new LuaMap(), unreadable: [], followed: followsLinks ? new LuaSet() : undefined };
}

function readFolder(fs: FileSystem, tree: Tree, prefix: string, real: string, queue: Waiting[]): Status {
  const listing = fs.list(real);
  if (failed(listing)) return hasCause(listing, "missing") ? undefined : listing;
  const { files, others } = sortOut(listing);
  tree.listings.set(prefix, files);
  for (const entry of others)
    if (!isKeptByOthers(entry)) queue.push({ prefix: `${prefix}${entry}/`, parent: real, entry });
  return undefined;
}

/**
 * Reads the folders that `isWanted` accepts, and keeps the others for a later call. Fails only if the root cannot be
 * read.
 */
export function walk(fs: FileSystem, tree: Tree, isWanted: (prefix: string) => boolean, pause?: Pause): Status {
  const queue = tree.waiting ?? [];
  const failure = tree.waiting === undefined ? readFolder(fs, tree, "", tree.root, queue) : undefined;
  tree.waiting = [];
  for (const next of queue) {
    pause?.();
    if (!isWanted(next.prefix)) {
      tree.waiting.push(next);
      continue;
    }
    const real = enterFolder(fs, next.parent, next.entry, tree.followed);
    const problem = typeof real === "string" ? readFolder(fs, tree, next.prefix, real, queue) : real;
    if (problem !== undefined) tree.unreadable.push(next.prefix);
  }
  return failure;
}

/** Whether a folder, or one below it, can hold a name that starts with `wanted`. */
export function mayHold(prefix: string, wanted: string): boolean {
  return prefix.startsWith(wanted) || wanted.startsWith(prefix);
}

/** Adds the names in one folder that start with `wanted`. */
export function addNames(names: string[], tree: Tree, prefix: string, wanted: string, pause?: Pause): void {
  const start = `/${wanted.slice(prefix.length)}`;
  if (!mayHold(prefix, wanted) || start.indexOf("/", 1) >= 0) return;
  const entries = `/${tree.listings.get(prefix) ?? ""}`;
  let found = names.length;
  let [slash] = find(entries, start, 1, true);
  while (slash !== undefined) {
    const [dot, last] = find(entries, ENDING, slash, true);
    if (dot === undefined) break;
    if (dot >= slash + start.length) names[found++] = prefix + sub(entries, slash + 1, dot - 1);
    slash = start === "/" ? last : find(entries, start, last, true)[0];
    if (pause !== undefined && found % 256 === 0) pause();
  }
}

/** The names that `tree` has in one folder, and `other` lacks. */
export function namesMissingFrom(other: Tree, tree: Tree, prefix: string, wanted: string, pause?: Pause): string[] {
  const known = other.listings.get(prefix) ?? "";
  const names: string[] = [];
  if (tree.listings.get(prefix) !== known) addNames(names, tree, prefix, wanted, pause);
  // Searching the listing is cheaper for a few names, and a set for many.
  if (names.length <= FEW_NAMES) {
    const entries = names.length === 0 ? "" : `/${known}`;
    return names.filter((name) => !entries.includes(`/${name.slice(prefix.length)}${ENDING}`));
  }
  const present = new LuaSet<string>();
  const knownNames: string[] = [];
  addNames(knownNames, other, prefix, wanted, pause);
  for (const name of knownNames) {
    present.add(name);
    pause?.();
  }
  return names.filter((name) => !present.has(name));
}
