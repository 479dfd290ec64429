// A file system that can change things only while one folder, the gate, exists. The lock uses this to stop a stalled
// Micro that has lost the lock.
//
// Each path is written as a detour through the gate, such as `lock/mine/../../../snippets/a.txt`. So checking the gate
// and making the change are one system call, which fails once another process has removed the gate.
import type { Status } from "../result";
import { isMissing } from "./files";
import type { FileSystem } from "./host";
import { isInside, partsOf } from "./path";

/** `gate` is a folder inside `root`, and neither path has links. A path inside `root` climbs only as far as `root`. */
export function fenced(fs: FileSystem, gate: string, root: string): FileSystem {
  const toRoot = gate + "/..".repeat(partsOf(gate).length - partsOf(root).length);
  const toTop = gate + "/..".repeat(partsOf(gate).length);
  const detour = (path: string): string => (isInside(path, root) ? toRoot + path.slice(root.length) : toTop + path);
  const explained = (status: Status, path: string): Status => {
    if (status?.failure !== "file") return status;
    return isMissing(fs, gate) ? { failure: "lock lost", path } : { ...status, path };
  };
  return {
    ...fs,
    write: (path, bytes) => explained(fs.write(detour(path), bytes), path),
    flush: (path) => explained(fs.flush(detour(path)), path),
    makeFolder: (path) => explained(fs.makeFolder(detour(path)), path),
    makeLink: (target, path) => explained(fs.makeLink(target, detour(path)), path),
    rename: (from, to) => explained(fs.rename(detour(from), detour(to)), to),
    remove: (path) => explained(fs.remove(detour(path)), path),
  };
}
