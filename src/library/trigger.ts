// The text before a cursor, as a name to expand or a word to search for.
import { MAX_NAME_BYTES } from "../limits";
import { pop } from "../stack";
import { characterCount, join, startsWithWordCharacter } from "../text/native";
import { characters } from "../text/position";
import { isBlank } from "../text/strings";
import { codeOf, sizeAt, sliceAtCharacters } from "../text/utf8";

/** The pairs that Micro closes as one types. */
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", '"': '"', "'": "'", "`": "`" };

/** Thai and Lao, Burmese, Khmer, and the blocks of Chinese and Japanese. */
const WITHOUT_SPACES = [
  [0xe00, 0xeff],
  [0x1000, 0x109f],
  [0x1780, 0x17ff],
  [0x2e80, 0x9fff],
  [0xf900, 0xfaff],
  [0xff66, 0xff9f],
  [0x20000, 0x3ffff],
];

/** Whether it is of a script that puts no spaces between its words. */
function isUnspaced(character: string): boolean {
  const code = character.length < 3 ? 0 : codeOf(character.slice(0, sizeAt(character, 0)));
  return code > 0 && WITHOUT_SPACES.some(([first, last]) => code >= first && code <= last);
}

function areOneWord(left: string, right: string): boolean {
  return startsWithWordCharacter(left) && startsWithWordCharacter(right) && !isUnspaced(left) && !isUnspaced(right);
}

function lastCharacters(text: string): string[] {
  return characters(sliceAtCharacters(text, Math.max(text.length - MAX_NAME_BYTES - 1, 0), text.length));
}

/** The names without spaces that could end a text, each list longest first. */
export interface Endings {
  names: string[];
  /** Those that start inside a word, which only an entry that asks for it may do. */
  insideWord: string[];
}

export function namesEnding(text: string): Endings {
  const all = lastCharacters(text);
  const names: string[] = [];
  const insideWord: string[] = [];
  let name = "";
  for (let index = all.length - 1; index >= 0 && !isBlank(all[index]); index--) {
    name = all[index] + name;
    if (name.length > MAX_NAME_BYTES) break;
    (index > 0 && areOneWord(all[index - 1], all[index]) ? insideWord : names).push(name);
  }
  return { names: names.reverse(), insideWord: insideWord.reverse() };
}

/** The letters, digits and `_` that end this text. After Chinese, Latin letters start a word, and the other way round. */
export function wordEnding(text: string): string {
  const all = lastCharacters(text);
  let start = all.length;
  const belongs = (character: string): boolean =>
    startsWithWordCharacter(character) && isUnspaced(character) === isUnspaced(all[all.length - 1]);
  while (start > 0 && belongs(all[start - 1])) start--;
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
