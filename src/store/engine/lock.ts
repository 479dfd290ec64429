// One Micro at a time changes a stash. Go offers no file lock, so each puts a claim into `.private/lock/` and then
// looks: whoever sees only its own claim holds the lock, and the others withdraw and try again.
import { failed, type Result, type Status } from "../../result";
import { split } from "../../text/strings";
import { makeFolders, namesIn, removeIfPresent } from "../../disk/files";
import type { Stash } from "../model/stash";

/** Seconds after which a claim counts as abandoned, where the system cannot tell whether its process runs. */
const ABANDONED_AFTER = 5;
const PATIENCE = ABANDONED_AFTER + 2;

/** @noSelf */
export interface Lock {
  /** The holder's temporary file. Whoever comes next clears it away with the claim. */
  temporary: string;
  release: () => void;
}

/** Files in the lock folder are named `PROCESS_SECONDS`, with `_new` added for the temporary one. */
function isAbandoned(stash: Stash, file: string): boolean {
  const [processId, seconds] = split(file, "_");
  if (processId === stash.processId) return true;
  const running = stash.isRunning(processId);
  return running === undefined ? Math.abs(stash.now() - (tonumber(seconds) ?? 0)) > ABANDONED_AFTER : !running;
}

/** Clears abandoned claims away, and tells whether another one is left. */
function hasRival(stash: Stash, folder: string, own: string): Result<boolean> {
  const files = namesIn(stash.fs, folder);
  if (failed(files)) return files;
  for (const file of files) {
    if (file === own) continue;
    if (!isAbandoned(stash, file)) return true;
    const failure = removeIfPresent(stash.fs, `${folder}/${file}`);
    if (failure !== undefined) return failure;
  }
  return false;
}

/** Keeps removed secrets out of git, before the first of them arrives. */
function ensureIgnored({ fs, privateRoot }: Stash, temporary: string): Status {
  const path = `${privateRoot}/.gitignore`;
  const entry = fs.lstat(path);
  if (failed(entry)) return entry;
  if (entry.kind === "file" && entry.size > 0) return undefined;
  return fs.write(temporary, "*") ?? fs.flush(temporary) ?? fs.rename(temporary, path) ?? fs.flush(privateRoot);
}

export function lock(stash: Stash): Result<Lock> {
  const { fs } = stash;
  const folder = `${stash.privateRoot}/lock`;
  const unprepared = makeFolders(fs, stash.privateRoot) ?? makeFolders(fs, folder);
  if (unprepared !== undefined) return unprepared;

  const deadline = stash.now() + PATIENCE;
  while (stash.now() <= deadline) {
    const claim = `${stash.processId}_${stash.now()}`;
    const temporary = `${folder}/${claim}_new`;
    const release = (): void => {
      fs.remove(temporary);
      fs.remove(`${folder}/${claim}`);
    };
    const rival = fs.write(`${folder}/${claim}`, "") ?? hasRival(stash, folder, claim);
    const problem = rival === false ? ensureIgnored(stash, temporary) : rival;
    if (problem === undefined) return { temporary, release };
    release();
    if (failed(problem)) return problem;
    stash.pause();
  }
  return { error: "another Micro is writing", path: folder };
}
