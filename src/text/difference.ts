// The parts in which two texts differ.
import { join, startsWithWordCharacter } from "./native";
import { characters } from "./position";

/** `old` is replaced by `text`. `before` is all of the old text that precedes it. */
export interface Difference {
  before: string;
  old: string;
  text: string;
}

/** Comparing takes time in proportion to the square of this. */
const MAX_WORDS = 100;

/** The difference between two texts, without their common start and end: `a+b` and `a-b` differ in `+` and `-`. */
export function trimmed(before: string, oldText: string, newText: string): Difference {
  const [old, text] = [characters(oldText), characters(newText)];
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old[old.length - 1 - end] === text[text.length - 1 - end]) end++;
  return {
    before: before + join(old.slice(0, start), ""),
    old: join(old.slice(start, old.length - end), ""),
    text: join(text.slice(start, text.length - end), ""),
  };
}

/** Splits a text into words, and single other characters. */
function tokensOf(text: string): string[] {
  const tokens: string[][] = [];
  let wasWord = false;
  for (const character of characters(text)) {
    const isWord = startsWithWordCharacter(character);
    if (isWord && wasWord) tokens[tokens.length - 1].push(character);
    else tokens.push([character]);
    wasWord = isWord;
  }
  return tokens.map((token) => join(token, ""));
}

/** The table for a longest common subsequence: `[a][b]` is its length for `old` from `a` on and `text` from `b` on. */
function sharedLengths(old: string[], text: string[]): number[][] {
  const lengths: number[][] = old.map(() => []).concat([[]]);
  for (const a of $range(old.length - 1, 0, -1)) {
    for (const b of $range(text.length - 1, 0, -1)) {
      const skipping = Math.max(lengths[a + 1][b] ?? 0, lengths[a][b + 1] ?? 0);
      lengths[a][b] = old[a] === text[b] ? 1 + (lengths[a + 1][b + 1] ?? 0) : skipping;
    }
  }
  return lengths;
}

/** The differences between two texts, word by word and in order. Long texts get just one difference. */
export function differences(oldText: string, newText: string): Difference[] {
  const [old, text] = [tokensOf(oldText), tokensOf(newText)];
  if (old.length > MAX_WORDS || text.length > MAX_WORDS) return [trimmed("", oldText, newText)];
  const lengths = sharedLengths(old, text);
  const found: Difference[] = [];
  let [a, b] = [0, 0];
  while (a < old.length || b < text.length) {
    const [firstA, firstB] = [a, b];
    while (old[a] !== text[b]) {
      if (b === text.length || (a < old.length && (lengths[a + 1][b] ?? 0) >= (lengths[a][b + 1] ?? 0))) a++;
      else b++;
    }
    const [before, part] = [join(old.slice(0, firstA), ""), join(old.slice(firstA, a), "")];
    if (a + b > firstA + firstB) found.push(trimmed(before, part, join(text.slice(firstB, b), "")));
    [a, b] = [a + 1, b + 1];
  }
  return found;
}
