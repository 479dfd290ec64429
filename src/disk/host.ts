// What the pure code needs of the machine. `system/` has the real one, and the tests have one in memory.
import type { Pause } from "../pause";
import type { Result, Status } from "../result";

export interface FileInfo {
  kind: "missing" | "file" | "folder" | "link" | "special";
  size: number;
}

/**
 * Each call mirrors a system call. New files get mode 0600 and new folders 0700.
 * @noSelf
 */
export interface FileSystem {
  /** Does not follow a link in the last part. */
  lstat: (path: string) => Result<FileInfo>;
  /** A value that changes whenever the file or folder does. It follows links, and is empty if nothing is there. */
  signature: (path: string) => string;
  /** Whether the first file was written later than the second. False if either cannot be looked at. */
  isNewer: (a: string, b: string) => boolean;
  isSameEntry: (a: string, b: string) => boolean;
  readLink: (path: string) => Result<string>;
  /** The first `size` bytes, or fewer if the file is shorter. */
  read: (path: string, size: number) => Result<string>;
  /** A file of 1 to 1,023 bytes, in the fewest system calls. It trusts a short read, so it only serves searching. */
  peek: (path: string) => string | undefined;
  /**
   * Each entry's name followed by `/`, of at most `most` entries. One string, since a table of 10,000 costs more than
   * the system call.
   */
  list: (folder: string, limit?: number) => Result<string>;
  /** The names in a folder that are plain files, and not links to them. */
  listPlainFiles: (folder: string, pause: Pause) => Result<string[]>;
  /** Creates the file, or empties and refills it in place. */
  write: (path: string, bytes: string) => Status;
  /** Waits until a file's bytes, or a folder's entries, are on the disk. */
  flush: (path: string) => Status;
  makeFolder: (path: string) => Status;
  makeLink: (target: string, path: string) => Status;
  rename: (from: string, to: string) => Status;
  /** Removes a file, a link or an empty folder. */
  remove: (path: string) => Status;
}

/** @noSelf */
export interface Host {
  fs: FileSystem;
  /** Seconds since 1970. */
  now: () => number;
  /** Sleeps for a few milliseconds, a different number each time. */
  sleep: () => void;
  /** Tells this process from every other, past or present. It holds no `_` or `/`. */
  processId: string;
  /** Undefined where the system cannot tell. */
  isRunning: (processId: string) => boolean | undefined;
}
