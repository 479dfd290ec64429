// Writes recent names and saved clips without the lock, since no key may wait for it.
import { makeFolders } from "../../disk/files";
import { parentOf } from "../../disk/path";
import { failed, type Status } from "../../result";
import type { Stash } from "../model/stash";
import { ensureIgnored, makeLockFolder, claimPath, sweep } from "./lock";

/** Whether a path is a real folder, and no link. */
function isFolder({ fs }: Stash, path: string): boolean {
  const entry = fs.lstat(path);
  return !failed(entry) && entry.kind === "folder";
}

/** Whether `.private/`, and a folder directly in it if one is named, can be read without following a link. */
export function hasPrivateFolder(stash: Stash, name?: string): boolean {
  return isFolder(stash, stash.privateRoot) && (name === undefined || isFolder(stash, `${stash.privateRoot}/${name}`));
}

/** Removes the temporary files of Micros that were killed, since one may hold a text that the user wants erased. */
export function removeTemporaryFiles(stash: Stash): void {
  if (hasPrivateFolder(stash, "lock")) sweep(stash);
}

/**
 * Writes a file by a rename, so that it appears whole. It is not flushed, so its reader must cope with damage from a
 * power cut.
 */
export function putUnlocked(stash: Stash, path: string, bytes: string): Status {
  const { fs } = stash;
  const temporary = `${claimPath(stash)}_draft`;
  const failure =
    makeLockFolder(stash) ??
    ensureIgnored(stash, { fs, temporary }) ??
    makeFolders(fs, parentOf(path)) ??
    fs.write(temporary, bytes) ??
    fs.rename(temporary, path);
  if (failure !== undefined && hasPrivateFolder(stash, "lock")) fs.remove(temporary);
  return failure;
}
