import type { Pause } from "../pause";
import { lastIndexOf, lower, replaceAll } from "./native";

/** Sorts before every character that can be in a name. */
const SEPARATOR = string.char(1);

/**
 * Sorts in place, ignoring case. It sorts keys such as `abc␁Abc`, since Lua is twice as fast without a comparison
 * function.
 */
export function sortIgnoringCase(names: string[], pause: Pause): void {
  const originals = new LuaMap<string, string>();
  for (const position of $range(1, names.length)) {
    const name = names[position - 1];
    const lowered = lower(name);
    if (lowered !== name) {
      names[position - 1] = lowered + SEPARATOR + name;
      originals.set(names[position - 1], name);
    }
    if (position % 256 === 0) pause();
  }
  pause();
  table.sort(names);
  pause();
  if (originals.isEmpty()) return;
  for (const position of $range(1, names.length))
    names[position - 1] = originals.get(names[position - 1]) ?? names[position - 1];
}

/**
 * Sorts file names by their part before the extension. So `go.json` comes before a synchroniser's
 * `go (conflicted copy).json`, whatever words that adds.
 */
export function sortByStem(files: string[]): string[] {
  const end = string.char(0);
  const keys = files.map((file) => {
    const dot = lastIndexOf(file, ".");
    return dot < 0 ? file : file.slice(0, dot) + end + file.slice(dot + 1);
  });
  table.sort(keys);
  return keys.map((key) => replaceAll(key, end, "."));
}
