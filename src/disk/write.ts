// The changes that a snippet's files go through. Each is whole or undone after a crash, and on the disk when it returns.
import { failed, type Status } from "../result";
import { MAX_BYTES } from "../text/decode";
import { holds, makeFolders, removeIfPresent } from "./files";
import type { FileSystem } from "./host";
import { parentOf } from "./path";

export interface Writer {
  fs: FileSystem;
  temporary: string;
}

export function remove({ fs }: Writer, path: string): Status {
  return removeIfPresent(fs, path) ?? fs.flush(parentOf(path));
}

export function link({ fs }: Writer, target: string, path: string): Status {
  return makeFolders(fs, parentOf(path)) ?? fs.makeLink(target, path) ?? fs.flush(parentOf(path));
}

/** Puts a new file in place of whatever is there. */
export function put({ fs, temporary }: Writer, path: string, bytes: string): Status {
  return (
    fs.write(temporary, bytes) ??
    fs.flush(temporary) ??
    makeFolders(fs, parentOf(path)) ??
    fs.rename(temporary, path) ??
    fs.flush(parentOf(path))
  );
}

/** A folder can be linked to another disk, which nothing can be renamed to or from. */
function copyAcross(writer: Writer, from: string, to: string): Status {
  const entry = writer.fs.lstat(from);
  if (failed(entry)) return entry;
  if (entry.size > MAX_BYTES) return { error: "too large to move to another disk", path: from };
  const bytes = writer.fs.read(from, entry.size);
  if (failed(bytes)) return bytes;
  return (holds(writer.fs, to, bytes) ? undefined : put(writer, to, bytes)) ?? remove(writer, from);
}

export function move(writer: Writer, from: string, to: string): Status {
  const { fs } = writer;
  const failure = makeFolders(fs, parentOf(to)) ?? fs.rename(from, to);
  if (failure?.code === "cross-device") return copyAcross(writer, from, to);
  return failure ?? fs.flush(parentOf(to)) ?? fs.flush(parentOf(from));
}

/** Writes in place, which keeps hard links, owner and mode. The backup holds the text until the file does. */
export function overwrite(writer: Writer, path: string, bytes: string, backup: string): Status {
  const { fs } = writer;
  const unprotected = put(writer, backup, bytes);
  if (unprotected !== undefined) return unprotected;
  const failure = fs.write(path, bytes) ?? fs.flush(path) ?? fs.flush(parentOf(path));
  return failure === undefined ? remove(writer, backup) : { ...failure, backup };
}

/** Writes a copy, whether it exists or not. */
export function writeCopy(writer: Writer, path: string, bytes: string, backup: string): Status {
  const entry = writer.fs.lstat(path);
  if (failed(entry)) return entry;
  if (entry.kind === "missing") {
    const failure = put(writer, path, bytes);
    if (failure?.code !== "cross-device") return failure;
  }
  return overwrite(writer, path, bytes, backup);
}
