// How well a word of a query matches a name. Both are compared as keys, in which a marker stands before each word,
// so that one plain search finds a word's start. Nothing here is a pattern.
import { lower, replaceAll } from "../text/native";
import { split } from "../text/strings";
import { codePoints } from "../text/utf8";

const { find } = string;

export const WORD_MARKER = string.char(1);
const SEPARATORS = [" ", "/", "-", "_", ".", ":"];

/** Lower is better. */
export const enum Quality {
  Exact,
  Prefix,
  WordStart,
  Initials,
  Inside,
  Scattered,
}

export interface Word {
  key: string;
  atWordStart: string;
  letters: string[];
  initials: string[];
}

export function isCaseBlind(query: string): boolean {
  return lower(query) === query;
}

/** Marks every word but the first. */
export function markWords(text: string): string {
  return SEPARATORS.reduce((marked, separator) => replaceAll(marked, separator, separator + WORD_MARKER), text);
}

export function wordsOf(query: string): Word[] {
  return split(query, " ")
    .filter((text) => text !== "")
    .map((text) => {
      const key = markWords(text);
      const letters = codePoints(text);
      return { key, atWordStart: WORD_MARKER + key, letters, initials: letters.map((letter) => WORD_MARKER + letter) };
    });
}

function hasInOrder(key: string, pieces: string[]): boolean {
  let position = 0;
  for (const index of $range(1, pieces.length)) {
    const [, last] = find(key, pieces[index - 1], position + 1, true);
    if (last === undefined) return false;
    position = last;
  }
  return true;
}

/** Undefined if the word does not match. The commonest answers take the fewest searches. */
export function qualityOf(key: string, word: Word): Quality | undefined {
  const [first] = find(key, word.key, 1, true);
  if (first === 2) return Quality.Prefix;
  const isOneLetter = word.letters.length === 1;
  if (first === undefined && (isOneLetter || !hasInOrder(key, word.letters))) return undefined;
  if (first !== undefined) {
    const [wordStart] = find(key, word.atWordStart, first - 1, true);
    if (wordStart !== undefined) return Quality.WordStart;
  }
  if (!isOneLetter && hasInOrder(key, word.initials)) return Quality.Initials;
  return first === undefined ? Quality.Scattered : Quality.Inside;
}

function piecesOf(word: Word, quality: Quality | undefined): string[] {
  if (quality === Quality.Prefix || quality === Quality.WordStart) return [word.atWordStart];
  if (quality === Quality.Initials) return word.initials;
  return quality === Quality.Inside ? [word.key] : word.letters;
}

/** For each code point of a name, whether the query matched it. */
export function matchedPoints(name: string, query: string): boolean[] {
  const key = WORD_MARKER + markWords(isCaseBlind(query) ? lower(name) : name);
  const matchedBytes = new LuaSet<number>();
  for (const word of wordsOf(query)) {
    let end = 0;
    for (const piece of piecesOf(word, qualityOf(key, word))) {
      const start = key.indexOf(piece, end);
      if (start < 0) break;
      end = start + piece.length;
      for (let index = start; index < end; index++) matchedBytes.add(index);
    }
  }
  const matched: boolean[] = [];
  let index = 0;
  for (const point of codePoints(key)) {
    if (point !== WORD_MARKER) matched.push(matchedBytes.has(index));
    index += point.length;
  }
  return matched;
}
