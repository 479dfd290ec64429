// The clips that one Micro has in memory.
import { isBlank } from "../text/strings";

export const MAX_CLIP_BYTES = 1024 * 1024;

export interface Clip {
  text: string;
  /** If several cursors made it: where each one's piece starts and ends in the text, in turn. */
  bounds?: number[];
  /** When it was last copied or pasted, in milliseconds since 1970. */
  time: number;
  /** The name of the buffer that it was copied from, which may be a path. */
  file: string;
  /** A secret stays in memory even if its text is copied again from a buffer whose clips go to the disk. */
  keeping: "secret" | "memory" | "disk";
  /** Its file among the saved clips, once it has one. */
  savedAs?: string;
}

export interface Clips {
  /** Newest first, and each text once. */
  all: Clip[];
  /** The files of saved clips that have been dropped, and are still to be removed. */
  obsolete: string[];
  /** The signature of the saved clips' folder when this Micro last changed it. */
  signature?: string;
}

export function isWorthKeeping(text: string): boolean {
  return text.length <= MAX_CLIP_BYTES && !isBlank(text);
}

/** What each of so many cursors gets: its piece if as many made the clip, and otherwise all. */
export function pieceFor({ text, bounds = [] }: Clip, cursor: number, count: number): string {
  return bounds.length === 2 * count ? text.slice(bounds[2 * cursor], bounds[2 * cursor + 1]) : text;
}

export function clipWith({ all }: Clips, text: string): Clip | undefined {
  for (const clip of all) if (clip.text === text) return clip;
  return undefined;
}

export function drop({ all, obsolete }: Clips, clip: Clip | undefined): void {
  if (clip === undefined) return;
  if (clip.savedAs !== undefined) obsolete.push(clip.savedAs);
  table.remove(all, clip === all[all.length - 1] ? all.length : all.indexOf(clip) + 1);
}

/** Puts a clip on top, in place of any that has its text. False if there was one. */
export function putOnTop(clips: Clips, { text, bounds, time, file, keeping }: Clip): boolean {
  const repeated = clipWith(clips, text);
  // The order is by time, so it must hold although the clock may stand still or be set back.
  const newest = Math.max(time, (clips.all[0]?.time ?? 0) + 1);
  drop(clips, repeated);
  table.insert(clips.all, 1, {
    text,
    bounds,
    time: newest,
    file,
    keeping: repeated?.keeping === "secret" ? "secret" : keeping,
  });
  return repeated === undefined;
}

export function trimClips(clips: Clips, limit: number): void {
  while (clips.all.length > limit) drop(clips, clips.all[clips.all.length - 1]);
}
