// How well a word of a query matches a text. A query is always plain text, and never a pattern.
import type { Pause } from "../pause";
import { withoutAccents } from "../text/accents";
import { composed, isAscii, joinPoints } from "../text/compose";
import { join, lower } from "../text/native";
import { split } from "../text/strings";
import { codePoints } from "../text/utf8";

const { byte, find } = string;

/** From best to worst. The examples are for the query `for`. */
export const enum Quality {
  /** `for` */
  Exact,
  /** `format` */
  Prefix,
  /** `wait for`, `waitFor` */
  WordStart,
  /** `find or replace` */
  Initials,
  /** `before` */
  Inside,
  /** `fortran/loop`: only the folder matches. */
  InFolder,
  /** `floor` */
  Scattered,
}

export interface Word {
  text: string;
  letters: string[];
  hasSlash: boolean;
}

export interface Query {
  words: Word[];
  /** The words with one space between them. */
  phrase: string;
  /** True if the query has no capital, and so ignores case. */
  isCaseBlind: boolean;
  /** True if the query has no accent, and so ignores accents. */
  isAccentBlind: boolean;
}

/**
 * A text to match against, as written and in lower case. Positions count bytes from 1, and are the same in both forms.
 */
export interface Subject {
  written: string;
  lowered: string;
  /** Whichever of the two forms the query is compared with. */
  searched: string;
}

export function parseQuery(typed: string): Query {
  const query = composed(typed);
  const texts = split(query, " ").filter((text) => text !== "");
  const words = texts.map((text) => ({ text, letters: codePoints(text), hasSlash: text.includes("/") }));
  return {
    words,
    phrase: join(texts, " "),
    isCaseBlind: lower(query) === query,
    isAccentBlind: withoutAccents(query) === query,
  };
}

/** A text with its accents joined to their letters, or without them if the query ignores accents. */
function withAccentsFor({ isAccentBlind }: Query, text: string): string {
  if (isAscii(text)) return text;
  return isAccentBlind ? withoutAccents(composed(text)) : composed(text);
}

/** A text in lower case if the query ignores case, and without accents if it ignores those. */
export function comparable(query: Query, text: string): string {
  const plain = withAccentsFor(query, text);
  return query.isCaseBlind ? lower(plain) : plain;
}

export function subjectOf(query: Query, text: string): Subject {
  const written = withAccentsFor(query, text);
  const lowered = lower(written);
  const searched = query.isCaseBlind ? lowered : written;
  // A few letters, such as Ⱥ, have another length in lower case. Positions would then differ, so only one form is kept.
  return lowered.length === written.length
    ? { written, lowered, searched }
    : { written: searched, lowered: searched, searched };
}

function isLetterOrDigit(code: number | undefined): boolean {
  return (
    code !== undefined &&
    (code >= 0x80 || (code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39) || (code >= 0x41 && code <= 0x5a))
  );
}

/** Whether the byte at this position belongs to a capital. */
function differs({ written, lowered }: Subject, at: number): boolean {
  return byte(written, at) !== byte(lowered, at);
}

/** A word starts after punctuation or a space, and at a capital: `Http` in both `newHttp` and `XMLHttp`. */
function startsWord(subject: Subject, at: number): boolean {
  const { written } = subject;
  if (at === 1 || !isLetterOrDigit(byte(written, at - 1)) || !isLetterOrDigit(byte(written, at))) return true;
  const isWide = byte(written, at) >= 0xc0;
  if (!differs(subject, at) && !(isWide && differs(subject, at + 1))) return false;
  return !differs(subject, at - 1) || (!isWide && isLetterOrDigit(byte(written, at + 1)) && !differs(subject, at + 1));
}

/** The first position, from `start` on, at which `text` starts a word. A subject of megabytes needs a `pause`. */
export function findWordStart(subject: Subject, text: string, start: number, pause?: Pause): number | undefined {
  let [at] = find(subject.searched, text, start, true);
  while (at !== undefined && !startsWord(subject, at)) {
    pause?.();
    [at] = find(subject.searched, text, at + 1, true);
  }
  return at;
}

function findAnywhere({ searched }: Subject, text: string, start: number): number | undefined {
  const [at] = find(searched, text, start, true);
  return at;
}

/**
 * Whether `findOne` finds all the letters, in their order. Their positions are added to `positions`, if that is given.
 */
function hasInOrder(
  subject: Subject,
  letters: string[],
  start: number,
  findOne: typeof findWordStart,
  positions?: number[],
): boolean {
  let position = start;
  for (const index of $range(1, letters.length)) {
    const at = findOne(subject, letters[index - 1], position);
    if (at === undefined) return false;
    positions?.push(at);
    position = at + 1;
  }
  return true;
}

/** How well a word matches the part of a text from `start` on. */
function qualityFrom(subject: Subject, { text, letters }: Word, start: number): Quality | undefined {
  const [first] = find(subject.searched, text, start, true);
  if (first === start) return start + text.length > subject.searched.length ? Quality.Exact : Quality.Prefix;
  if (first !== undefined && findWordStart(subject, text, first) !== undefined) return Quality.WordStart;
  if (first === undefined && (letters.length === 1 || !hasInOrder(subject, letters, start, findAnywhere)))
    return undefined;
  if (letters.length > 1 && hasInOrder(subject, letters, start, findWordStart)) return Quality.Initials;
  return first === undefined ? Quality.Scattered : Quality.Inside;
}

/**
 * How well a word matches a name whose short name begins at `start`. The folder counts only if the short name matches
 * badly.
 */
export function qualityOf(name: Subject, word: Word, start: number): Quality | undefined {
  if (start === 1 || word.hasSlash) return qualityFrom(name, word, 1);
  const inShortName = qualityFrom(name, word, start);
  if (inShortName !== undefined && inShortName !== Quality.Scattered) return inShortName;
  const full = qualityFrom(name, word, 1);
  return full === undefined || full === Quality.Scattered ? full : Quality.InFolder;
}

/** The positions of the characters that a word has matched. */
function matchedPositions(subject: Subject, word: Word, start: number): number[] {
  const positions: number[] = [];
  const quality = qualityFrom(subject, word, start);
  if (quality === Quality.Initials || quality === Quality.Scattered) {
    hasInOrder(subject, word.letters, start, quality === Quality.Initials ? findWordStart : findAnywhere, positions);
  } else if (quality !== undefined) {
    const at = findWordStart(subject, word.text, start) ?? findAnywhere(subject, word.text, start) ?? start;
    hasInOrder(subject, word.letters, at, findAnywhere, positions);
  }
  return positions;
}

function pointsAt(query: Query, text: string, positions: number[]): boolean[] {
  const matched: boolean[] = [];
  let position = 1;
  let letter = "";
  for (const point of codePoints(text)) {
    // A mark that joins the letter before it has that letter's position.
    const joined = point.length === 1 ? undefined : joinPoints(letter, point);
    if (joined === undefined) position += letter.length <= 1 ? letter.length : comparable(query, letter).length;
    letter = joined ?? point;
    matched.push(positions.includes(position));
  }
  return matched;
}

/** For each code point of a name, whether the query matched it. */
export function matchesInName(query: Query, name: string, prefix: string): boolean[] {
  const start = comparable(query, prefix).length + 1;
  const subject = subjectOf(query, name);
  const positions = query.words.flatMap((word) => {
    const inShortName = word.hasSlash ? undefined : qualityFrom(subject, word, start);
    return matchedPositions(
      subject,
      word,
      inShortName !== undefined && inShortName === qualityOf(subject, word, start) ? start : 1,
    );
  });
  return pointsAt(query, name, positions);
}

/** For each code point of a description, whether the query matched it. Only matches at the start of a word count. */
export function matchesAtWordStarts(query: Query, text: string): boolean[] {
  const subject = subjectOf(query, text);
  const starting = query.words.filter((word) => findWordStart(subject, word.text, 1) !== undefined);
  const positions = starting.flatMap((word) => matchedPositions(subject, word, 1));
  return pointsAt(query, text, positions);
}
