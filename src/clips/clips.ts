// The clips that one Micro process keeps in memory.
import { isBlank } from "../text/strings";

export const MAX_CLIP_BYTES = 1024 * 1024;

export interface Clip {
  text: string;
  /**
   * Set if several cursors made the clip: the byte offsets at which each cursor's piece starts and ends. Copying `a`
   * and `b` gives the text `a⏎b` and the bounds 0, 1, 2, 3.
   */
  bounds?: number[];
  /** When the clip was last copied or pasted, in milliseconds since 1970. */
  time: number;
  /** The name of the buffer that the clip came from, which may be a path. */
  file: string;
  /**
   * Where the clip may be kept. A "secret" stays in memory even if the same text is copied again from an ordinary file.
   */
  keeping: "secret" | "memory" | "disk";
  /** The name of the clip's file, once it is saved. */
  savedAs?: string;
}

export interface Clips {
  /** Newest first. No two have the same text. */
  all: Clip[];
  /** The files of clips that were dropped from `all`. The next write to the disk removes them. */
  obsolete: string[];
  /**
   * The signature of the saved clips' folder after this Micro last changed it. Another value means that another Micro
   * has.
   */
  signature?: string;
}

export function isWorthKeeping(text: string): boolean {
  return text.length <= MAX_CLIP_BYTES && !isBlank(text);
}

/**
 * What one of `count` cursors pastes: its piece if just as many cursors made the clip, and otherwise the whole text.
 */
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

/** Makes a clip the newest, replacing any clip with the same text. Returns false if there was such a clip. */
export function putOnTop(clips: Clips, { text, bounds, time, file, keeping }: Clip): boolean {
  const repeated = clipWith(clips, text);
  // Clips are sorted by time, so the new one must be the latest even if the clock stands still or is set back.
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
