// This Micro's clips, kept as the options say.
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

// Among the plugin's globals, they outlive `reload`, which runs all modules anew.
_M.keptClips ??= { all: [], obsolete: [] };
const clips = _M.keptClips as Clips;

/** The file that was last copied from. Finding its real path takes longer than the copy, so the answer is kept. */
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

/** Brings the clips within their limit, and in line with the disk. */
function tidy(): Status {
  const limit = countOption("stash.clips");
  if (failed(limit)) return limit;
  const stash = currentStash();
  if (isSaving() && !failed(stash)) return share(stash, clips, limit);
  trimClips(clips, limit);
  if (!failed(stash)) return removeObsolete(stash, clips);
  return isSaving() ? stash : undefined;
}

/** No key waits for the disk, and none is told if it fails. Saved clips are counted only once the disk is read. */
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

/** `replaced` is the text of a clip that this one has grown from. False if the text was a clip already. */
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

/** Newest first, with those of other Micros. Later copies do not change the array. */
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

/** The clips that are in memory stay there. */
export function eraseSaved(stash: Stash): Status {
  for (const clip of clips.all) {
    if (clip.keeping === "disk") clip.keeping = "memory";
    clip.savedAs = undefined;
  }
  return eraseFiles(stash);
}
