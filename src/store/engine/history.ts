// Adds versions to a snippet's history, and removes them.
import { holds, namesIn } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { move, put, remove, type Writer } from "../../disk/write";
import { failed, type Result, type Status } from "../../result";
import type { Stash } from "../model/stash";
import { versionsAmong, type Version } from "../model/versions";

function versionsIn(fs: FileSystem, folder: string): Result<Version[]> {
  const files = namesIn(fs, folder);
  return failed(files) ? files : versionsAmong(folder, files);
}

function pathOf(folder: string, seconds: number, versions: Version[]): string {
  const last = versions.reduce((highest, version) => Math.max(highest, version.number), 0);
  return `${folder}/${seconds}-${last + 1}`;
}

function nextPath(stash: Stash, folder: string, versions: Version[]): string {
  // A clock that was set back must not make the newest version look old.
  return pathOf(folder, Math.max(stash.now(), versions[0]?.seconds ?? 0), versions);
}

/** Makes a text the newest version. Each text is kept once, so that repeats do not push others out. */
export function keepText(stash: Stash, writer: Writer, folder: string, bytes: string): Status {
  if (stash.historyLimit === 0) return undefined;
  const versions = versionsIn(stash.fs, folder);
  if (failed(versions)) return versions;
  const path = nextPath(stash, folder, versions);
  const same = versions.find((version) => holds(stash.fs, version.path, bytes));
  return same === undefined ? put(writer, path, bytes) : move(writer, same.path, path);
}

/** Moves a file into the history, unread. */
export function keepFile(stash: Stash, writer: Writer, folder: string, file: string): Status {
  if (stash.historyLimit === 0) return remove(writer, file);
  const versions = versionsIn(stash.fs, folder);
  return failed(versions) ? versions : move(writer, file, nextPath(stash, folder, versions));
}

/** Moves one snippet's versions into another's history, keeping their dates. */
export function mergeVersions(writer: Writer, from: string, to: string): Status {
  const moving = versionsIn(writer.fs, from);
  if (failed(moving)) return moving;
  for (const { path, seconds } of moving.reverse()) {
    const present = versionsIn(writer.fs, to);
    const failure = failed(present) ? present : move(writer, path, pathOf(to, seconds, present));
    if (failure !== undefined) return failure;
  }
  return undefined;
}

/** Removes all but the newest versions. */
export function trimVersions(writer: Writer, folder: string, limit: number): Status {
  const versions = versionsIn(writer.fs, folder);
  if (failed(versions)) return versions;
  for (const { path } of versions.slice(limit).reverse()) {
    const failure = remove(writer, path);
    if (failure !== undefined) return failure;
  }
  return undefined;
}
