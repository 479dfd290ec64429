// Small combinations of system calls. They take real paths, in which no part is a link.
import { failed, hasCause, type Result, type Status } from "../result";
import { pop } from "../stack";
import { split } from "../text/strings";
import type { FileSystem } from "./host";
import { childOf, isInside, parentOf, resolve } from "./path";

/** Splits what `FileSystem.list` returns: `a/b/` gives `a` and `b`. */
export function entriesOf(listing: string): string[] {
  const names = split(listing, "/");
  pop(names);
  return names;
}

/** The names in a folder. A missing folder counts as empty. */
export function namesIn(fs: FileSystem, folder: string): Result<string[]> {
  const listing = fs.list(folder);
  if (failed(listing)) return hasCause(listing, "missing") ? [] : listing;
  return entriesOf(listing);
}

export function isMissing(fs: FileSystem, path: string): boolean {
  const entry = fs.lstat(path);
  return !failed(entry) && entry.kind === "missing";
}

/** Whether a path is a plain file with exactly these bytes. */
export function holds(fs: FileSystem, path: string, bytes: string): boolean {
  const entry = fs.lstat(path);
  return !failed(entry) && entry.kind === "file" && entry.size === bytes.length && fs.read(path, entry.size) === bytes;
}

export function makeFolders(fs: FileSystem, folder: string): Status {
  const entry = fs.lstat(folder);
  if (failed(entry)) return entry;
  if (entry.kind === "folder") return undefined;
  if (entry.kind !== "missing") return { failure: "not a folder", found: entry.kind, path: folder };
  const failure = makeFolders(fs, parentOf(folder)) ?? fs.makeFolder(folder);
  // Another Micro may have made it meanwhile.
  if (failure !== undefined && !hasCause(failure, "exists")) return failure;
  return fs.flush(parentOf(folder));
}

export function removeIfPresent(fs: FileSystem, path: string): Status {
  const failure = fs.remove(path);
  return hasCause(failure, "missing") ? undefined : failure;
}

/** Removes a folder if it is empty, and then its parents in the same way. `root` itself stays. */
export function removeEmptyFolders(fs: FileSystem, folder: string, root: string): void {
  for (let path = folder; isInside(path, root); path = parentOf(path)) {
    const entry = fs.lstat(path);
    if (failed(entry) || entry.kind !== "folder" || fs.remove(path) !== undefined) return;
  }
}

/**
 * The real path of `entry` in `parent`, or undefined if that is no folder. A link to a folder is followed only if
 * `followed` is given, and is then added to that set.
 */
export function enterFolder(
  fs: FileSystem,
  parent: string,
  entry: string,
  followed?: LuaSet<string>,
): Result<string | undefined> {
  const path = childOf(parent, entry);
  const found = fs.lstat(path);
  if (failed(found)) return found;
  if (found.kind !== "link") return found.kind === "folder" ? path : undefined;
  // A link is followed only once, and never to a folder above itself. So no loop of links makes a walk endless.
  if (followed === undefined || followed.has(path)) return undefined;
  followed.add(path);
  const real = resolve(fs, entry, parent);
  if (failed(real) || real === parent || isInside(parent, real)) return undefined;
  const target = fs.lstat(real);
  return !failed(target) && target.kind === "folder" ? real : undefined;
}
