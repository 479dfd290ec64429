// How well a word of a query matches a name. Both are compared as keys, in which a marker stands before each word,
// so that one plain search finds a word's start. Nothing here is a pattern.
import { lower, replaceAll, trim } from "../text/native";
import { split } from "../text/strings";
import { codePoints } from "../text/utf8";

const { find, sub } = string;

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

/** Tells how well a key matches, and undefined if it does not. */
export type Grader = (key: string) => Quality | undefined;

interface Word {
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

function wordsOf(query: string): Word[] {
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

/** The commonest answers take the fewest searches. A closure, since Lua reads its variables faster than fields. */
function wordGrader({ key: wanted, atWordStart, letters, initials }: Word): Grader {
  const hasSeveral = letters.length > 1;
  return (key) => {
    const [first] = find(key, wanted, 1, true);
    if (first === undefined) {
      if (!hasSeveral || !hasInOrder(key, letters)) return undefined;
      return hasInOrder(key, initials) ? Quality.Initials : Quality.Scattered;
    }
    if (first === 2) return key === atWordStart ? Quality.Exact : Quality.Prefix;
    const [wordStart] = find(key, atWordStart, first - 1, true);
    if (wordStart !== undefined) return Quality.WordStart;
    return hasSeveral && hasInOrder(key, initials) ? Quality.Initials : Quality.Inside;
  };
}

/** Several words add up, unless the name starts with the whole query. Undefined for a query without a word. */
export function queryGrader(query: string): Grader | undefined {
  const graders = wordsOf(query).map((word) => wordGrader(word));
  if (graders.length <= 1) return graders[0];
  const whole = WORD_MARKER + markWords(trim(query));
  return (key) => {
    let sum = 0;
    for (const position of $range(1, graders.length)) {
      const grade = graders[position - 1];
      const quality = grade(key);
      if (quality === undefined) return undefined;
      sum += quality;
    }
    if (sub(key, 1, whole.length) === whole) return key === whole ? Quality.Exact : Quality.Prefix;
    return Math.max(sum, Quality.WordStart);
  };
}

function piecesOf(word: Word, quality: Quality | undefined): string[] {
  if (quality !== undefined && quality <= Quality.WordStart) return [word.atWordStart];
  if (quality === Quality.Initials) return word.initials;
  return quality === Quality.Inside ? [word.key] : word.letters;
}

/** For each code point of a name, whether the query matched it. */
export function matchedPoints(name: string, query: string): boolean[] {
  const key = WORD_MARKER + markWords(isCaseBlind(query) ? lower(name) : name);
  const matchedBytes = new LuaSet<number>();
  for (const word of wordsOf(query)) {
    let end = 0;
    for (const piece of piecesOf(word, wordGrader(word)(key))) {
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
