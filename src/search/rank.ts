// Ranks the rows that match a query. Each row gets one number, its score, and lower is better. The score compares these
// in turn. The examples are from a Go file:
//
//                   query   winner                          loser
//   1. tier         for     go/wait for                     python/for
//   2. level        for     go/format, by its start         go/wait for, by a later word
//   3. recent use   ctx     go/with ctx, just pasted        go/a ctx
//   4. distance     ctx     with ctx too, at the top level  go/with ctx
//   5. length       ctx     go/z ctx                        go/with ctx
import type { Pause } from "../pause";
import { findWordStart, Quality, qualityOf, type Query, type Subject } from "./match";
import { FARTHEST, type Proximity } from "./proximity";

/**
 * From best to worst. Each example shows a row of that tier beating a row of the next. A near row is in scope, or is
 * the user's own.
 */
export const enum Tier {
  /** The row that `p>` would paste for this very query. For `for`, `go/for` beats `go/For`. */
  WholeName,
  /** For `token`, the name `go/tokens` beats the description "token parser". */
  NearName,
  /** The description has the query as one phrase. For `range loop`, "a long range loop" beats "loop a range". */
  NearPhrase,
  /** For `range loop`, `go/a` with the description "loop a range" beats the name `gdscript/range-loop`. */
  NearDescription,
  /** For `select`, `sql/select` beats the scattered letters in `go/set level exact`. */
  FarName,
  /** For `flr`, `go/floor` beats the user's own snippet whose second line is `flr()`. */
  NearScattered,
  /** For `flr`, that snippet beats `python/floor`. */
  OwnText,
  FarScattered,
}

// A score is a number with one digit for each rule. These are the bases of those digits.
const LEVELS = 16;
const RECENCIES = 101;
const DISTANCES = FARTHEST + 1;
const LENGTHS = 1024;

/** What scoring needs to know about a row. */
export interface ScoredRow {
  name: Subject;
  /** How many bytes of the name come before the short name. */
  prefixLength: number;
  proximity: Proximity;
  recency?: number;
}

function scoreOf(tier: Tier, level: number, { proximity, recency }: ScoredRow, length: number): number {
  let score = tier * LEVELS + (level < LEVELS ? level : LEVELS - 1);
  score = score * RECENCIES + (recency ?? RECENCIES - 1);
  score = score * DISTANCES + proximity.distance;
  return score * LENGTHS + (length < LENGTHS ? length : LENGTHS - 1);
}

export const WHOLE_NAME_SCORE = 0;

/** Whether a score is in a better tier than this one. */
export function isAbove(score: number, tier: Tier): boolean {
  return score < tier * LEVELS * RECENCIES * DISTANCES * LENGTHS;
}

/**
 * A row's score by its name, or undefined unless every word matches. The level is the sum of the words' qualities. But
 * a short name that starts with the whole query comes first: for `api key`, `api key header` beats `key api`.
 */
export function scoreByName(query: Query, candidate: ScoredRow): number | undefined {
  const { name, proximity, prefixLength } = candidate;
  const { words, phrase } = query;
  const start = prefixLength + 1;
  let level = 0;
  let isScattered = false;
  for (const position of $range(1, words.length)) {
    const quality = qualityOf(name, words[position - 1], start);
    if (quality === undefined) return undefined;
    level += quality;
    isScattered ||= quality === Quality.Scattered;
  }
  const length = name.searched.length - prefixLength;
  if (words.length > 1) {
    const startsName = string.sub(name.searched, start, start + phrase.length - 1) === phrase;
    if (startsName) level = length === phrase.length ? Quality.Exact : Quality.Prefix;
    else level = Math.max(level, Quality.WordStart);
  }
  if (isScattered) return scoreOf(proximity.isNear ? Tier.NearScattered : Tier.FarScattered, level, candidate, length);
  return scoreOf(proximity.isNear ? Tier.NearName : Tier.FarName, level, candidate, length);
}

/**
 * A near row's score by its description. Undefined unless each word of the query starts a word of the description or
 * the name. The shorter description wins a tie: for `range`, "a range" beats "a longer range".
 */
export function scoreByDescription(
  { words, phrase }: Query,
  candidate: ScoredRow,
  description: Subject,
): number | undefined {
  for (const { text } of words) {
    if ((findWordStart(description, text, 1) ?? findWordStart(candidate.name, text, 1)) === undefined) return undefined;
  }
  const tier = findWordStart(description, phrase, 1) === undefined ? Tier.NearDescription : Tier.NearPhrase;
  return scoreOf(tier, 0, candidate, description.searched.length);
}

/** An own snippet's score by its whole text. Undefined unless each word of the query starts a word of it or the name. */
export function scoreByText({ words }: Query, candidate: ScoredRow, text: Subject, pause: Pause): number | undefined {
  const starts = (word: string): boolean =>
    (findWordStart(candidate.name, word, 1) ?? findWordStart(text, word, 1, pause)) !== undefined;
  return words.every((word) => starts(word.text))
    ? scoreOf(Tier.OwnText, 0, candidate, text.searched.length)
    : undefined;
}

/**
 * The indices of the rows that have a score, best first. Many rows share a score, so only the distinct scores are
 * sorted.
 */
export function inScoreOrder(scores: LuaMap<number, number>, count: number, pause: Pause): number[] {
  // Scores are safe as keys. Micro's Lua allocates an array up to any integer key below 2^26, but a score is 0 or above
  // that.
  const groups = new LuaMap<number, number[]>();
  const distinct: number[] = [];
  for (const index of $range(0, count - 1)) {
    const score = scores.get(index);
    const group = score === undefined ? undefined : groups.get(score);
    if (group !== undefined) {
      group.push(index);
    } else if (score !== undefined) {
      groups.set(score, [index]);
      distinct.push(score);
    }
    if (index % 256 === 0) pause();
  }
  table.sort(distinct);
  const ranked: number[] = [];
  for (const score of distinct) {
    for (const index of groups.get(score) ?? []) ranked.push(index);
    pause();
  }
  return ranked;
}
