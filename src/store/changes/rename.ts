// Renames a snippet.
//
// No system call moves two copies and a record at once. So the winning copy is first duplicated under the new name, and
// is the last to leave the old name. After a crash at any step, each name has the whole text or none.
import { childOf, parentOf, relativeTo, resolve } from "../../disk/path";
import { failed, type Result } from "../../result";
import { lastIndexOf } from "../../text/native";
import { afterLast } from "../../text/strings";
import { change } from "../engine/change";
import type { Plan } from "../engine/plan";
import {
  clearNameSteps,
  forgetRecordSteps,
  recordStep,
  recoverySteps,
  writeCopyStep,
  type Step,
} from "../engine/steps";
import type { Copy } from "../model/copy";
import { inspect, loserFirst, unknown, type Snippet } from "../model/snippet";
import { spelledAsOnDisk } from "../model/spelling";
import type { Stash } from "../model/stash";

/** For a copy that is a link: the step that makes a link under the new name, to the same target. */
function relinkStep({ fs }: Stash, copy: Copy, old: Snippet, renamed: Snippet): Result<Step> {
  const { path } = renamed[copy.side];
  const text = fs.readLink(copy.path);
  if (failed(text)) return text;
  const file = afterLast(text, "/");
  const folder = resolve(fs, text.slice(0, text.length - file.length), parentOf(copy.path));
  if (failed(folder)) return folder;
  const reached = childOf(folder, file);
  const twin = [old.base, old.working].find((other) => other.path === reached);
  if (twin !== undefined) return { kind: "link", path, target: relativeTo(parentOf(path), renamed[twin.side].path) };
  const stillReaches = text.startsWith("/") || parentOf(path) === parentOf(copy.path);
  return { kind: "link", path, target: stillReaches ? text : relativeTo(parentOf(path), reached) };
}

/** `arrive` makes a copy appear under the new name, and `leave` later removes it from the old name. */
function moveCopySteps(
  stash: Stash,
  copy: Copy,
  old: Snippet,
  renamed: Snippet,
): Result<{ arrive: Step[]; leave: Step[] }> {
  if (copy.path !== copy.real) {
    const link = relinkStep(stash, copy, old, renamed);
    return failed(link) ? link : { arrive: [link], leave: [{ kind: "remove", path: copy.path }] };
  }
  const target = renamed[copy.side];
  // `leave` moves the original file over the duplicate, which keeps its mode and hard links.
  const arrive = copy.bytes === undefined ? [] : [writeCopyStep(renamed, target, copy.bytes, target.path)];
  return { arrive, leave: [{ kind: "move", from: copy.path, path: target.path }] };
}

function planMove(stash: Stash, old: Snippet, renamed: Snippet): Result<Step[]> {
  const [last, first] = loserFirst(old).reverse();
  const lastSteps = moveCopySteps(stash, last, old, renamed);
  if (failed(lastSteps)) return lastSteps;
  const firstSteps = first === undefined ? { arrive: [], leave: [] } : moveCopySteps(stash, first, old, renamed);
  if (failed(firstSteps)) return firstSteps;
  return [
    ...recoverySteps(old),
    ...clearNameSteps(renamed),
    ...lastSteps.arrive,
    ...(old.record === undefined ? [] : [recordStep(renamed, old.record)]),
    ...firstSteps.arrive,
    ...firstSteps.leave,
    ...forgetRecordSteps(old),
    ...lastSteps.leave,
    { kind: "merge history", from: old.privateFiles.folder, path: renamed.privateFiles.folder },
  ];
}

/**
 * Renames `foo` to `Foo` on a file system that ignores case. Both names are the same files, so each is just renamed.
 */
function planRespelling(old: Snippet, renamed: Snippet): Step[] {
  const moves = loserFirst(old).map(({ side, path }): Step => ({ kind: "move", from: path, path: renamed[side].path }));
  const { folder, files } = old.privateFiles;
  if (files.length > 0) moves.push({ kind: "move", from: folder, path: renamed.privateFiles.folder });
  return [...recoverySteps(old), ...moves];
}

/** Where the disk ignores case, an existing folder keeps its spelling, since other snippets may be in it. */
export function rename(stash: Stash, name: string, newName: string): Result<true> {
  return change(stash, name, (old): Result<Plan<true>> => {
    if (old.winner === undefined) return unknown(name);
    const onDisk = spelledAsOnDisk(stash, newName);
    const isRespelling = onDisk === old.name;
    const target = isRespelling ? onDisk.slice(0, lastIndexOf(onDisk, "/") + 1) + afterLast(newName, "/") : onDisk;
    if (target === old.name) return { value: true, steps: [] };
    const renamed = inspect(stash, target);
    if (failed(renamed)) return renamed;
    if (renamed.privateFiles.blocked !== undefined) return renamed.privateFiles.blocked;
    if (isRespelling) return { value: true, steps: planRespelling(old, renamed) };
    if (renamed.winner !== undefined) return { failure: "new name taken", name: newName };
    const steps = planMove(stash, old, renamed);
    return failed(steps) ? steps : { value: true, steps, newName };
  });
}
