// The saved clips: one file each in `.private/clips/`, so that Micros share them without a lock.
// A file is named `MILLISECONDS_PROCESS`, and holds `SIZE FILE`, a line break and the text. If several cursors made the
// clip, a tab and the bounds of their pieces follow `FILE`.
import { namesIn, removeIfPresent } from "../disk/files";
import { failed, type Result, type Status } from "../result";
import { removeTemporaryFiles, hasPrivateFolder, putUnlocked } from "../store/engine/unlocked";
import type { Stash } from "../store/model/stash";
import { visible } from "../text/display";
import { join } from "../text/native";
import { afterLast, before, split } from "../text/strings";
import { clipWith, drop, MAX_CLIP_BYTES, trimClips, type Clip, type Clips } from "./clips";

const FOLDER = "clips";
const MAX_BOUNDS = 20000;
const MAX_FILE_BYTES = MAX_CLIP_BYTES + 2048 + 8 * MAX_BOUNDS;
/**
 * A power cut can leave NUL bytes in a file that was not flushed. To tell such files, a text with one is never saved.
 */
const NUL = string.char(0);

function folderIn({ privateRoot }: Stash): string {
  return `${privateRoot}/${FOLDER}`;
}

/** The time in a saved clip's file name. Undefined for a file of another program. */
function timeOf(name: string): number | undefined {
  return tonumber(string.match(name, "^(%d+)_[%d-]+$")[0] ?? "");
}

function entriesIn(stash: Stash): Result<string[]> {
  return hasPrivateFolder(stash, FOLDER) ? namesIn(stash.fs, folderIn(stash)) : [];
}

function savedNames(stash: Stash): Result<string[]> {
  const names = entriesIn(stash);
  return failed(names) ? names : names.filter((name) => timeOf(name) !== undefined);
}

/** Undefined if the file is damaged, as after a power cut. */
function readClip(stash: Stash, savedAs: string): Result<Clip | undefined> {
  const path = `${folderIn(stash)}/${savedAs}`;
  const entry = stash.fs.lstat(path);
  if (failed(entry)) return entry;
  const bytes = entry.kind === "file" && entry.size <= MAX_FILE_BYTES ? stash.fs.read(path, entry.size) : "";
  if (failed(bytes)) return bytes;
  const heading = before(bytes, "\n");
  const size = before(heading, " ");
  const text = bytes.slice(heading.length + 1);
  if (text === "" || size !== `${text.length}` || bytes.includes(NUL)) return undefined;
  const [file, pieces] = split(heading.slice(size.length + 1), "\t") as [string, string?];
  const bounds = pieces === undefined ? undefined : split(pieces, ",").map((bound) => tonumber(bound) ?? 0);
  return { text, bounds, time: timeOf(savedAs) ?? 0, file, keeping: "disk", savedAs };
}

/** Inserts a saved clip by its time. If memory has the same text, the newer clip stays, or the one that is a secret. */
function merge(clips: Clips, clip: Clip): void {
  const twin = clipWith(clips, clip.text);
  const older = clips.all.findIndex((other) => other.time < clip.time);
  table.insert(clips.all, (older < 0 ? clips.all.length : older) + 1, clip);
  if (twin !== undefined) drop(clips, twin.keeping === "secret" || twin.time >= clip.time ? clip : twin);
}

/** Reads the clips that other Micros have saved, and drops those that they have removed. Only new files are read. */
function load(stash: Stash, clips: Clips): void {
  const names = entriesIn(stash);
  if (failed(names)) return;
  const unknown = new LuaSet<string>();
  for (const name of names) unknown.add(name);
  clips.all = clips.all.filter(({ savedAs }) => savedAs === undefined || unknown.has(savedAs));
  for (const { savedAs } of clips.all) if (savedAs !== undefined) unknown.delete(savedAs);
  for (const name of clips.obsolete) unknown.delete(name);
  for (const name of names) {
    if (!unknown.has(name) || timeOf(name) === undefined) continue;
    const clip = readClip(stash, name);
    if (clip === undefined) clips.obsolete.push(name);
    else if (!failed(clip)) merge(clips, clip);
  }
}

function saveNew(stash: Stash, { all }: Clips): Status {
  for (const clip of all) {
    if (clip.keeping !== "disk" || clip.savedAs !== undefined || clip.text.includes(NUL)) continue;
    const name = `${string.format("%.0f", clip.time)}_${stash.processId}`;
    const { bounds = [] } = clip;
    const pieces =
      bounds.length === 0 || bounds.length > MAX_BOUNDS
        ? ""
        : `\t${join(
            bounds.map((bound) => `${bound}`),
            ",",
          )}`;
    const bytes = `${clip.text.length} ${visible(afterLast(clip.file, "/"))}${pieces}\n${clip.text}`;
    const failure = putUnlocked(stash, `${folderIn(stash)}/${name}`, bytes);
    if (failure !== undefined) return failure;
    clip.savedAs = name;
  }
  return undefined;
}

/** Tries every file, and returns the first failure. */
function removeAll(stash: Stash, names: string[]): Status {
  let failure: Status;
  if (names.length === 0 || !hasPrivateFolder(stash, FOLDER)) return undefined;
  for (const name of names) {
    const one = removeIfPresent(stash.fs, `${folderIn(stash)}/${name}`);
    failure ??= one;
  }
  return failure;
}

export function removeObsolete(stash: Stash, clips: Clips): Status {
  const { obsolete } = clips;
  clips.obsolete = [];
  return removeAll(stash, obsolete);
}

/**
 * Makes the disk and the memory agree. New files are written before old ones are removed, so a crash loses no clip that
 * has only moved to the top.
 */
export function share(stash: Stash, clips: Clips, limit: number): Status {
  if (stash.fs.signature(folderIn(stash)) !== clips.signature) {
    removeTemporaryFiles(stash);
    load(stash, clips);
  }
  trimClips(clips, limit);
  const unsaved = saveNew(stash, clips);
  const unremoved = removeObsolete(stash, clips);
  // The new signature also hides what another Micro wrote just now. `c>` therefore always lists the folder.
  clips.signature = (unsaved ?? unremoved) === undefined ? stash.fs.signature(folderIn(stash)) : undefined;
  return unsaved ?? unremoved;
}

export function hasSavedClips(stash: Stash): boolean {
  const names = savedNames(stash);
  return !failed(names) && names.length > 0;
}

/**
 * Removes the saved clips that have this text, or all if no text is given. It flushes, so no power cut brings them
 * back.
 */
export function eraseFiles(stash: Stash, text?: string): Status {
  removeTemporaryFiles(stash);
  const names = savedNames(stash);
  if (failed(names)) return names;
  const doomed = names.filter((name) => {
    const clip = text === undefined ? undefined : readClip(stash, name);
    return clip === undefined || (!failed(clip) && clip.text === text);
  });
  return removeAll(stash, doomed) ?? (doomed.length > 0 ? stash.fs.flush(folderIn(stash)) : undefined);
}
