// A file system that can change things only while one folder exists. Each path is spelled as a detour through that
// folder, such as `lock/mine/../../../snippets/a.txt`, so the check and the change are one system call. A process
// that wakes up after its folder was taken away therefore changes nothing.
import type { Status } from "../result";
import { isMissing } from "./files";
import type { FileSystem } from "./host";
import { isInside, partsOf } from "./path";

/** `gate` is a real folder below `root`. Paths below `root` get the shorter detour. */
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
