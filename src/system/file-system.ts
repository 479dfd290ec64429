// The real `FileSystem`, on Go's `os` package.
import { EOF } from "io";
import * as ioutil from "io/ioutil";
import * as util from "micro/util";
import * as go from "os";
import { GOOS } from "runtime";
import * as strings from "strings";
import type { FileInfo, FileSystem } from "../disk/host";
import { mayBeRefused } from "../disk/refused-names";
import type { FileFailure } from "../result";
import { afterLast } from "../text/strings";
import { createAsOwner } from "./ownership";

/** The system's error messages on Linux, Android and macOS. Go gives Lua no error numbers, so the text must do. */
const CAUSES: Record<string, FileFailure["cause"] | undefined> = {
  "no such file or directory": "missing",
  "not a directory": "missing",
  "file exists": "exists",
  "invalid cross-device link": "cross-device",
  "cross-device link": "cross-device",
  "no space left on device": "no space",
  "disk quota exceeded": "no space",
  "disc quota exceeded": "no space",
  "file too large": "no space",
  "permission denied": "denied",
  "invalid argument": "unsupported",
  "operation not supported": "unsupported",
  "operation not supported on socket": "unsupported",
  "operation not supported by device": "unsupported",
  "inappropriate ioctl for device": "unsupported",
  "function not implemented": "unsupported",
};

/** Makes a failure from a Go message, such as `open /a/b: permission denied`. */
export function failure(message: string, path: string): FileFailure {
  const detail = afterLast(message, ": ");
  return { failure: "file", cause: CAUSES[detail] ?? "other", detail, path };
}

function status(error: GoError | undefined, path: string): FileFailure | undefined {
  return error === undefined ? undefined : failure(error.Error(), path);
}

/** What Android's shared storage, and Linux on FAT, answer to a name that they cannot have. */
const NAME_REFUSALS = ["operation not permitted", "invalid argument"];

/** Like `status`, for a call that creates `path`. */
function creationStatus(error: GoError | undefined, path: string): FileFailure | undefined {
  const problem = status(error, path);
  const isRefused =
    problem !== undefined && NAME_REFUSALS.includes(problem.detail) && mayBeRefused(afterLast(path, "/"));
  return isRefused ? { ...problem, cause: "refused name" } : problem;
}

/** Reads the type bits of Go's `FileMode`, highest first. Lua 5.1 has no bit operators. */
function kindOf(mode: number): FileInfo["kind"] {
  if (mode >= 0x80000000) return "folder";
  if (mode >= 0x08000000) return "link";
  return mode >= 0x01000000 ? "special" : "file";
}

const MISSING: FileInfo = { kind: "missing", size: 0 };

/** Lua's file object. The types of `lua-types` leave out the second result of `read`. */
interface LuaFile {
  read(size: number): LuaMultiReturn<[string | undefined, string | undefined]>;
}

/** `O_NONBLOCK` saves Go four system calls for each file. Lua cannot get its value, so it is used only on Linux. */
const PEEK_FLAGS = GOOS === "linux" || GOOS === "android" ? 0x800 : 0;

const PAGE_BYTES = 1024;
/** The buffer for `peek`. Lua cannot make a `[]byte`, so it has Go return one. */
const [page] = ioutil.ReadAll(strings.NewReader(" ".repeat(PAGE_BYTES)));

/** The final slash makes the call fail if a FIFO is in the folder's place. Opening a FIFO would hang. */
function openFolder(path: string): GoResult<go.File> {
  return go.Open(`${path}/`);
}

export const fs: FileSystem = {
  lstat: (path) => {
    const [info, error] = go.Lstat(path);
    if (error === undefined) return { kind: kindOf(info.Mode()), size: info.Size() };
    if (go.IsNotExist(error)) return MISSING;
    const problem = failure(error.Error(), path);
    return problem.cause === "missing" ? MISSING : problem;
  },

  signature: (path) => {
    const [info, error] = go.Stat(path);
    return error === undefined ? `${info.ModTime().UnixNano()} ${info.Size()} ${info.Mode()} ${info.Sys().Ino}` : "";
  },

  isNewer: (a, b) => {
    const [first, firstError] = go.Stat(a);
    const [second, secondError] = go.Stat(b);
    return (firstError ?? secondError) === undefined && first.ModTime().After(second.ModTime());
  },

  isSameEntry: (a, b) => {
    const [first, firstError] = go.Lstat(a);
    const [second, secondError] = go.Lstat(b);
    return firstError === undefined && secondError === undefined && go.SameFile(first, second);
  },

  readLink: (path) => {
    const [target, error] = go.Readlink(path);
    return status(error, path) ?? target;
  },

  // Lua's `io` is used here since it takes a size limit, and allocates only once.
  read: (path, size) => {
    const [file, message] = io.open(path, "rb");
    if (file === undefined) return failure(message, path);
    const [bytes, cause] = (file as unknown as LuaFile).read(size);
    file.close();
    return cause === undefined ? (bytes ?? "") : failure(cause, path);
  },

  peek: (path) => {
    const [file, error] = go.OpenFile(path, PEEK_FLAGS, 0);
    if (error !== undefined) return undefined;
    const [size, readError] = file.Read(page);
    file.Close();
    return readError === undefined && size < PAGE_BYTES ? string.sub(util.String(page), 1, size) : undefined;
  },

  list: (path, limit = -1) => {
    const [folder, error] = openFolder(path);
    if (error !== undefined) return failure(error.Error(), path);
    const [names, readError] = folder.Readdirnames(limit);
    folder.Close();
    // With a limit, Go reports an empty folder as the end of a file.
    if (readError !== undefined && readError !== EOF) return failure(readError.Error(), path);
    return names === undefined || names.length() === 0 ? "" : `${strings.Join(names, "/")}/`;
  },

  listPlainFiles: (path, pause) => {
    const [folder, error] = openFolder(path);
    if (error !== undefined) return failure(error.Error(), path);
    const [entries, readError] = folder.ReadDir(-1);
    folder.Close();
    const names: string[] = [];
    if (entries === undefined || readError !== undefined) return status(readError, path) ?? names;
    for (const position of $range(1, entries.length())) {
      const entry = entries[position];
      if (entry.Type() === 0) names.push(entry.Name());
      if (position % 128 === 0) pause();
    }
    return names;
  },

  write: (path, bytes) => {
    const error = createAsOwner(path, () => ioutil.WriteFile(path, bytes, 0o600));
    const problem = creationStatus(error, path);
    return problem === undefined ? undefined : { ...problem, isUnopened: error?.Op === "open" };
  },

  flush: (path) => {
    const [file, error] = go.Open(path);
    if (error !== undefined) return failure(error.Error(), path);
    const problem = status(file.Sync(), path);
    file.Close();
    // Some file systems cannot flush, such as Android's shared storage and network shares on macOS. That is no failure.
    return problem?.cause === "unsupported" ? undefined : problem;
  },

  makeFolder: (path) =>
    creationStatus(
      createAsOwner(path, () => go.Mkdir(path, 0o700)),
      path,
    ),
  makeLink: (target, path) =>
    creationStatus(
      createAsOwner(path, () => go.Symlink(target, path)),
      path,
    ),
  rename: (from, to) => creationStatus(go.Rename(from, to), to),
  remove: (path) => status(go.Remove(path), path),
};
