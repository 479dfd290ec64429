// The entries that one source, or the project, has for one scope, by name. It is made anew when a file has changed.
import type { Pause } from "../disk/host";
import { MAX_ENTRIES, namesOf, type Entry, type Reading } from "../formats/entry";
import type { Found, Problem } from "../formats/find-files";
import { folderOf, isJsx, isJsxFile } from "../formats/languages";
import { findProjectFiles } from "../formats/project";
import { inFile, languagesOfEntry, type SnippetFile } from "../formats/snippet-file";
import { failed } from "../result";
import { join } from "../text/native";
import { isBlank } from "../text/strings";
import type { Library } from "./library";
import { findSource, parseFile, type Finding, type Parsing } from "./source-files";

export interface Indexed {
  entry: Entry;
  file: SnippetFile;
  /** Among entries of one name, the lowest goes first: compared part by part. */
  order: number[];
}

export interface Index {
  entries: LuaMap<string, Indexed[]>;
  /** Why a name gives no entry. */
  skipped: LuaMap<string, { file: string; reason: string }>;
  problems: Problem[];
  /** What it was made from. */
  finding?: Finding;
  files: SnippetFile[];
  parsings: Parsing[];
}

/** Entries of one name beyond this many are passed over, so that a hostile file cannot make each key slow. */
const MOST_NAMESAKES = 200;

const NOT_PARSED: Parsing = { stamp: "", reading: { failure: "too many entries in source" } };

const indexes = new LuaMap<string, Index>();

/** Gives how near the nearest of some languages is: by the scope's folder, and then by the file's own dialect. */
function nearnessIn({ scope, filetypes, path }: Library): (languages: string[]) => number {
  const known = new LuaMap<string, number>();
  const nearnessOf = (language: string): number => {
    const folder = folderOf(language, filetypes);
    const index = scope.prefixes.indexOf(folder === "" ? "" : `${folder}/`);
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

function addEntries(
  index: Index,
  file: SnippetFile,
  reading: Reading,
  nearness: (languages: string[]) => number,
  pause: Pause,
): void {
  for (const { names = [], reason } of reading.skipped) {
    for (const name of names) index.skipped.set(name, { file: file.real, reason });
  }
  // A nearer `.vscode/` has the longer path.
  const depth = -(file.project?.length ?? 0);
  for (const entry of reading.entries) {
    const near = nearness(languagesOfEntry(file, entry));
    for (const name of near === Infinity ? [] : namesOf(entry)) {
      const namesakes = index.entries.get(name) ?? [];
      if (isBlank(entry.body)) index.skipped.set(name, { file: file.real, reason: "its body is blank" });
      else if (name !== "" && namesakes.length < MOST_NAMESAKES && namesakes[namesakes.length - 1]?.entry !== entry) {
        namesakes.push({ entry, file, order: [depth, -(entry.priority ?? 0), near, namesakes.length] });
        index.entries.set(name, namesakes);
      }
      pause();
    }
  }
}

/** A source's files together are held to the limit of one, or many would fill the memory all the same. */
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

function indexOf(library: Library, key: string, found: Found, finding: Finding | undefined, pause: Pause): Index {
  const wholeKey = `${key} ${join(library.scope.prefixes, ",")} ${isJsxFile(library.path)}`;
  const earlier = indexes.get(wholeKey);
  const known = earlier?.finding === finding ? earlier : undefined;
  if (known !== undefined && finding?.isLarge === true && library.onUnchecked !== undefined) {
    library.onUnchecked();
    return known;
  }
  const nearness = nearnessIn(library);
  // A file whose entries can name their own languages has to be parsed to tell.
  const isNeeded = (file: SnippetFile): boolean => file.usesScope || nearness(file.languages) < Infinity;
  const files =
    known !== undefined && finding !== undefined ? known.files : found.files.filter((file) => isNeeded(file));
  const parsings = parseAll(library, files, pause);
  if (known?.parsings.length === parsings.length && parsings.every((one, at) => one === known.parsings[at]))
    return known;

  const index: Index = { entries: new LuaMap(), skipped: new LuaMap(), problems: [], finding, files, parsings };
  files.forEach((file, at) => {
    const { reading } = parsings[at];
    const reason = failed(reading) ? inFile(reading, file.real) : reading.slip;
    if (reason !== undefined) index.problems.push({ label: file.label, reason, isPartlyRead: !failed(reading) });
    if (!failed(reading)) addEntries(index, file, reading, nearness, pause);
  });
  indexes.set(wholeKey, index);
  return index;
}

/** The project's, and then the sources' in their order, each with what could not be found. */
export function readIndexes(library: Library, pause: Pause): { index: Index; unfound: Problem[] }[] {
  const { stash, projectStart, home, sources } = library;
  const project =
    projectStart === undefined ? { files: [], problems: [] } : findProjectFiles(stash.fs, projectStart, home);
  const own = {
    index: indexOf(library, project.files[0]?.project ?? "", project, undefined, pause),
    unfound: project.problems,
  };
  const others = sources.map((path) => {
    const finding = findSource(library, path, pause);
    return { index: indexOf(library, `source ${path}`, finding, finding, pause), unfound: finding.problems };
  });
  return [own].concat(others);
}
