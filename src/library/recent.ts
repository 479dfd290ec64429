// The recently pasted names, newest first, in `.private/recent`. They only order the list, so failures are ignored.
import { isMissing } from "../disk/files";
import { readText } from "../disk/read";
import { failed } from "../result";
import { hasPrivateFolder, putUnlocked } from "../store/engine/unlocked";
import type { Stash } from "../store/model/stash";
import { join } from "../text/native";
import { split } from "../text/strings";
import type { Meaning } from "./look-up";

const MAX_NAMES = 100;
/** The file ends in an empty line, so that one which a power cut has shortened can be recognised. */
const END = "\n\n";

/**
 * The recent names of a stash whose folder does not exist. Pasting must not create the folder, so they stay in memory.
 */
const unsaved = new LuaMap<string, string[]>();

function pathIn({ privateRoot }: Stash): string {
  return `${privateRoot}/recent`;
}

/** A snippet's key is its name. An entry's key is `/NAME`, since no snippet's name starts with a slash. */
function keyOf(meaning: Meaning): string {
  return typeof meaning === "string" ? meaning : `/${meaning.name}`;
}

export function recentKeys(stash: Stash): string[] {
  if (stash.historyLimit === 0) return [];
  const text = hasPrivateFolder(stash) ? readText(stash.fs, pathIn(stash)) : "";
  if (failed(text) || !text.endsWith(END)) return unsaved.get(stash.folder) ?? [];
  return split(text.slice(0, -END.length), "\n").slice(0, MAX_NAMES);
}

function rewrite(stash: Stash, change: (keys: string[]) => string[]): void {
  const old = recentKeys(stash);
  const seen = new LuaSet<string>();
  const keys = change(old).filter((key) => {
    const isNew = !seen.has(key) && !key.includes("\n");
    seen.add(key);
    return isNew;
  });
  const text = join(keys.slice(0, MAX_NAMES), "\n");
  const wasUnsaved = unsaved.has(stash.folder);
  unsaved.delete(stash.folder);
  if (text === "" || stash.historyLimit === 0) {
    if (hasPrivateFolder(stash)) stash.fs.remove(pathIn(stash));
  } else if (isMissing(stash.fs, stash.folder)) {
    unsaved.set(stash.folder, keys.slice(0, MAX_NAMES));
  } else if (wasUnsaved || text !== join(old, "\n")) {
    putUnlocked(stash, pathIn(stash), text + END);
  }
}

export function noteUse(stash: Stash, meaning: Meaning): void {
  rewrite(stash, (keys) => [keyOf(meaning)].concat(keys));
}

export function renameUse(stash: Stash, name: string, newName: string): void {
  rewrite(stash, (keys) => keys.map((key) => (key === name ? newName : key)));
}

export function forgetUse(stash: Stash, name: string): void {
  rewrite(stash, (keys) => keys.filter((key) => key !== name));
}
