// Caches of the sources' files. Each is found and parsed when it is first needed, and again when it has changed.
import type { FileSystem } from "../disk/host";
import { expandHome } from "../disk/path";
import type { Reading } from "../formats/entry";
import { findFiles, type Found, type Searcher } from "../formats/find-files";
import { readSnippetFile, type SnippetFile } from "../formats/snippet-file";
import { PACKAGE } from "../formats/table";
import type { Pause } from "../pause";
import { failed, type Result } from "../result";
import type { Library } from "./library";

/** The files that were found in one source. */
export interface Finding extends Found {
  /**
   * The signatures of the folders and `package.json` files that were read. If one changes, the source is searched
   * again.
   */
  signatures: LuaMap<string, string>;
  /** Whether the source has so many folders that checking their signatures would delay Tab. */
  isLarge: boolean;
}

export interface Parsing {
  signature: string;
  reading: Result<Reading>;
}

const MANY_FOLDERS = 200;

// Both caches last until Micro exits. Signatures show when an item is out of date.
const findings = new LuaMap<string, Finding>();
const parsings = new LuaMap<string, Parsing>();

function isCurrent(fs: FileSystem, { signatures }: Finding, pause: Pause): boolean {
  for (const [path, signature] of signatures) {
    if (fs.signature(path) !== signature) return false;
    pause();
  }
  return true;
}

function search(
  { stash: { fs }, filetypes }: Library,
  path: string,
  searcher: Omit<Searcher, "fs" | "filetypes">,
): Result<Found> {
  if (!path.startsWith("/")) return { failure: "relative source", path };
  const found = findFiles({ ...searcher, fs, filetypes }, path);
  return !failed(found) && found.files.length + found.problems.length === 0
    ? { failure: "no snippet files", path }
    : found;
}

/** `typed` is one of the paths in `stash.sources`, as the user wrote it. */
export function findSource(library: Library, typed: string, pause: Pause): Finding {
  const { fs } = library.stash;
  const path = expandHome(typed, library.home);
  const known = findings.get(path);
  if (known !== undefined && ((known.isLarge && library.recheckLater !== undefined) || isCurrent(fs, known, pause))) {
    return known;
  }
  const signatures = new LuaMap<string, string>();
  const watched: string[] = [];
  const watch = (one: string): void => {
    if (!signatures.has(one)) watched.push(one);
    signatures.set(one, fs.signature(one));
  };
  const result = search(library, path, { pause, watch });
  const found = failed(result) ? { files: [], problems: [{ label: typed, reason: result }] } : result;
  const folders = watched.filter((one) => !one.endsWith(PACKAGE));
  const finding: Finding = { ...found, signatures, isLarge: folders.length > MANY_FOLDERS + 1 };
  findings.set(path, finding);
  return finding;
}

/** Returns the same table for as long as the file is unchanged, so results can be compared with `===`. */
export function parseFile(fs: FileSystem, file: SnippetFile, pause: Pause): Parsing {
  // A `.snippet` file takes its prefix from its path, so two links to one file give two different entries.
  const key = file.heading === undefined ? file.real : `${file.real}/${file.heading.prefix}`;
  const signature = `${fs.signature(file.real)} ${file.maxTokens ?? ""}`;
  const known = parsings.get(key);
  if (known?.signature === signature) return known;
  const parsing = { signature, reading: readSnippetFile(fs, file, pause) };
  parsings.set(key, parsing);
  return parsing;
}
