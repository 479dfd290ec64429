// The order of the rows that match a query. A row's score is its tier, how well it matches within that tier, and then
// what breaks ties: recent use, the nearer folder, and the shorter text. Lower is better.
import type { Pause } from "../pause";
import { findWordStart, Quality, qualityOf, type Query, type Subject } from "./match";
import { FARTHEST, type Proximity } from "./proximity";

export const enum Tier {
  /** The one snippet that `p>` would find by this very query. */
  WholeName,
  NearName,
  /** The description has the query as one phrase. */
  NearPhrase,
  NearDescription,
  FarName,
  NearScattered,
  FarScattered,
}

// How many values each part of a score can take.
const LEVELS = 16;
const RECENCIES = 101;
const DISTANCES = FARTHEST + 1;
const LENGTHS = 1024;

/** What is known of a row before any query. */
export interface ScoredRow {
  name: Subject;
  /** How many bytes of it come before the short name. */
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

export function isAbove(score: number, tier: Tier): boolean {
  return score < tier * LEVELS * RECENCIES * DISTANCES * LENGTHS;
}

/** Undefined unless every word matches. Several words add up, unless the short name starts with all of them. */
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

/** For a near row. Undefined unless each word starts a word of the name or of the description. */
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

/** The rows that have a score, best first. There are few scores and many rows, so only the scores are sorted. */
export function inScoreOrder(scores: LuaMap<number, number>, count: number, pause: Pause): number[] {
  // Micro's Lua fills a table up to any whole key from 1 to 2^26. A score is 0, or above that.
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
