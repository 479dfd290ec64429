// Small combinations of system calls. Their paths are real: no part of them is a link.
import { failed, hasCause, type Result, type Status } from "../result";
import { pop } from "../stack";
import { split } from "../text/strings";
import type { FileSystem } from "./host";
import { childOf, isInside, parentOf, resolve } from "./path";

export function entriesOf(listing: string): string[] {
  const names = split(listing, "/");
  pop(names);
  return names;
}

/** The names in a folder, and none if it is missing. */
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

/** Removes a folder and those above it, below `root`, for as long as they are empty. */
export function removeEmptyFolders(fs: FileSystem, folder: string, root: string): void {
  for (let path = folder; isInside(path, root); path = parentOf(path)) {
    const entry = fs.lstat(path);
    if (failed(entry) || entry.kind !== "folder" || fs.remove(path) !== undefined) return;
  }
}

/** The real path of an entry that is a folder. Links to folders count only if `followed` is given, to note them in. */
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
  // Each link is followed once and never upwards, so the walk ends whatever the links are.
  if (followed === undefined || followed.has(path)) return undefined;
  followed.add(path);
  const real = resolve(fs, entry, parent);
  if (failed(real) || real === parent || isInside(parent, real)) return undefined;
  const target = fs.lstat(real);
  return !failed(target) && target.kind === "folder" ? real : undefined;
}
