import { lower } from "./native";

/** Sorts below any character that a name goes on with. */
const SEPARATOR = string.char(1);

/** Sorts by letters, ignoring their case. Lua sorts plain strings twice as fast as it does with a comparing function. */
export function sortIgnoringCase(names: string[], pause: () => void): void {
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
