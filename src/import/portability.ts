// Finds names that git cannot check out on every system. One such file makes a whole clone fail on Windows.
import { mayBeRefused } from "../disk/refused-names";
import { folded } from "../store/model/spelling";
import { lower } from "../text/native";
import { before, skip, split } from "../text/strings";

const DEVICES = ["con", "prn", "aux", "nul", "conin$", "conout$"];

/** `con`, `COM1.x` and `aux .y` all name a device. */
function isDevice(part: string): boolean {
  const stem = lower(before(part, "."));
  const word = before(stem, " ");
  const isPort =
    word.length === 4 && (string.find(word, "^com[1-9]")[0] ?? string.find(word, "^lpt%d")[0]) !== undefined;
  return (isPort || DEVICES.includes(word)) && skip(stem.slice(word.length), " ") === "";
}

export function failsOnWindows(name: string): boolean {
  if (mayBeRefused(name) || name.includes("./") || name.includes(" /")) return true;
  return split(name, "/").some((part) => isDevice(part));
}

/** The names seen so far, by their lower-case form. The value becomes `true` once a clash has been reported for it. */
export type Spellings = LuaMap<string, string | true>;

/** Returns an earlier name that differs from this one only in case. Each such group is returned once. */
export function firstCaseClash(spellings: Spellings, name: string): string | undefined {
  const key = folded(name);
  const earlier = spellings.get(key);
  spellings.set(key, earlier === undefined ? name : true);
  return earlier === true ? undefined : earlier;
}
