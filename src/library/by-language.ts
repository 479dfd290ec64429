// The sources' entries of any language, under their full names: `python/ifmain`, also in a Markdown file.
import type { Pause } from "../pause";
import { sortIgnoringCase } from "../text/sort";
import type { Library, SourceEntry } from "./library";
import { entriesNamed, openSources, sourceNames, type Sources } from "./sources";

/** The first folder of a name or a query, with its slash. It may be a language. */
export function firstFolderOf(name: string): string | undefined {
  const slash = name.indexOf("/");
  return slash > 0 ? name.slice(0, slash + 1) : undefined;
}

function openFor(library: Library, prefix: string, pause?: Pause): Sources {
  return openSources({ ...library, scope: { prefixes: ["", prefix], certain: 2 } }, pause);
}

function named(sources: Sources, prefix: string, shortName: string): SourceEntry[] {
  return entriesNamed(sources, shortName)
    .filter((entry) => entry.prefix === prefix)
    .map((entry) => ({ ...entry, name: prefix + shortName, prefix: "" }));
}

export function entryByFullName(library: Library, name: string): SourceEntry | undefined {
  const prefix = firstFolderOf(name);
  return prefix === undefined ? undefined : named(openFor(library, prefix), prefix, name.slice(prefix.length))[0];
}

/** All entries of the language with this folder, sorted by name. */
export function entriesOfLanguage(library: Library, prefix: string, pause: Pause): SourceEntry[] {
  const sources = openFor(library, prefix, pause);
  const names = sourceNames(sources, "", pause);
  sortIgnoringCase(names, pause);
  const entries: SourceEntry[] = [];
  for (const name of names) {
    for (const entry of named(sources, prefix, name)) entries.push(entry);
    pause();
  }
  return entries;
}
