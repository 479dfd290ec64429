// An index by name of the entries that one source, or the project, has for one scope. It is rebuilt when a file
// changes.
import { MAX_ENTRIES, namesOf, type Entry, type Reading } from "../formats/entry";
import type { Found, Problem } from "../formats/find-files";
import { folderOf, isJsx, isJsxFile } from "../formats/languages/languages";
import { findProjectFiles } from "../formats/project";
import { inFile, languagesOfEntry, type SnippetFile } from "../formats/snippet-file";
import type { Pause } from "../pause";
import { failed } from "../result";
import { join } from "../text/native";
import { isBlank } from "../text/strings";
import type { Library } from "./library";
import { findSource, parseFile, type Finding, type Parsing } from "./source-files";

export interface Indexed {
  entry: Entry;
  file: SnippetFile;
  /** The nearest of the scope's folders that the entry is for. */
  prefix: string;
  /**
   * Sorts entries of the same name, lowest first: by the nearer `.vscode/`, priority, language, and order in the files.
   */
  order: number[];
}

export interface Index {
  entries: LuaMap<string, Indexed[]>;
  /** For each name whose entry was skipped, the reason. */
  skipped: LuaMap<string, { file: string; reason: string }>;
  problems: Problem[];
  /** These four are what the index was built from. */
  prefixes: string[];
  finding?: Finding;
  files: SnippetFile[];
  parsings: Parsing[];
}

/** Further entries of the same name are ignored, so that a hostile file cannot make every key slow. */
const MAX_ENTRIES_PER_NAME = 200;

/**
 * The limit on a scope's languages together with those that `extends` adds. Each step of `extends` reads the files
 * again.
 */
const MAX_LANGUAGES = 64;

const NOT_PARSED: Parsing = { signature: "", reading: { failure: "too many entries in source" } };

const indexes = new LuaMap<string, Index>();

type Nearness = (languages: string[]) => number;

/**
 * Returns a function that says how near the best of an entry's languages is. Lower is nearer, and Infinity is out of
 * scope. The order is that of `prefixes`, with `all` last. Within one folder, `javascriptreact` is nearer than
 * `javascript` in `a.jsx`, and farther in `a.js`.
 */
function nearnessIn({ filetypes, path }: Library, prefixes: string[]): Nearness {
  const known = new LuaMap<string, number>();
  const nearnessOf = (language: string): number => {
    const folder = folderOf(language, filetypes);
    const index = folder === "" ? prefixes.length : prefixes.indexOf(`${folder}/`);
    return index < 0 ? Infinity : 2 * index + (isJsx(language) === isJsxFile(path) ? 0 : 1);
  };
  return (languages) => {
    let nearest = Infinity;
    for (const language of languages) {
      const nearness = known.get(language) ?? nearnessOf(language);
      known.set(language, nearness);
      if (nearness < nearest) nearest = nearness;
    }
    return nearest;
  };
}

function addEntries(index: Index, file: SnippetFile, reading: Reading, nearness: Nearness, pause: Pause): void {
  for (const { names = [], reason } of reading.skipped) {
    for (const name of names) index.skipped.set(name, { file: file.real, reason });
  }
  // A nearer `.vscode/` has the longer path.
  const depth = -(file.project ?? "").length;
  for (const entry of reading.entries) {
    const near = nearness(languagesOfEntry(file, entry));
    for (const name of near === Infinity ? [] : namesOf(entry)) {
      const sameName = index.entries.get(name) ?? [];
      if (isBlank(entry.body)) index.skipped.set(name, { file: file.real, reason: "its body is blank" });
      else if (
        name !== "" &&
        sameName.length < MAX_ENTRIES_PER_NAME &&
        sameName[sameName.length - 1]?.entry !== entry
      ) {
        const prefix = index.prefixes[Math.floor(near / 2)] ?? "";
        sameName.push({ entry, file, prefix, order: [depth, -(entry.priority ?? 0), near, sameName.length] });
        index.entries.set(name, sameName);
      }
      pause();
    }
  }
}

/** Parses files until they have given as many entries as one file may. Otherwise many files could fill the memory. */
function parseAll({ stash }: Library, files: SnippetFile[], pause: Pause): Parsing[] {
  const parsings: Parsing[] = [];
  let count = 0;
  for (const file of files) {
    pause();
    const parsing = count >= MAX_ENTRIES ? NOT_PARSED : parseFile(stash.fs, file, pause);
    if (!failed(parsing.reading)) count += parsing.reading.entries.length + parsing.reading.skipped.length;
    parsings.push(parsing);
  }
  return parsings;
}

/** `prefixes`, followed by the folders of the languages that `extends` lines name. */
function withExtended({ filetypes }: Library, prefixes: string[], parsings: Parsing[]): string[] {
  const all = prefixes.slice();
  for (const { reading } of parsings) {
    for (const { language } of failed(reading) ? [] : reading.extended) {
      if (all.length >= MAX_LANGUAGES) return all;
      const prefix = `${folderOf(language, filetypes)}/`;
      if (prefix !== "/" && !all.includes(prefix)) all.push(prefix);
    }
  }
  return all;
}

/** Builds the index from the files of these languages, and of the languages that they extend. */
function makeIndex(library: Library, found: Found, prefixes: string[], pause: Pause): Index {
  const nearness = nearnessIn(library, prefixes);
  // If a file's entries can have a `scope`, only parsing it tells whether it has any for this buffer.
  const files = found.files.filter((file) => file.usesScope || nearness(file.languages) < Infinity);
  const parsings = parseAll(library, files, pause);
  const extended = withExtended(library, prefixes, parsings);
  if (extended.length > prefixes.length) return makeIndex(library, found, extended, pause);

  const index: Index = { entries: new LuaMap(), skipped: new LuaMap(), problems: [], prefixes, files, parsings };
  files.forEach((file, at) => {
    const { reading } = parsings[at];
    const reason = failed(reading) ? inFile(reading, file.real) : reading.syntaxError;
    if (reason !== undefined) index.problems.push({ label: file.label, reason, isPartlyRead: !failed(reading) });
    if (!failed(reading)) addEntries(index, file, reading, nearness, pause);
  });
  return index;
}

function isCurrent(library: Library, known: Index, found: Found, pause: Pause): boolean {
  if (known.finding?.isLarge === true && library.recheckLater !== undefined) {
    library.recheckLater();
    return true;
  }
  // A project's files are not cached as a finding, but searched for each time.
  const parsings = parseAll(library, known.finding === undefined ? found.files : known.files, pause);
  return known.parsings.length === parsings.length && parsings.every((one, at) => one === known.parsings[at]);
}

function indexOf(library: Library, key: string, found: Found, finding: Finding | undefined, pause: Pause): Index {
  const { scope, path } = library;
  const wholeKey = `${key} ${join(scope.prefixes, ",")} ${isJsxFile(path)}`;
  const known = indexes.get(wholeKey);
  if (known !== undefined && known.finding === finding && isCurrent(library, known, found, pause)) return known;
  const index = { ...makeIndex(library, found, scope.prefixes, pause), finding };
  indexes.set(wholeKey, index);
  return index;
}

/**
 * The project's index, and then those of the sources in their order. `unfound` has the problems in finding the files.
 */
export function readIndexes(library: Library, pause: Pause): { index: Index; unfound: Problem[] }[] {
  const { stash, projectStart, home, sources } = library;
  const project =
    projectStart === undefined ? { files: [], problems: [] } : findProjectFiles(stash.fs, projectStart, home, pause);
  const ofProject = {
    index: indexOf(library, project.files[0]?.project ?? "", project, undefined, pause),
    unfound: project.problems,
  };
  const others = sources.map((path) => {
    const finding = findSource(library, path, pause);
    return { index: indexOf(library, `source ${path}`, finding, finding, pause), unfound: finding.problems };
  });
  return [ofProject].concat(others);
}
