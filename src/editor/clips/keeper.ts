// Holds this Micro's clips, and applies the options `stash.clips` and `stash.saveclips` to them.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import { clipWith, drop, putOnTop, trimClips, type Clip, type Clips } from "../../clips/clips";
import { eraseFiles, removeObsolete, share } from "../../clips/saved";
import { isSecretFile } from "../../clips/secrets";
import { OPTIONS } from "../../options";
import { failed, type Status } from "../../result";
import type { Stash } from "../../store/model/stash";
import { nowInMilliseconds } from "../../system/clock";
import { fs } from "../../system/file-system";
import { homeFolder } from "../../system/host";
import { afterEvent } from "../events/deferred";
import { checkUsable, countOption, optionIn } from "../options";
import { currentStash } from "../stash";
import { isWorkingCopy } from "../working-copy/watch";

// The clips live in a global of the plugin, so that they survive Micro's `reload`, which runs every module again.
_M.keptClips ??= { all: [], obsolete: [] };
const clips = _M.keptClips as Clips;

/**
 * Whether the file that was last copied from holds secrets. It is cached, since finding out takes longer than the copy.
 */
let lastSecretCheck: { key: string; isSecret: boolean } | undefined;

export function isSaving(): boolean {
  return config.GetGlobalOption("stash.saveclips") === true;
}

function holdsSecrets(buffer: Buffer, path: string, saves: boolean): boolean {
  if (buffer.Type.Scratch || isWorkingCopy(buffer)) return true;
  if (saves && (optionIn(buffer, "stash.saveclips") !== true || checkUsable(buffer) !== undefined)) return true;
  if (path === "") return false;
  const key = saves ? `${path} ${fs.signature(path)} ${tostring(optionIn(buffer, "stash.dir"))}` : path;
  if (lastSecretCheck?.key !== key) {
    const stash = currentStash();
    lastSecretCheck = { key, isSecret: failed(stash) || isSecretFile(stash, homeFolder(), path) };
  }
  return lastSecretCheck.isSecret;
}

/** Drops the clips beyond the limit, and saves and loads clips if saving is on. */
function tidy(): Status {
  const limit = countOption("stash.clips");
  if (failed(limit)) return limit;
  const stash = currentStash();
  if (isSaving() && !failed(stash)) return share(stash, clips, limit);
  trimClips(clips, limit);
  if (!failed(stash)) return removeObsolete(stash, clips);
  return isSaving() ? stash : undefined;
}

/**
 * Tidies after the key, so that no copy waits for the disk. A failure shows only at the next `c>`. With saving on, the
 * limit is applied only then, since other Micros' clips count too.
 */
function tidySoon(saves: boolean): void {
  const limit = countOption("stash.clips");
  if (!saves || failed(limit)) trimClips(clips, failed(limit) ? OPTIONS.clips : limit);
  if (saves || clips.obsolete.length > 0) afterEvent(tidy);
}

export function makesClips(buffer: Buffer): boolean {
  if (optionIn(buffer, "stash.clips") !== 0) return buffer.Settings.stash !== false;
  tidySoon(isSaving());
  return false;
}

/** `replaced` is the text of a shorter clip from the same run of cuts. Returns false if the text was a clip already. */
export function addClip(buffer: Buffer, { text, bounds }: Pick<Clip, "text" | "bounds">, replaced?: string): boolean {
  const saves = isSaving();
  const path = buffer.Path === "" ? "" : buffer.AbsPath;
  const ordinary = saves ? "disk" : "memory";
  const keeping = holdsSecrets(buffer, path, saves) ? "secret" : ordinary;
  if (replaced !== undefined) drop(clips, clipWith(clips, replaced));
  const isNew = putOnTop(clips, { text, bounds, time: nowInMilliseconds(), file: buffer.GetName(), keeping });
  tidySoon(saves);
  return isNew;
}

/** All clips, newest first, including those that other Micros have saved. The array is a copy. */
export function currentClips(): { all: Clip[]; problem: Status } {
  clips.signature = undefined;
  const problem = tidy();
  return { all: clips.all.slice(), problem };
}

export function moveToTop({ text }: Clip): void {
  tidy();
  const clip = clipWith(clips, text);
  const saves = isSaving();
  if (clip === undefined) return;
  const keeping = clip.keeping === "disk" && !saves ? "memory" : clip.keeping;
  putOnTop(clips, { ...clip, time: nowInMilliseconds(), keeping });
  tidySoon(saves);
}

export function forget({ text }: Clip): Status {
  drop(clips, clipWith(clips, text));
  const stash = currentStash();
  return failed(stash) ? undefined : eraseFiles(stash, text);
}

/** Erases the saved clips from the disk. Those that are also in memory stay there. */
export function eraseSaved(stash: Stash): Status {
  for (const clip of clips.all) {
    if (clip.keeping === "disk") clip.keeping = "memory";
    clip.savedAs = undefined;
  }
  return eraseFiles(stash);
}
