// Carries out the steps of a plan, in order.
import { isMissing, removeEmptyFolders } from "../../disk/files";
import { parentOf } from "../../disk/path";
import { link, move, put, remove, writeCopy, type Writer } from "../../disk/write";
import { hasCause, type Status } from "../../result";
import { privateSnippets } from "../model/private-files";
import type { Stash } from "../model/stash";
import { keepFile, keepText, mergeVersions, trimVersions } from "./history";
import { pathsOf, type Step } from "./steps";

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

function removeEmptiedFolders(stash: Stash, { fs }: Writer, steps: Step[]): void {
  const roots = [stash.roots.base, stash.roots.working, privateSnippets(stash)];
  const folders = new LuaSet<string>();
  for (const path of steps.flatMap((step) => pathsOf(step))) folders.add(parentOf(path));
  for (const step of steps) if (step.kind === "erase history") folders.add(step.path);
  for (const step of steps) if (step.kind === "merge history") folders.add(step.from);
  for (const folder of folders) {
    for (const root of roots) removeEmptyFolders(fs, folder, root);
  }
}

/** Removes the versions beyond the limit. A failure is ignored, since the snippet's next change tries again. */
function trimHistories(stash: Stash, writer: Writer, steps: Step[]): void {
  const folders = new LuaSet<string>();
  for (const step of steps) if (step.kind === "keep text" || step.kind === "keep file") folders.add(step.path);
  for (const folder of folders) trimVersions(writer, folder, stash.historyLimit);
}

/**
 * Removes the files that a failed plan created, newest first. Stops at an error, since removing older ones would leave
 * a state that no crash could.
 */
function removeCreated(writer: Writer, created: string[]): void {
  for (const path of created.reverse()) {
    const failure = remove(writer, path);
    if (failure !== undefined && !hasCause(failure, "missing")) return;
  }
}

export function apply(stash: Stash, writer: Writer, steps: Step[]): Status {
  // The files that were created since the last step that changed or removed one. On a failure, these can safely be
  // removed.
  let created: string[] = [];
  let failure: Status;
  for (const step of steps) {
    if (createsFile(stash, step)) created.push(step.path);
    else created = [];
    failure = run(stash, writer, step);
    if (failure !== undefined) break;
  }
  // A change that fails must cost no version, so only one that succeeds trims the history.
  if (failure === undefined) trimHistories(stash, writer, steps);
  else removeCreated(writer, created);
  removeEmptiedFolders(stash, writer, steps);
  return failure;
}
