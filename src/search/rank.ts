import { join, lower, replaceAll } from "../text/native";
import { split } from "../text/strings";
import { isCaseBlind, markWords, queryGrader, WORD_MARKER } from "./match";
import { narrowing, type Search } from "./narrowing";

// A score is quality, then folder, then length, as the digits of one number. Lower is better.
const LONGEST = 511;
const OTHER_FOLDER = LONGEST + 1;
const QUALITY = OTHER_FOLDER * 2;

/** Made from all names in one string, which Go does in a tenth of the time. */
function keysOf(names: string[], caseBlind: boolean): string[] {
  const separator = string.char(0);
  const all = join(names, separator);
  const marked = markWords(caseBlind ? lower(all) : all);
  return split(WORD_MARKER + replaceAll(marked, separator, separator + WORD_MARKER), separator);
}

/** There are few scores and many names, so sorting the scores alone is enough. */
function inScoreOrder(groups: LuaMap<number, number[]>): number[] {
  const scores: number[] = [];
  for (const [score] of groups) scores.push(score);
  table.sort(scores);
  const ranked: number[] = [];
  let count = 0;
  for (const score of scores) {
    const group = groups.get(score) ?? [];
    for (const position of $range(1, group.length)) ranked[count++] = group[position - 1];
  }
  return ranked;
}

/** @noSelf */
export interface NameSearch {
  search: Search;
  /** Does early what the first key would have to. */
  prepare: () => void;
}

/** Names that tie keep their order. Those in `favouriteFolder` go first. */
export function nameSearch(names: string[], favouriteFolder: string): NameSearch {
  const keySets = new LuaMap<boolean, string[]>();
  const keysFor = (caseBlind: boolean): string[] => {
    const keys = keySets.get(caseBlind) ?? keysOf(names, caseBlind);
    keySets.set(caseBlind, keys);
    return keys;
  };
  // The names in a folder sort between these two, and comparing is cheaper than a call.
  const [firstFavourite, afterFavourites] = [`${favouriteFolder}/`, `${favouriteFolder}0`];

  const search = narrowing(names.length, (query, candidates) => {
    const grade = queryGrader(query);
    if (grade === undefined) return { matches: candidates, ranked: candidates };
    const keys = keysFor(isCaseBlind(query));

    const matches: number[] = [];
    const groups = new LuaMap<number, number[]>();
    for (const position of $range(1, candidates.length)) {
      const index = candidates[position - 1];
      const quality = grade(keys[index]);
      // Not `continue`, which compiles to a loop within the loop.
      if (quality !== undefined) {
        const name = names[index];
        const length = name.length;
        const folder = name >= firstFavourite && name < afterFavourites ? 0 : OTHER_FOLDER;
        const score = quality * QUALITY + folder + (length < LONGEST ? length : LONGEST);
        const group = groups.get(score);
        if (group === undefined) groups.set(score, [index]);
        else group.push(index);
        matches.push(index);
      }
    }
    return { matches, ranked: inScoreOrder(groups) };
  });
  return { search, prepare: () => void keysFor(true) };
}
