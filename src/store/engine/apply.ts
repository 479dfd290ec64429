// Carries out the steps of a plan, in order.
import type { Status } from "../../result";
import { isMissing, removeEmptyFolders } from "../../disk/files";
import { keepFile, keepText, mergeVersions, trimVersions } from "./history";
import { parentOf } from "../../disk/path";
import { privateSnippets } from "../model/private-files";
import type { Stash } from "../model/stash";
import type { Step } from "./steps";
import { link, move, put, remove, writeCopy, type Writer } from "../../disk/write";

function run(stash: Stash, writer: Writer, step: Step): Status {
  switch (step.kind) {
    case "write copy":
      return writeCopy(writer, step.path, step.bytes, step.backup);
    case "put":
      return put(writer, step.path, step.bytes);
    case "link":
      return link(writer, step.target, step.path);
    case "move":
      return move(writer, step.from, step.path);
    case "remove":
      return remove(writer, step.path);
    case "keep text":
      return keepText(stash, writer, step.path, step.bytes);
    case "keep file":
      return keepFile(stash, writer, step.path, step.from);
    case "merge history":
      return mergeVersions(writer, step.from, step.path);
    case "erase history":
      return trimVersions(writer, step.path, 0);
  }
}

function createsFile({ fs }: Stash, step: Step): boolean {
  return (step.kind === "write copy" || step.kind === "put" || step.kind === "link") && isMissing(fs, step.path);
}

/** The entries that a step makes, changes or takes away. */
export function pathsOf(step: Step): string[] {
  return "from" in step ? [step.path, step.from] : [step.path];
}

function removeEmptied(stash: Stash, steps: Step[]): void {
  const roots = [stash.roots.base, stash.roots.working, privateSnippets(stash)];
  const folders = new LuaSet<string>();
  for (const path of steps.flatMap((step) => pathsOf(step))) folders.add(parentOf(path));
  for (const step of steps) if (step.kind === "erase history") folders.add(step.path);
  for (const step of steps) if (step.kind === "merge history") folders.add(step.from);
  for (const folder of folders) {
    for (const root of roots) removeEmptyFolders(stash.fs, folder, root);
  }
}

/** Last of all, so that a change that fails costs no version. If this fails, the next change tries again. */
function trimHistories(stash: Stash, writer: Writer, steps: Step[]): void {
  const folders = new LuaSet<string>();
  for (const step of steps) if (step.kind === "keep text" || step.kind === "keep file") folders.add(step.path);
  for (const folder of folders) trimVersions(writer, folder, stash.historyLimit);
}

/** Newest first, and no further than the first failure, so that only states of the plan itself come about. */
function takeBack(writer: Writer, created: string[]): void {
  for (const path of created.reverse()) {
    const failure = remove(writer, path);
    if (failure !== undefined && failure.code !== "missing") return;
  }
}

export function apply(stash: Stash, temporary: string, steps: Step[]): Status {
  const writer = { fs: stash.fs, temporary };
  // A failure takes back the new files, as far as no other step depends on them.
  let created: string[] = [];
  let failure: Status;
  for (const step of steps) {
    if (createsFile(stash, step)) created.push(step.path);
    else created = [];
    failure = run(stash, writer, step);
    if (failure !== undefined) break;
  }
  if (failure === undefined) trimHistories(stash, writer, steps);
  else takeBack(writer, created);
  removeEmptied(stash, steps);
  return failure;
}
