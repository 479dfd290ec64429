// Lists all that a buffer can paste, in the order of a list without a query: recent, own, in scope, the sources'
// entries, and the rest. The near rows are delivered before the other folders are read, so that the list fills at once.
import type { Pause } from "../pause";
import type { Status } from "../result";
import { FARTHEST, type Proximity } from "../search/proximity";
import { hasSnippet, namesWithWorkingCopy, type Trees } from "../store/queries/names";
import { addNames, mayHold, newTree, walk, type Tree } from "../store/queries/tree";
import { lastIndexOf } from "../text/native";
import { sortIgnoringCase } from "../text/sort";
import { entriesOfLanguage } from "./by-language";
import type { Library, SourceEntry } from "./library";
import { recentKeys } from "./recent";
import { scopeIndexOf, SOURCE_DISTANCE, proximityOf } from "./scope";
import { entriesNamed, openSources, sourceNames, type SourceProblem, type Sources } from "./sources";

/** How many recently pasted snippets go on top. */
const RECENT_ROWS = 10;

/**
 * Takes the next row. `recency` is 0 for what was pasted last. `foreign` is set if the row comes from a source.
 * @noSelf
 */
export type AddCatalogRow = (
  name: string,
  proximity: Proximity,
  recency?: number,
  foreign?: SourceEntry | SourceProblem,
) => void;

/** @noSelf */
interface Catalog {
  library: Library;
  add: AddCatalogRow;
  pause: Pause;
  recency: LuaMap<string, number>;
  /** The keys, as recent.ts makes them, of the rows that are already on top. */
  onTop: LuaSet<string>;
  /** The snippets that have a working copy. */
  ownNames: LuaSet<string>;
  /** Cached by folder, so that the rows of a folder share one table. */
  proximities: Record<"own" | "others", LuaMap<string, Proximity>>;
}

function proximityFor({ library, ownNames, proximities }: Catalog, name: string): Proximity {
  const [slash] = string.find(name, "/", 1, true);
  const prefix = slash === undefined ? "" : string.sub(name, 1, lastIndexOf(name, "/") + 1);
  const isOwn = ownNames.has(name);
  const known = isOwn ? proximities.own : proximities.others;
  const proximity = known.get(prefix) ?? proximityOf(library.scope, prefix, isOwn);
  known.set(prefix, proximity);
  return proximity;
}

function sourceProximity(rank: number): Proximity {
  return { prefix: "", distance: Math.min(SOURCE_DISTANCE + rank, FARTHEST), isInScope: true, isNear: true };
}

function addRecent(catalog: Catalog, keys: string[], sources: Sources): void {
  const { library, add, onTop } = catalog;
  let count = 0;
  for (let recency = 0; recency < keys.length && count < RECENT_ROWS; recency++) {
    const key = keys[recency];
    if (onTop.has(key)) continue;
    const entry = key.startsWith("/") ? entriesNamed(sources, key.slice(1))[0] : undefined;
    const proximity = entry === undefined ? proximityFor(catalog, key) : sourceProximity(entry.rank);
    if (entry === undefined && !(proximity.isNear && hasSnippet(library.stash, key))) continue;
    add(entry?.name ?? key, proximity, recency, entry);
    onTop.add(key);
    count++;
  }
}

/** Adds, in sorted order, either the own snippets among these names or the others. */
function addSorted(catalog: Catalog, names: string[], areOwn: boolean): void {
  const { add, pause, recency, onTop, ownNames } = catalog;
  sortIgnoringCase(names, pause);
  for (const name of names) {
    if (!onTop.has(name) && ownNames.has(name) === areOwn) add(name, proximityFor(catalog, name), recency.get(name));
    pause();
  }
}

/** Adds the snippets under the scope's folder with this index. With -1, adds those that are out of scope. */
function addFolders(catalog: Catalog, { base, working }: Trees, scopeIndex: number): void {
  const names: string[] = [];
  for (const [prefix, listing] of base.listings) {
    const isNew =
      listing !== working.listings.get(prefix) && scopeIndexOf(catalog.library.scope, prefix) === scopeIndex;
    if (isNew) addNames(names, base, prefix, "", catalog.pause);
  }
  addSorted(catalog, names, false);
}

function addSources({ add, pause, recency, onTop }: Catalog, sources: Sources): void {
  for (const problem of sources.problems)
    add(problem.label, { ...sourceProximity(problem.rank), isInScope: false }, undefined, problem);
  const names = sourceNames(sources, "", pause);
  sortIgnoringCase(names, pause);
  const byRank: SourceEntry[][] = [[]].concat(sources.library.sources.map(() => []));
  const firsts = new LuaSet<SourceEntry>();
  for (const name of names) {
    entriesNamed(sources, name).forEach((entry, index) => {
      if (index === 0) firsts.add(entry);
      if (index > 0 || !onTop.has(`/${name}`)) byRank[entry.rank].push(entry);
    });
    pause();
  }
  byRank.forEach((entries, rank) => {
    const proximity = sourceProximity(rank);
    for (const entry of entries) {
      add(entry.name, proximity, firsts.has(entry) ? recency.get(`/${entry.name}`) : undefined, entry);
      pause();
    }
  });
}

function addLanguage({ add, library, pause, recency }: Catalog, prefix: string): void {
  const proximity = { prefix, distance: FARTHEST, isInScope: false, isNear: false };
  for (const entry of entriesOfLanguage(library, prefix, pause)) {
    add(entry.name, proximity, recency.get(`/${entry.name}`), entry);
    pause();
  }
}

function addUnreadable({ add, library }: Catalog, { unreadable }: Tree): void {
  for (const prefix of unreadable)
    add(prefix, { ...proximityOf(library.scope, prefix, false), prefix: "", isInScope: false });
}

/**
 * Fails only if `snippets/` or `editing/` cannot be read. An unreadable folder inside them gets a row, as `folder/`.
 * `language` is a folder, such as `license/`, whose entries come last under their full names.
 */
export function readCatalog(library: Library, add: AddCatalogRow, pause: Pause, language?: string): Status {
  const { stash, scope } = library;
  const trees = { base: newTree(stash.roots.base, true), working: newTree(stash.roots.working, true) };
  const isNear = (prefix: string): boolean =>
    trees.working.listings.has(prefix) || scope.prefixes.some((folder) => folder !== "" && mayHold(prefix, folder));
  const failure = walk(stash.fs, trees.working, () => true, pause) ?? walk(stash.fs, trees.base, isNear, pause);
  if (failure !== undefined) return failure;

  const catalog: Catalog = {
    library,
    add,
    pause,
    recency: new LuaMap(),
    onTop: new LuaSet(),
    ownNames: new LuaSet(),
    proximities: { own: new LuaMap(), others: new LuaMap() },
  };
  const sortedOwn = namesWithWorkingCopy(stash, trees, pause);
  for (const name of sortedOwn) {
    catalog.ownNames.add(name);
    pause();
  }
  const keys = recentKeys(stash);
  keys.forEach((key, index) => {
    catalog.recency.set(key, index);
  });
  const sources = openSources(library, pause);

  addRecent(catalog, keys, sources);
  addSorted(catalog, sortedOwn, true);
  for (let index = 0; index < scope.prefixes.length; index++) addFolders(catalog, trees, index);
  addSources(catalog, sources);
  walk(stash.fs, trees.base, () => true, pause);
  addFolders(catalog, trees, -1);
  addUnreadable(catalog, trees.base);
  if (language !== undefined) addLanguage(catalog, language);
  return undefined;
}
