// A stash's folders, and what they imply.
import { isMissing } from "../../disk/files";
import type { Host } from "../../disk/host";
import { childOf, isInside, parentOf, relativeTo, resolve } from "../../disk/path";
import { failed, type Result } from "../../result";
import { EXTENSION } from "./name";

export type Side = "base" | "working";

/** A file that a pane of the editor shows. */
export interface OpenFile {
  real: string;
  isModified: boolean;
  /** Set by a change that touched the file: what the editor must now do with its pane. */
  due?: "reload" | "close";
}

export interface Settings {
  /** An absolute path, which may hold links. */
  folder: string;
  /** Where the stash is unless the user moves it: `~/.cache/micro/stash-plugin`. */
  defaultFolder: string;
  /** How many versions each snippet keeps. */
  historyLimit: number;
  /** Whether the user allowed each real path outside the stash that Stash has asked about. */
  consents: LuaMap<string, boolean>;
  openFiles: OpenFile[];
}

/** A stash with its folders resolved. It lasts for one command. */
export interface Stash extends Host, Settings {
  /** The real `snippets/` and `editing/`. */
  roots: Record<Side, string>;
  privateRoot: string;
}

export function openStash(host: Host, settings: Settings): Result<Stash> {
  const folder = resolve(host.fs, settings.folder);
  if (failed(folder)) return folder;
  const base = resolve(host.fs, "snippets", folder);
  if (failed(base)) return base;
  const working = resolve(host.fs, "editing", folder);
  if (failed(working)) return working;
  return { ...host, ...settings, folder, roots: { base, working }, privateRoot: childOf(folder, ".private") };
}

/** Whether a real path is anything but a `.txt` file within `snippets/` or `editing/`. */
export function isOutside({ roots }: Stash, real: string): boolean {
  return !real.endsWith(EXTENSION) || !(isInside(real, roots.base) || isInside(real, roots.working));
}

/**
 * Whether the stash may be shared with other machines: it is moved, linked, or holds a `.git`. A link at `~/.cache`
 * itself does not count.
 */
export function isShared({ fs, folder, defaultFolder, roots }: Stash): boolean {
  const cache = parentOf(parentOf(defaultFolder));
  const realCache = resolve(fs, cache);
  const isInPlace = !failed(realCache) && folder === childOf(realCache, relativeTo(cache, defaultFolder));
  const hasLink = roots.base !== childOf(folder, "snippets") || roots.working !== childOf(folder, "editing");
  return !isInPlace || hasLink || [folder, roots.base].some((place) => !isMissing(fs, childOf(place, ".git")));
}
