// The state of a live list: its rows, its query, what matches so far, and which row is selected.
import type { Pause } from "../pause";
import { failed, type Failure, type Result } from "../result";
import { isAscii } from "../text/accents";
import { lower } from "../text/native";
import type { Items, Shown } from "./items";
import type { Proximity } from "./proximity";
import type { Row } from "./row";

export interface Finder {
  items: Items;
  // One array for each property, since a table for each of 100,000 rows would take ten times the memory.
  names: string[];
  /** In small letters. False for a name that is not ASCII, which each search has to look at more closely. */
  lowered: (string | false)[];
  proximities: Proximity[];
  recencies: LuaMap<number, number>;
  /** Every index, which is what matches without a query. */
  all: number[];
  isLoaded: boolean;
  /** Why the rows could not be loaded. */
  problem?: Failure;

  query: string;
  /** The indices of the matching rows, best first. Until a search has any, they are those of the query before. */
  matches: number[];
  /** How many rows the last search for this query went through, once it has ended. */
  searched?: number;
  /** Whether the rest of the search, if any, can no longer change which row is first. */
  isFirstSettled: boolean;

  /** The index of the row that the user has moved to, which is among the matches. Without it, the first is selected. */
  chosen?: number;
  /** The position in `matches` of the first row in view. */
  top: number;

  // What has been read. It lasts until the list closes.
  descriptions: LuaMap<number, string>;
  texts: LuaMap<number, string>;
  /** The texts without what the last search was blind to. */
  compared: { blindness: string; texts: LuaMap<number, string> };
  /** The rows that were drawn last, and the query that each was drawn for. */
  inView: { index: number; query: string; shown: Result<Shown>; row: Row }[];
}

/** What the query looks for in the texts. Undefined if it is one for names. */
export function textQuery({ query, items }: Finder): string | undefined {
  if (items.searchesText === true) return query;
  return query.startsWith("/") ? query.slice(1) : undefined;
}

export function showsAll(finder: Finder): boolean {
  const text = textQuery(finder);
  return text === undefined ? string.find(finder.query, "[^ ]")[0] === undefined : text === "";
}

export function setQuery(finder: Finder, query: string): void {
  finder.query = query;
  finder.searched = undefined;
  finder.isFirstSettled = false;
  finder.chosen = undefined;
  finder.top = 0;
  if (showsAll(finder)) finder.matches = finder.all;
}

export function newFinder(items: Items, query: string): Finder {
  const finder: Finder = {
    items,
    names: [],
    lowered: [],
    proximities: [],
    recencies: new LuaMap(),
    all: [],
    isLoaded: false,
    query,
    matches: [],
    isFirstSettled: false,
    top: 0,
    descriptions: new LuaMap(),
    texts: new LuaMap(),
    compared: { blindness: "", texts: new LuaMap() },
    inView: [],
  };
  setQuery(finder, query);
  return finder;
}

export function loadRows(finder: Finder, pause: Pause): void {
  const { names, lowered, proximities, recencies, all } = finder;
  finder.problem = finder.items.load((name, proximity, recency) => {
    const index = names.length;
    names[index] = name;
    lowered[index] = isAscii(name) && lower(name);
    proximities[index] = proximity;
    all[index] = index;
    if (recency !== undefined) recencies.set(index, recency);
  }, pause);
  finder.isLoaded = true;
}

/** Whether rows have arrived, or the query has changed, since a search last ended. */
export function needsSearch(finder: Finder): boolean {
  return !showsAll(finder) && finder.searched !== finder.names.length;
}

export function isFinal(finder: Finder): boolean {
  return finder.isLoaded && !needsSearch(finder);
}

/** Whether the selected row is the one that will be selected when all work is done. */
export function isSelectionSettled(finder: Finder): boolean {
  if (finder.chosen !== undefined || isFinal(finder)) return true;
  return showsAll(finder) ? finder.all.length > 0 : finder.isFirstSettled;
}

/** A row's text and description, as fast as they can be had. One that cannot be read has none. */
export function skim({ items }: Finder, index: number, pause: Pause): Shown {
  const shown = items.skim === undefined ? items.read(index) : items.skim(index, pause);
  return failed(shown) ? { text: "" } : shown;
}
