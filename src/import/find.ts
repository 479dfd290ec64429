// Finds what there is to import at a path: snippet files, or else another stash.
import { findFiles, type Found } from "../formats/find-files";
import { failed, type Result } from "../result";
import { openStash, type Stash } from "../store/model/stash";
import { foldersIn, namesInFolder, readTrees } from "../store/queries/names";
import type { Importer } from "./candidates";

export interface OtherStash {
  stash: Stash;
  names: string[];
}

export interface Importable extends Found {
  other?: OtherStash;
}

/** Undefined unless `snippets/` or `editing/` has a `.txt` file. */
function stashAt({ stash, pause }: Importer, path: string): Result<Importable | undefined> {
  const other = openStash(stash, { ...stash, folder: path, openFiles: [] });
  const trees = failed(other) ? other : readTrees(other, () => true);
  if (failed(other) || failed(trees)) return undefined;
  if (other.roots.base === stash.roots.base && other.roots.working === stash.roots.working) {
    return { failure: "stash in use", path };
  }
  const { base, working } = trees;
  const prefixes = foldersIn(trees);
  if (prefixes.every((prefix) => `${base.listings.get(prefix) ?? ""}${working.listings.get(prefix) ?? ""}` === "")) {
    return undefined;
  }
  const names = prefixes.flatMap((prefix) => {
    pause();
    return namesInFolder(other, trees, prefix, "");
  });
  const unreadable = base.unreadable.concat(working.unreadable.filter((prefix) => !base.unreadable.includes(prefix)));
  const problems = unreadable.map((label) => ({
    label,
    reason: { failure: "unreadable folder", path: label } as const,
  }));
  return { files: [], problems, other: { stash: other, names } };
}

/** `path` must be absolute. */
export function findImportable(importer: Importer, path: string): Result<Importable> {
  const found = findFiles({ ...importer, fs: importer.stash.fs }, path);
  if (failed(found) || found.files.length > 0) return found;
  return stashAt(importer, path) ?? (found.problems.length > 0 ? found : { failure: "no snippet files", path });
}
