import { MAX_NAME_BYTES } from "../store/model/name";
import { startsWithWordCharacter } from "../text/native";
import { characters } from "../text/position";
import { isBlank } from "../text/strings";
import { wholePart } from "../text/utf8";

/** The names that could end this text, longest first: without spaces, and not starting inside a word. */
export function namesEnding(text: string): string[] {
  const all = characters(wholePart(text, Math.max(text.length - MAX_NAME_BYTES - 1, 0), text.length));
  const names: string[] = [];
  let name = "";
  for (let index = all.length - 1; index >= 0 && !isBlank(all[index]); index--) {
    name = all[index] + name;
    const isInsideWord = index > 0 && startsWithWordCharacter(all[index - 1]) && startsWithWordCharacter(name);
    if (!isInsideWord && name.length <= MAX_NAME_BYTES) names.push(name);
  }
  return names.reverse();
}
