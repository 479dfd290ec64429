// Crash-safe changes to files. After a crash each has either happened or not, and when it returns it is on the disk.
import { MAX_BYTES } from "../limits";
import { failed, hasCause, type Status } from "../result";
import { holds, isMissing, makeFolders, removeIfPresent } from "./files";
import type { FileSystem } from "./host";
import { parentOf } from "./path";

export interface Writer {
  fs: FileSystem;
  /** Where a new file is written before it is renamed into place. */
  temporary: string;
}

export function remove({ fs }: Writer, path: string): Status {
  return removeIfPresent(fs, path) ?? fs.flush(parentOf(path));
}

export function link({ fs }: Writer, target: string, path: string): Status {
  return makeFolders(fs, parentOf(path)) ?? fs.makeLink(target, path) ?? fs.flush(parentOf(path));
}

/** Writes a new file and renames it to `path`, replacing what is there. */
export function put({ fs, temporary }: Writer, path: string, bytes: string): Status {
  return (
    fs.write(temporary, bytes) ??
    fs.flush(temporary) ??
    makeFolders(fs, parentOf(path)) ??
    fs.rename(temporary, path) ??
    fs.flush(parentOf(path))
  );
}

/** Moves a file by copying it. A folder can be a link to another disk, and a rename cannot cross disks. */
function copyAcross(writer: Writer, from: string, to: string): Status {
  const entry = writer.fs.lstat(from);
  if (failed(entry)) return entry;
  if (entry.size > MAX_BYTES) return { failure: "too large to move", path: from };
  const bytes = writer.fs.read(from, entry.size);
  if (failed(bytes)) return bytes;
  return (holds(writer.fs, to, bytes) ? undefined : put(writer, to, bytes)) ?? remove(writer, from);
}

export function move(writer: Writer, from: string, to: string): Status {
  const { fs } = writer;
  const failure = makeFolders(fs, parentOf(to)) ?? fs.rename(from, to);
  if (hasCause(failure, "cross-device")) return copyAcross(writer, from, to);
  return failure ?? fs.flush(parentOf(to)) ?? fs.flush(parentOf(from));
}

/**
 * Writes in place, which keeps hard links, owner and mode. The new text goes to `backup` first, for recovery after a
 * crash.
 */
function overwrite(writer: Writer, path: string, bytes: string, backup: string): Status {
  const { fs } = writer;
  const isTorn = !isMissing(fs, backup);
  const unprotected = put(writer, backup, bytes);
  if (unprotected !== undefined) return unprotected;
  const failure = fs.write(path, bytes) ?? fs.flush(path) ?? fs.flush(parentOf(path));
  if (failure === undefined) return remove(writer, backup);
  if (failure.failure !== "file") return failure;
  // A file that could not even be opened is unchanged. Its backup can go, unless an earlier crash left the file half
  // written.
  const needsBackup = isTorn || failure.isUnopened !== true;
  return needsBackup || remove(writer, backup) !== undefined ? { ...failure, backup } : failure;
}

/** Writes a snippet's base or working copy, whether it exists or not. */
export function writeCopy(writer: Writer, path: string, bytes: string, backup: string): Status {
  const entry = writer.fs.lstat(path);
  if (failed(entry)) return entry;
  if (entry.kind === "missing") {
    const failure = put(writer, path, bytes);
    if (!hasCause(failure, "cross-device")) return failure;
  }
  return overwrite(writer, path, bytes, backup);
}
