// One search through the loaded rows. It shows results as it goes, and may be cancelled at any pause.
import type { Pause } from "../pause";
import { skim, textQuery, type Finder } from "./finder";
import { describedBy, searchedText } from "./items";
import { comparable, parseQuery, subjectOf, type Query } from "./match";
import {
  inScoreOrder,
  isAbove,
  scoreByDescription,
  scoreByName,
  scoreByText,
  Tier,
  WHOLE_NAME_SCORE,
  type ScoredRow,
} from "./rank";
import { setMatches } from "./selection";

/** How many descriptions or texts are read between two updates of the rows. */
const ROWS_AT_ONCE = 1000;

type Scores = LuaMap<number, number>;

/**
 * Returns a function that describes a row for scoring. It reuses one table, since a new one for each row doubles the
 * time.
 */
function candidates({ names, lowered, proximities, recencies }: Finder, query: Query): (index: number) => ScoredRow {
  const name = subjectOf(query, "");
  const candidate: ScoredRow = { name, prefixLength: 0, proximity: proximities[0] };
  return (index) => {
    const small = lowered[index];
    const { prefix } = proximities[index];
    candidate.proximity = proximities[index];
    if (small === false) {
      candidate.name = subjectOf(query, names[index]);
      candidate.prefixLength = comparable(query, prefix).length;
    } else {
      name.written = names[index];
      name.lowered = small;
      name.searched = query.isCaseBlind ? small : name.written;
      candidate.name = name;
      candidate.prefixLength = prefix.length;
    }
    candidate.recency = recencies.get(index);
    return candidate;
  };
}

/** Of several rows with one name, `p>` takes a snippet before a source's entry, and the nearer of two entries. */
function takesNameFirst({ proximities }: Finder, index: number, rival: number | undefined): boolean {
  const { prefix, distance, isInScope } = proximities[index];
  if (prefix !== "") return rival === undefined || proximities[rival].prefix === "";
  return (
    isInScope && (rival === undefined || (proximities[rival].prefix === "" && distance < proximities[rival].distance))
  );
}

function scoreNames(finder: Finder, query: Query, count: number, pause: Pause): Scores {
  const scores: Scores = new LuaMap();
  const candidateAt = candidates(finder, query);
  const wanted = finder.items.fullNameOf?.(finder.query) ?? finder.query;
  let whole: number | undefined;
  for (const index of $range(0, count - 1)) {
    const score = scoreByName(query, candidateAt(index));
    if (score !== undefined) {
      scores.set(index, score);
      if (finder.names[index] === wanted && takesNameFirst(finder, index, whole)) whole = index;
    }
    if (index % 32 === 0) pause();
  }
  if (whole !== undefined) scores.set(whole, WHOLE_NAME_SCORE);
  return scores;
}

/** Reads a row's description. An own snippet's text is kept too, since the search goes on there. */
function readDescription(finder: Finder, index: number, pause: Pause): string {
  const shown = skim(finder, index, pause);
  const description = describedBy(shown);
  finder.descriptions.set(index, description);
  if (finder.proximities[index].isOwn === true) finder.texts.set(index, searchedText(shown));
  return description;
}

function comparedText(finder: Finder, query: Query, index: number, pause: Pause): string {
  const { texts, compared } = finder;
  const text = texts.get(index) ?? searchedText(skim(finder, index, pause));
  texts.set(index, text);
  compared.texts.set(index, comparable(query, text));
  return compared.texts.get(index) ?? "";
}

/** Most texts lack a word altogether, and the cached form shows that fastest. */
function scoreOwnText(finder: Finder, query: Query, index: number, row: ScoredRow, pause: Pause): number | undefined {
  const compared = finder.compared.texts.get(index) ?? comparedText(finder, query, index, pause);
  for (const { text } of query.words)
    if (!compared.includes(text) && !row.name.searched.includes(text)) return undefined;
  return scoreByText(query, row, subjectOf(query, finder.texts.get(index) ?? ""), pause);
}

/**
 * Scores all names, which is fast, and shows the result. Then it reads the descriptions of near rows and the texts of
 * the user's own, which may add more.
 */
function searchNames(finder: Finder, query: Query, count: number, pause: Pause): number[] {
  const { proximities, descriptions, isLoaded } = finder;
  const scores = scoreNames(finder, query, count, pause);
  const outranksDescriptions = (index: number | undefined): boolean =>
    index !== undefined && isAbove(scores.get(index) ?? Infinity, Tier.NearPhrase);
  let matches = inScoreOrder(scores, count, pause);
  setMatches(finder, matches, false);
  finder.isFirstSettled = isLoaded && outranksDescriptions(matches[0]);

  const candidateAt = candidates(finder, query);
  let unshown = 0;
  let read = 0;
  for (const index of $range(0, count - 1)) {
    if (proximities[index].isNear && !outranksDescriptions(index)) {
      const description = descriptions.get(index) ?? readDescription(finder, index, pause);
      const row = candidateAt(index);
      let score = scoreByDescription(query, row, subjectOf(query, description));
      if (score === undefined && proximities[index].isOwn === true && !scores.has(index))
        score = scoreOwnText(finder, query, index, row, pause);
      if (score !== undefined) scores.set(index, score);
      if (score !== undefined) unshown++;
      read++;
      pause();
    }
    if (unshown > 0 && (read >= ROWS_AT_ONCE || index === count - 1)) {
      matches = inScoreOrder(scores, count, pause);
      setMatches(finder, matches, false);
      [unshown, read] = [0, 0];
    }
    if (index % 256 === 0) pause();
  }
  return matches;
}

/**
 * Searches inside the texts. Near rows come first. Among them, and among the far rows, the whole phrase beats its words
 * apart.
 */
function searchTexts(finder: Finder, wanted: string, query: Query, count: number, pause: Pause): number[] {
  const { proximities, compared } = finder;
  const words = query.phrase === wanted && query.words.length === 1 ? undefined : query.words;
  // `matches` only grows at its end. A row that has only the separate words waits until its group, near or far, is
  // done.
  const matches: number[] = [];
  let waiting: number[] = [];
  for (const index of $range(0, count - 1)) {
    const text = compared.texts.get(index) ?? comparedText(finder, query, index, pause);
    if (text.includes(wanted)) matches.push(index);
    else if (words?.every((word) => text.includes(word.text)) === true) waiting.push(index);
    const endsGroup = index === count - 1 || proximities[index].isNear !== proximities[index + 1].isNear;
    if (endsGroup) {
      for (const one of waiting) matches.push(one);
      waiting = [];
    }
    if (endsGroup || index % ROWS_AT_ONCE === 0) {
      setMatches(finder, waiting.length === 0 ? matches : matches.concat(waiting), false);
    }
    finder.isFirstSettled = matches.length > 0 && finder.matches[0] === matches[0];
    pause();
  }
  return matches;
}

export function search(finder: Finder, pause: Pause): void {
  const count = finder.names.length;
  const text = textQuery(finder);
  const query = parseQuery(text ?? finder.query);
  const blindness = `${query.isCaseBlind} ${query.isAccentBlind}`;
  if (finder.compared.blindness !== blindness) finder.compared = { blindness, texts: new LuaMap() };
  const matches =
    text === undefined ? searchNames(finder, query, count, pause) : searchTexts(finder, text, query, count, pause);
  setMatches(finder, matches, true);
  finder.searched = count;
}
