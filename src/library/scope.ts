// The folders whose snippets a buffer knows by their short name.
import { languagesOf } from "../formats/languages/languages";
import type { Result } from "../result";
import { FARTHEST, type Proximity } from "../search/proximity";
import { whyInvalid } from "../store/model/name";

export interface Scope {
  /** The folders, nearest first, each with its slash: `["", "c++/", "c/"]`. The empty one is the top level. */
  prefixes: string[];
  /**
   * How many prefixes are certain: the top level, `stash.folders` and the filetype. The others are guessed from the
   * table of languages.
   */
  certain: number;
}

/**
 * The distance of the project's entries. The scope's folders are nearer, the sources follow, and the rest is
 * `FARTHEST`.
 */
export const SOURCE_DISTANCE = 40;

function whyNoFolder(folder: string): string | undefined {
  return whyInvalid(`${folder}/x`);
}

/** `chosen` are the parts of `stash.folders`, and `file` is the last part of the buffer's path. */
export function scopeOf(chosen: string[], filetype: string, file: string): Result<Scope> {
  const prefixes = [""];
  const add = (folder: string): void => {
    if (!prefixes.includes(`${folder}/`) && whyNoFolder(folder) === undefined) prefixes.push(`${folder}/`);
  };
  for (const part of chosen) {
    const detail = whyNoFolder(part);
    if (detail !== undefined) return { failure: "bad folder", part, detail };
    add(part);
  }
  add(filetype);
  const certain = prefixes.length;
  for (const language of languagesOf(filetype, file)) add(language);
  return { prefixes, certain };
}

/**
 * The index of the scope's folder that holds this folder, or -1. `go/web/` is in `go/`, but no folder counts as top
 * level.
 */
export function scopeIndexOf({ prefixes }: Scope, prefix: string): number {
  return prefix === "" ? 0 : prefixes.findIndex((folder) => folder !== "" && prefix.startsWith(folder));
}

export function proximityOf(scope: Scope, prefix: string, isOwn: boolean): Proximity {
  const index = scopeIndexOf(scope, prefix);
  if (index < 0) return { prefix, distance: FARTHEST, isInScope: false, isNear: isOwn, isOwn };
  return {
    prefix: scope.prefixes[index],
    distance: Math.min(index, SOURCE_DISTANCE - 1),
    isInScope: true,
    isNear: true,
    isOwn,
  };
}
