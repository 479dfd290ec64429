// The text before a cursor, as a name to expand or a word to search for.
import { characterCount, join, startsWithWordCharacter } from "./native";
import { characters } from "./position";
import { isBlank } from "./strings";
import { wholePart } from "./utf8";
import { pop } from "../stack";

/** No snippet has a longer name. */
const MOST_BYTES = 200;

/** The pairs that Micro closes as one types. */
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", '"': '"', "'": "'", "`": "`" };

function lastCharacters(text: string): string[] {
  return characters(wholePart(text, Math.max(text.length - MOST_BYTES - 1, 0), text.length));
}

/** The names that could end this text, longest first: without spaces, and not starting inside a word. */
export function namesEnding(text: string): string[] {
  const all = lastCharacters(text);
  const names: string[] = [];
  let name = "";
  for (let index = all.length - 1; index >= 0 && !isBlank(all[index]); index--) {
    name = all[index] + name;
    const isInsideWord = index > 0 && startsWithWordCharacter(all[index - 1]) && startsWithWordCharacter(name);
    if (!isInsideWord && name.length <= MOST_BYTES) names.push(name);
  }
  return names.reverse();
}

/** The letters, digits and `_` that end this text. */
export function wordEnding(text: string): string {
  const all = lastCharacters(text);
  let start = all.length;
  while (start > 0 && startsWithWordCharacter(all[start - 1])) start--;
  return join(all.slice(start), "");
}

/** How many characters at the start of `after` close brackets and quotes that are open in a name. */
export function closersOf(name: string, after: string): number {
  const awaited: string[] = [];
  for (const character of characters(name)) {
    const closer = CLOSERS[character];
    if (character === awaited[awaited.length - 1]) pop(awaited);
    else if (closer !== undefined) awaited.push(closer);
  }
  let closed = "";
  for (const closer of awaited.reverse()) if (after.startsWith(closed + closer)) closed += closer;
  return characterCount(closed);
}
