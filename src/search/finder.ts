// The state of a live list: its rows, its query, what matches so far, and which row is selected.
import type { Pause } from "../pause";
import { failed, type Failure, type Result } from "../result";
import { isAscii } from "../text/compose";
import { lower } from "../text/native";
import type { Items, Shown } from "./items";
import type { Proximity } from "./proximity";
import type { Row } from "./row";

export interface Finder {
  items: Items;
  // The rows, as one array for each property. A table for each of 100,000 rows would take ten times the memory.
  names: string[];
  /**
   * Each name in lower case. False for a name that is not ASCII: its form depends on the query, which may ignore
   * accents.
   */
  lowered: (string | false)[];
  proximities: Proximity[];
  recencies: LuaMap<number, number>;
  /** The indices of all rows: the matches of an empty query. */
  all: number[];
  isLoaded: boolean;
  /** Why the rows could not be loaded. */
  problem?: Failure;

  query: string;
  /** The indices of the matching rows, best first. Those of the previous query stay until the search has results. */
  matches: number[];
  /** Set once a search for this query has ended: how many rows were loaded then. */
  searched?: number;
  /** True once the remaining search can no longer change which row is first. */
  isFirstSettled: boolean;

  /**
   * The index of the row that the user has moved to. It is always among the matches. If unset, the first match is
   * selected.
   */
  chosen?: number;
  /** The position in `matches` of the first row in view. */
  top: number;

  // Caches by row, which last until the list closes.
  descriptions: LuaMap<number, string>;
  texts: LuaMap<number, string>;
  /**
   * The texts in the form that the last query compares: in lower case, without accents, or both. `blindness` says
   * which.
   */
  compared: { blindness: string; texts: LuaMap<number, string> };
  /** The rows that were drawn last, and the query that each was drawn for. */
  inView: { index: number; query: string; shown: Result<Shown>; row: Row }[];
}

/** The query for a search inside the texts: `word` for `/word`. Undefined for a search by name. */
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

/** Reads a row's text and description by the fastest way. An unreadable row gives an empty text. */
export function skim({ items }: Finder, index: number, pause: Pause): Shown {
  const shown = items.skim === undefined ? items.read(index) : items.skim(index, pause);
  return failed(shown) ? { text: "" } : shown;
}
