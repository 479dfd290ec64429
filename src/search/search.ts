// One search through the rows that have arrived. It shows what it has found as it goes, and may be dropped at any pause.
import { lower } from "../text/native";
import { setMatches, skim, textQuery, type Finder } from "./finder";
import { searchedText, type Pause } from "./items";
import { isCaseBlind, parseQuery, subjectOf, type Query } from "./match";
import {
  inScoreOrder,
  isAbove,
  lookUpOrder,
  scoreByDescription,
  scoreByName,
  Tier,
  WHOLE_NAME_SCORE,
  type Candidate,
} from "./rank";

/** How many descriptions are read between two updates of the rows. */
const DESCRIPTIONS_AT_ONCE = 1000;

type Scores = LuaMap<number, number>;

/** Gives each row as a candidate. It is one table that is filled anew, since making one a row would double the time. */
function candidates({ names, lowered, standings, recencies }: Finder, query: Query): (index: number) => Candidate {
  const name = subjectOf(query, "");
  const candidate: Candidate = { name, standing: standings[0] };
  return (index) => {
    name.written = names[index];
    name.lowered = lowered[index];
    name.searched = query.isCaseBlind ? name.lowered : name.written;
    candidate.name = name.written.length === name.lowered.length ? name : subjectOf(query, name.written);
    candidate.standing = standings[index];
    candidate.recency = recencies.get(index);
    return candidate;
  };
}

function scoreNames(finder: Finder, query: Query, count: number, pause: Pause): Scores {
  const scores: Scores = new LuaMap();
  const candidateAt = candidates(finder, query);
  let whole: { index: number; order: number } | undefined;
  for (const index of $range(0, count - 1)) {
    const score = scoreByName(query, candidateAt(index));
    if (score !== undefined) {
      scores.set(index, score);
      const order = lookUpOrder(finder.query, finder.names[index], finder.standings[index]);
      if (order !== undefined && order < (whole?.order ?? Infinity)) whole = { index, order };
    }
    if (index % 32 === 0) pause();
  }
  if (whole !== undefined) scores.set(whole.index, WHOLE_NAME_SCORE);
  return scores;
}

function searchNames(finder: Finder, count: number, pause: Pause): void {
  const { standings, descriptions, isLoaded } = finder;
  const query = parseQuery(finder.query);
  const scores = scoreNames(finder, query, count, pause);
  const outranksDescriptions = (index: number | undefined): boolean =>
    index !== undefined && isAbove(scores.get(index) ?? Infinity, Tier.NearPhrase);
  setMatches(finder, inScoreOrder(scores, count, pause));
  finder.isFirstSettled = isLoaded && outranksDescriptions(finder.matches[0]);

  const candidateAt = candidates(finder, query);
  let unshown = 0;
  let read = 0;
  for (const index of $range(0, count - 1)) {
    if (standings[index].isNear && !outranksDescriptions(index)) {
      const description = descriptions.get(index) ?? skim(finder, index, pause).description ?? "";
      descriptions.set(index, description);
      const score =
        description === "" ? undefined : scoreByDescription(query, candidateAt(index), subjectOf(query, description));
      if (score !== undefined) scores.set(index, score);
      if (score !== undefined) unshown++;
      read++;
      pause();
    }
    if (unshown > 0 && (read >= DESCRIPTIONS_AT_ONCE || index === count - 1)) {
      setMatches(finder, inScoreOrder(scores, count, pause));
      [unshown, read] = [0, 0];
    }
    if (index % 256 === 0) pause();
  }
}

/** Matches keep the order of the rows, so near ones come first and the first one found stays first. */
function searchTexts(finder: Finder, wanted: string, count: number, pause: Pause): void {
  const { texts, loweredTexts } = finder;
  const searched = isCaseBlind(wanted) ? loweredTexts : texts;
  const matches: number[] = [];
  // Showing the matches before the search has reached the row that the user moved to would lose that row.
  const shownFrom = finder.pinned ?? 0;
  for (const index of $range(0, count - 1)) {
    if (!texts.has(index)) {
      const text = searchedText(skim(finder, index, pause));
      texts.set(index, text);
      loweredTexts.set(index, lower(text));
    }
    const [found] = string.find(searched.get(index) ?? "", wanted, 1, true);
    if (found !== undefined) matches.push(index);
    if (index === shownFrom) setMatches(finder, matches);
    finder.isFirstSettled = finder.matches === matches && matches.length > 0;
    pause();
  }
}

export function search(finder: Finder, pause: Pause): void {
  const count = finder.names.length;
  const text = textQuery(finder);
  if (text === undefined) searchNames(finder, count, pause);
  else searchTexts(finder, text, count, pause);
  finder.searched = count;
}
