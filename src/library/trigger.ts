// Finds, in the text before a cursor, the names to expand and the word to search for.
import { MAX_NAME_BYTES } from "../limits";
import { pop } from "../stack";
import { characterCount, join, lower, startsWithWordCharacter } from "../text/native";
import { characters } from "../text/position";
import { isBlank } from "../text/strings";
import { codeOf, sizeAt, sliceAtCharacters } from "../text/utf8";

/** The brackets and quotes that Micro closes while the user types. */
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

/** Whether a character belongs to a script that has no spaces between words. */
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

/** The endings of a text that could be a name, longest first. For `f(ab`, `names` has `f(ab`, `(ab` and `ab`. */
export interface Endings {
  names: string[];
  /** The endings that start inside a word: `b`. Only an UltiSnips entry with the option `i` expands there. */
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

/** The text after the last space or tab, or as much of its end as a name can have. */
export function unspacedEnding(text: string): string {
  const limit = Math.max(text.length - MAX_NAME_BYTES, 0);
  let start = text.length;
  while (start > limit && string.byte(text, start) !== 32 && string.byte(text, start) !== 9) start--;
  return string.sub(text, start + 1);
}

/** The start of a line without its indentation, if that is one word of two characters or more. */
export function firstWordEnding(text: string): string | undefined {
  const word = unspacedEnding(text);
  const isFirst = word.length > 1 && isBlank(string.sub(text, 1, text.length - word.length));
  return isFirst && characterCount(word) > 1 ? word : undefined;
}

/** The word that ends this text. A change between Chinese and Latin letters also starts a word. */
export function wordEnding(text: string): string {
  const all = lastCharacters(text);
  let start = all.length;
  const belongs = (character: string): boolean =>
    startsWithWordCharacter(character) && isUnspaced(character) === isUnspaced(all[all.length - 1]);
  while (start > 0 && belongs(all[start - 1])) start--;
  return join(all.slice(start), "");
}

/**
 * The longest end of a text that starts a name, or its part after a folder. For the
 * name `py/list sort`, the text `x = list ` has `list `.
 */
export function startOfNameEnding(text: string, name: string): string {
  const all = lastCharacters(text);
  const spelled = `/${lower(name)}`;
  const start = all.findIndex(
    (character, index) =>
      (index === 0 || !areOneWord(all[index - 1], character)) &&
      spelled.includes(`/${lower(join(all.slice(index), ""))}`),
  );
  return start < 0 ? "" : join(all.slice(start), "");
}

/** How many characters at the start of `after` close brackets or quotes that the name opens: 1 for `f(` and `);`. */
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
