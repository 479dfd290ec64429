// One Micro at a time changes a stash. Go offers no file lock, so each makes a folder of its own in `.private/lock/`,
// its claim, and then looks: whoever sees no other claim holds the lock, and the others withdraw and try again.
// The holder writes through its claim (see disk/fence.ts), so once that is taken away it can do no harm.
import { fenced } from "../../disk/fence";
import { holds, makeFolders, namesIn } from "../../disk/files";
import { put, type Writer } from "../../disk/write";
import { failed, hasCause, type Result, type Status } from "../../result";
import type { Stash } from "../model/stash";

/** Seconds after which an entry counts as abandoned, where the system cannot tell whether its process runs. */
const ABANDONED_SECONDS = 5;
/** Seconds for which a Micro waits for the lock. */
const MAX_WAIT_SECONDS = ABANDONED_SECONDS + 2;
const TEMPORARY = "new";

/** @noSelf */
interface Lock {
  writer: Writer;
  release: () => void;
}

/** A name in the lock folder that says whose it is: `PROCESS_SECONDS`. Only a claim has nothing after that. */
export function claimPath(stash: Stash): string {
  return `${stash.privateRoot}/lock/${stash.processId}_${stash.now()}`;
}

function isAbandoned(stash: Stash, processId: string, seconds: number): boolean {
  if (processId === stash.processId) return true;
  const running = stash.isRunning(processId);
  return running === undefined ? Math.abs(stash.now() - seconds) > ABANDONED_SECONDS : !running;
}

function discard({ fs }: Stash, path: string): void {
  const entry = fs.lstat(path);
  if (!failed(entry) && entry.kind === "folder") fs.remove(`${path}/${TEMPORARY}`);
  fs.remove(path);
}

/** The rename ends a claim at once, whatever is in it and whatever its owner is doing. */
function evict(stash: Stash, claim: string): Status {
  const evicted = `${claim}_evicted`;
  discard(stash, evicted);
  const failure = stash.fs.rename(claim, evicted);
  discard(stash, evicted);
  return hasCause(failure, "missing") ? undefined : failure;
}

/** Clears away what ended Micros left in the lock folder, and gives the claims of those that run, but for `own`. */
export function sweep(stash: Stash, myClaim?: string): Result<string[]> {
  const folder = `${stash.privateRoot}/lock`;
  const entries = namesIn(stash.fs, folder);
  if (failed(entries)) return entries;
  const claims: string[] = [];
  for (const entry of entries) {
    const path = `${folder}/${entry}`;
    const [processId, seconds, suffix] = string.match(entry, "^(%d+%-%d*%-%d*)_(%d+)(.*)$");
    // An entry with any other name is another program's, such as a file server's `@eaDir`.
    if (processId === undefined || path === myClaim) continue;
    if (!isAbandoned(stash, processId, Number(seconds))) {
      if (suffix === "") claims.push(path);
    } else if (suffix !== "") {
      discard(stash, path);
    } else {
      const failure = evict(stash, path);
      if (failure !== undefined) return failure;
    }
  }
  return claims;
}

export function makeLockFolder({ fs, privateRoot }: Stash): Status {
  return makeFolders(fs, privateRoot) ?? makeFolders(fs, `${privateRoot}/lock`);
}

/** Keeps `.private/` out of git. A cloned stash can bring a `.gitignore` of its own, so any other one is replaced. */
export function ensureIgnored(stash: Stash, writer: Writer): Status {
  const path = `${stash.privateRoot}/.gitignore`;
  if (holds(writer.fs, path, "*")) return undefined;
  const failure = put(writer, path, "*");
  if (!hasCause(failure, "exists")) return failure;
  // A folder has that name. It is not ours to delete, so it moves aside.
  return writer.fs.rename(path, `${path}-${stash.now()}`) ?? put(writer, path, "*");
}

/** Undefined if another Micro has a claim. */
function tryLock(stash: Stash): Result<Lock | undefined> {
  const claim = claimPath(stash);
  const unclaimed = stash.fs.makeFolder(claim);
  // A claim that exists already is this Micro's own, which a failed release has left.
  if (unclaimed !== undefined && !hasCause(unclaimed, "exists")) return unclaimed;
  const writer = { fs: fenced(stash.fs, claim, stash.folder), temporary: `${claim}/${TEMPORARY}` };
  const release = (): void => {
    discard(stash, claim);
  };
  const rivals = sweep(stash, claim);
  const isAlone = !failed(rivals) && rivals.length === 0;
  let failure = failed(rivals) ? rivals : undefined;
  if (isAlone) failure = ensureIgnored(stash, writer);
  if (isAlone && failure === undefined) return { writer, release };
  release();
  return failure;
}

function lock(stash: Stash): Result<Lock> {
  const unprepared = makeLockFolder(stash);
  if (unprepared !== undefined) return unprepared;
  const deadline = stash.now() + MAX_WAIT_SECONDS;
  while (stash.now() <= deadline) {
    const held = tryLock(stash);
    if (held !== undefined) return held;
    stash.sleep();
  }
  return { failure: "lock taken", path: `${stash.privateRoot}/lock` };
}

/** Runs `work` while holding the lock. If the lock cannot be had, `work` gets the reason in place of a writer. */
export function withLock<T>(stash: Stash, work: (writer: Result<Writer>) => T): T {
  const held = lock(stash);
  if (failed(held)) return work(held);
  const result = work(held.writer);
  held.release();
  return result;
}
