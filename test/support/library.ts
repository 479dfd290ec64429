// Runs the library and the list's search on a stash in memory, without pausing.
import { filetypes } from "./importing";
import { runLua, source } from "./lua";
import type { MemoryStash } from "./memory-stash";

const { newFinder, loadRows, needsSearch, setQuery } = source("search/finder");
const { search } = source("search/search");
const pause = () => undefined;
const matches = (regex: string, text: string) => new RegExp(regex.replace("(?s)", ""), "s").test(text);

export interface Place {
  filetype?: string;
  file?: string;
  folders?: string[];
  sources?: string[];
  projectStart?: string;
}

/** Calls a function on the library of a buffer, by default a Go file. */
export function inLibrary(stash: MemoryStash, place: Place, action, ...args: unknown[]) {
  const { filetype = "go", file = "a.go", folders = [], sources = [], projectStart } = place;
  const scope = source("library/scope").scopeOf(folders, filetype, file);
  return stash.call((opened) =>
    action(
      { stash: opened, scope, sources, projectStart, path: `/src/${file}`, home: "/home/u", filetypes, matches },
      ...args,
    ),
  );
}

/** The rows of a list without a query. `foreign` is a source's entry, or the problem with a source's file. */
export function catalogOf(stash: MemoryStash, place: Place = {}) {
  const rows: { name: string; proximity; recency?: number; foreign? }[] = [];
  const add = (name, proximity, recency, foreign) => void rows.push({ name, proximity, recency, foreign });
  inLibrary(stash, place, source("library/catalog").readCatalog, add, pause);
  return rows;
}

/** Searches to the end, and gives the matching names in order. */
export function searchFor(finder, query: string): string[] {
  setQuery(finder, query);
  if (needsSearch(finder)) search(finder, pause);
  const { matches, names } = runLua("return ...", finder);
  return matches.map((index: number) => names[index]);
}

/** A finder whose rows have all arrived. */
export function finderOn(items: object, query = "") {
  const finder = newFinder({ prompt: "stash", whenEmpty: [], ...items }, query);
  loadRows(finder, pause);
  searchFor(finder, query);
  return finder;
}

/** The list of a buffer, over snippets whose texts are templates with a description. */
export function finderIn(stash: MemoryStash, place: Place = {}) {
  const rows = catalogOf(stash, place);
  return finderOn({
    load: (add) => void rows.forEach(({ name, proximity, recency }) => add(name, proximity, recency)),
    fullNameOf: (query: string) => inLibrary(stash, place, source("library/look-up").findInScope, query),
    read: (index: number) => {
      const text = stash.text(rows[index].name);
      const template = source("template/text/header").readTemplate(text);
      return { text: template?.body ?? text, description: template?.description };
    },
  });
}
