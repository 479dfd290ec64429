// The lock that lets only one Micro at a time change a stash.
//
// Lua has no access to file locks. So a Micro makes a folder in `.private/lock/`, its claim, and then lists the claims.
// If its claim is the only one, it holds the lock. Otherwise it removes its claim, waits, and tries again.
//
// The holder writes through its claim (see disk/fence.ts), so it can do no harm once another Micro has removed the
// claim.
import { fenced } from "../../disk/fence";
import { holds, makeFolders, namesIn } from "../../disk/files";
import { put, type Writer } from "../../disk/write";
import { failed, hasCause, type Result, type Status } from "../../result";
import type { Stash } from "../model/stash";

/** Where the system cannot tell whether a process runs, its claim counts as abandoned after this long. */
const ABANDONED_SECONDS = 5;
/** Long enough for an abandoned claim to expire. */
const MAX_WAIT_SECONDS = ABANDONED_SECONDS + 2;
const TEMPORARY = "new";

/** @noSelf */
interface Lock {
  writer: Writer;
  release: () => void;
}

/** The path for this Micro's claim: `lock/PROCESS_SECONDS`. Temporary files in that folder add a suffix to it. */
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

/** Removes another Micro's claim. Renaming ends it in one step, even if its owner is writing a file into it. */
function evict(stash: Stash, claim: string): Status {
  const evicted = `${claim}_evicted`;
  discard(stash, evicted);
  const failure = stash.fs.rename(claim, evicted);
  discard(stash, evicted);
  return hasCause(failure, "missing") ? undefined : failure;
}

/** Removes what dead Micros left in the lock folder. Returns the claims of the running ones, except `myClaim`. */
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

/** Keeps `.private/` out of git. A cloned stash can bring another `.gitignore`, which is replaced. */
export function ensureIgnored(stash: Stash, writer: Writer): Status {
  const path = `${stash.privateRoot}/.gitignore`;
  if (holds(writer.fs, path, "*")) return undefined;
  const failure = put(writer, path, "*");
  if (!hasCause(failure, "exists")) return failure;
  // A folder is called `.gitignore`. Stash did not make it, so it is moved aside and not deleted.
  return writer.fs.rename(path, `${path}-${stash.now()}`) ?? put(writer, path, "*");
}

/** Undefined if another Micro has a claim. */
function tryLock(stash: Stash): Result<Lock | undefined> {
  const claim = claimPath(stash);
  const unclaimed = stash.fs.makeFolder(claim);
  // If the claim exists, this Micro made it within this second and failed to remove it. It can be used again.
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
