// The files of a buffer's sources, each parsed when it is first needed and again when it has changed.
import type { FileSystem, Pause } from "../disk/host";
import { expandHome } from "../disk/path";
import type { Entry } from "../formats/entry";
import { findFiles, type Found, type Problem } from "../formats/find-files";
import { folderOf } from "../formats/languages";
import { findProjectFiles } from "../formats/project";
import { readSnippetFile, type SnippetFile } from "../formats/snippet-file";
import { failed, type Result } from "../result";
import { join } from "../text/native";
import { isBlank } from "../text/strings";
import type { Library } from "./library";

export interface ParsedFile {
  file: SnippetFile;
  rank: number;
  /** The entries under each prefix, or under the title of one that has none. */
  byName: LuaMap<string, Entry[]>;
}

export interface SourceProblem extends Problem {
  rank: number;
}

interface Finding extends Found {
  /** The folders and `package.json` files that this was worked out from, each with its stamp at the time. */
  stamps: LuaMap<string, string>;
  /** The files that each scope needs. */
  needed: LuaMap<string, SnippetFile[]>;
}

// Both last until Micro exits. Stamps tell when an answer is out of date.
const findings = new LuaMap<string, Finding>();
const parsings = new LuaMap<string, { stamp: string; byName: Result<ParsedFile["byName"]> }>();

function isCurrent(fs: FileSystem, { stamps }: Finding): boolean {
  for (const [path, stamp] of stamps) if (fs.stamp(path) !== stamp) return false;
  return true;
}

/** What a scope calls a language's folder. */
export function prefixOf({ filetypes }: Library, language: string): string {
  const folder = folderOf(language, filetypes);
  return folder === "" ? "" : `${folder}/`;
}

function findSource({ stash: { fs }, home, filetypes }: Library, typed: string, pause: Pause): Finding {
  const path = expandHome(typed, home);
  const known = findings.get(path);
  if (known !== undefined && isCurrent(fs, known)) return known;
  const stamps = new LuaMap<string, string>();
  const watch = (watched: string): void => {
    stamps.set(watched, fs.stamp(watched));
  };
  const result: Result<Found> = path.startsWith("/")
    ? findFiles({ fs, filetypes, pause, watch }, path)
    : { failure: "relative source", path };
  const found = failed(result) ? { files: [], problems: [{ label: typed, reason: result }] } : result;
  const finding: Finding = { ...found, stamps, needed: new LuaMap() };
  findings.set(path, finding);
  return finding;
}

/** A file whose entries can name their own languages has to be parsed to tell. */
function neededFiles(library: Library, { files, needed }: Finding): SnippetFile[] {
  const { prefixes } = library.scope;
  const key = join(prefixes, ",");
  const inScope = (language: string): boolean => prefixes.includes(prefixOf(library, language));
  const chosen =
    needed.get(key) ?? files.filter((file) => file.usesScope || file.languages.some((one) => inScope(one)));
  needed.set(key, chosen);
  return chosen;
}

function indexByName(entries: Entry[], pause: Pause): ParsedFile["byName"] {
  const byName = new LuaMap<string, Entry[]>();
  for (const entry of entries) {
    if (isBlank(entry.body)) continue;
    for (const name of entry.prefixes.length > 0 ? entry.prefixes : [entry.title]) {
      const namesakes = byName.get(name) ?? [];
      if (namesakes[namesakes.length - 1] !== entry) namesakes.push(entry);
      if (name !== "") byName.set(name, namesakes);
      pause();
    }
  }
  return byName;
}

function parse(fs: FileSystem, file: SnippetFile, pause: Pause): Result<ParsedFile["byName"]> {
  // A file that is one body takes its prefix from the path that it was found at.
  const key = file.heading === undefined ? file.real : `${file.real}/${file.heading.prefix}`;
  const stamp = fs.stamp(file.real);
  const known = parsings.get(key);
  if (known?.stamp === stamp) return known.byName;
  const reading = readSnippetFile(fs, file, pause);
  const byName = failed(reading) ? reading : indexByName(reading.entries, pause);
  parsings.set(key, { stamp, byName });
  return byName;
}

/** The files that the buffer's scope needs: the project's, and then the sources' in their order. */
export function readSources(library: Library, pause: Pause): { files: ParsedFile[]; problems: SourceProblem[] } {
  const { stash, projectStart, home, sources } = library;
  const files: ParsedFile[] = [];
  const problems: SourceProblem[] = [];
  const add = (rank: number, needed: SnippetFile[], found: Found): void => {
    for (const problem of found.problems) problems.push({ ...problem, rank });
    for (const file of needed) {
      const byName = parse(stash.fs, file, pause);
      if (failed(byName)) problems.push({ label: file.label, reason: byName, rank });
      else files.push({ file, rank, byName });
    }
  };
  const project = projectStart === undefined ? undefined : findProjectFiles(stash.fs, projectStart, home);
  if (project !== undefined) add(0, project.files, project);
  sources.forEach((path, index) => {
    const finding = findSource(library, path, pause);
    add(index + 1, neededFiles(library, finding), finding);
  });
  return { files, problems };
}
