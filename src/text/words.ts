// Word characters in UTF-8 text, as Micro sees them: letters, digits and `_`. Indices count bytes.
import { startsWithWordCharacter } from "./native";

/** The most bytes that a code point has. */
const POINT = 4;

export function hasWordCharacterAt(text: string, index: number): boolean {
  return index < text.length && startsWithWordCharacter(text.slice(index, index + POINT));
}

/** Whether the byte before `end` belongs to a word character. */
export function endsInWordCharacter(text: string, end: number): boolean {
  let start = end - 1;
  while (start > 0 && string.byte(text, start + 1) >= 0x80 && string.byte(text, start + 1) < 0xc0) start--;
  return start >= 0 && hasWordCharacterAt(text, start);
}
