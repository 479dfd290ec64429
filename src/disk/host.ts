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
  /** A text that changes whenever the file or folder does. It follows links, and is empty if the path is missing. */
  signature: (path: string) => string;
  /** Whether `a` was modified later than `b`. False if either cannot be examined. */
  isNewer: (a: string, b: string) => boolean;
  /** Whether both paths have the same inode, as hard links do. A link in the last part is not followed. */
  isSameEntry: (a: string, b: string) => boolean;
  readLink: (path: string) => Result<string>;
  /** The first `size` bytes, or fewer if the file is shorter. */
  read: (path: string, size: number) => Result<string>;
  /**
   * Reads a file of 1 to 1,023 bytes with the fewest system calls, and is undefined for any other. It takes a short
   * read for the whole file, which is good enough for searching only.
   */
  peek: (path: string) => string | undefined;
  /**
   * The first `limit` names in a folder, each followed by `/`: `a.txt/b.txt/`. They come as one string, since building
   * a table of 10,000 takes longer than the system call.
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
  /** Sleeps for a few milliseconds. The time varies, so that two Micros that wait for the lock fall out of step. */
  sleep: () => void;
  /** An ID that no other process has or has had. It holds no `_` or `/`. */
  processId: string;
  /** Undefined where the system cannot tell, as on macOS. */
  isRunning: (processId: string) => boolean | undefined;
}
