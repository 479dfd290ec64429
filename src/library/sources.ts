// The entries that a buffer gets from its project and its sources.
import { descriptionOf, titleBeside, type Entry } from "../formats/entry";
import type { Problem } from "../formats/find-files";
import { folderOf, isJsx, isJsxFile } from "../formats/languages/languages";
import { languagesOfEntry } from "../formats/snippet-file";
import { isForFile } from "../formats/vscode/glob";
import type { Pause } from "../pause";
import type { Status } from "../result";
import type { Library, SourceEntry } from "./library";
import { readIndexes, type Index, type Indexed } from "./source-index";

export interface SourceProblem extends Problem {
  kind: "problem";
  rank: number;
}

export interface Sources {
  library: Library;
  /** The project's index, and then one for each source. */
  indexes: Index[];
  problems: SourceProblem[];
}

export function openSources(library: Library, pause: Pause = () => undefined): Sources {
  const sources: Sources = { library, indexes: library.indexes ?? [], problems: [] };
  if (library.indexes !== undefined) return sources;
  readIndexes(library, pause).forEach(({ index, unfound }, rank) => {
    sources.indexes.push(index);
    for (const problem of unfound.concat(index.problems)) sources.problems.push({ ...problem, kind: "problem", rank });
  });
  return sources;
}

function goesBefore({ order: a }: Indexed, { order: b }: Indexed): boolean {
  const at = a.findIndex((part, index) => part !== b[index]);
  return at >= 0 && a[at] < b[at];
}

function isOnlyForJsx({ path, scope, filetypes }: Library, languages: string[]): boolean {
  if (isJsxFile(path) || !languages.some((language) => isJsx(language))) return false;
  return languages.every(
    (language) => isJsx(language) || !scope.prefixes.includes(`${folderOf(language, filetypes)}/`),
  );
}

/**
 * All entries of a name, starting with the one that `p>` takes: by source, then priority, language and order in the
 * files.
 */
export function entriesNamed({ library, indexes }: Sources, name: string): SourceEntry[] {
  const { path, matches } = library;
  const found: SourceEntry[] = [];
  const seen = new LuaSet<Entry>();
  indexes.forEach(({ entries }, rank) => {
    const sameName = entries.get(name) ?? [];
    if (sameName.length > 1) table.sort(sameName, goesBefore);
    for (const { entry, file, prefix } of sameName) {
      // Two sources, or two lines of a `package.json`, can lead to one file.
      if (seen.has(entry) || ((entry.include ?? entry.exclude) !== undefined && !isForFile(entry, path, matches)))
        continue;
      seen.add(entry);
      const { body, line, expands, losses } = entry;
      const origin = rank === 0 ? "project" : "source";
      found.push({
        kind: "entry",
        name,
        prefix,
        description: descriptionOf(name, entry),
        title: titleBeside(name, entry),
        body,
        line,
        expands,
        losses,
        isOnlyForJsx: isOnlyForJsx(library, languagesOfEntry(file, entry)),
        rank,
        origin,
        file: file.real,
        project: file.project,
      });
    }
  });
  return found;
}

/** Why a file's entry of this name was skipped, if one was. */
export function whySkipped({ indexes }: Sources, name: string): Status {
  const [skipped] = indexes.flatMap((index) => index.skipped.get(name) ?? []);
  return skipped === undefined ? undefined : { failure: "skipped entry", name, ...skipped };
}

/**
 * The entries' names that start with `wanted`, without repeats and unsorted. Globs are not checked; `isOffered` does
 * that.
 */
export function sourceNames({ indexes }: Sources, wanted: string, pause?: Pause): string[] {
  const seen = new LuaSet<string>();
  const names: string[] = [];
  for (const { entries } of indexes) {
    for (const [name] of entries) {
      if (!seen.has(name) && name.startsWith(wanted)) names.push(name);
      seen.add(name);
      pause?.();
    }
  }
  return names;
}

/** Whether this buffer has an entry of this name. Faster than `entriesNamed`, unless all such entries have globs. */
export function isOffered(sources: Sources, name: string): boolean {
  const isPlain = ({ entry }: Indexed): boolean => (entry.include ?? entry.exclude) === undefined;
  return (
    sources.indexes.some(({ entries }) => entries.get(name)?.some((one) => isPlain(one)) === true) ||
    entriesNamed(sources, name).length > 0
  );
}
