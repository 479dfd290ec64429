// A snippet's record, backups and versions, in `.private/snippets/NAME.txt/`. No link in there is ever followed.
import { namesIn } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { childOf, partsOf } from "../../disk/path";
import { MAX_BYTES } from "../../limits";
import { failed, hasCause, type Failure, type Result, type Status } from "../../result";
import { EXTENSION } from "./name";
import type { Side, Stash } from "./stash";

export const RECORD = "record";
export const BACKUP: Record<Side, string> = { base: "base-backup", working: "working-backup" };

export interface PrivateFiles {
  folder: string;
  files: string[];
  /** Set if nothing may be written to the folder, such as when a link is in its place. */
  blocked: Status;
}

export function privateSnippets(stash: Stash): string {
  return `${stash.privateRoot}/snippets`;
}

/**
 * If permission is denied, the folder counts as empty and blocked. So a `.private/` that belongs to root stops no
 * paste.
 */
export function unreadable(folder: string, failure: Failure): Result<PrivateFiles> {
  return hasCause(failure, "denied") ? { folder, files: [], blocked: failure } : failure;
}

export function findPrivateFiles(stash: Stash, name: string): Result<PrivateFiles> {
  const folder = `${privateSnippets(stash)}/${name}${EXTENSION}`;
  let path = stash.folder;
  for (const part of partsOf(folder.slice(path.length))) {
    path = childOf(path, part);
    const entry = stash.fs.lstat(path);
    if (failed(entry)) return unreadable(folder, entry);
    if (entry.kind === "folder") continue;
    const blocked: Status = entry.kind === "missing" ? undefined : { failure: "not a folder", found: entry.kind, path };
    return { folder, files: [], blocked };
  }
  const files = namesIn(stash.fs, folder);
  return failed(files) ? unreadable(folder, files) : { folder, files, blocked: undefined };
}

/** A private file's bytes. What Stash cannot have written, such as a link or a huge file, counts as missing. */
export function readPrivate(fs: FileSystem, { folder, files }: PrivateFiles, file: string): Result<string | undefined> {
  if (!files.includes(file)) return undefined;
  const path = `${folder}/${file}`;
  const entry = fs.lstat(path);
  if (failed(entry)) return entry;
  return entry.kind === "file" && entry.size <= MAX_BYTES ? fs.read(path, entry.size) : undefined;
}
