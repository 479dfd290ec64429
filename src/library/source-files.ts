// The files of a buffer's sources, each found and parsed when it is first needed, and again when it has changed.
import type { FileSystem } from "../disk/host";
import { expandHome } from "../disk/path";
import type { Reading } from "../formats/entry";
import { findFiles, type Found, type Searcher } from "../formats/find-files";
import { PACKAGE, readSnippetFile, type SnippetFile } from "../formats/snippet-file";
import type { Pause } from "../pause";
import { failed, type Result } from "../result";
import type { Library } from "./library";

export interface Finding extends Found {
  /** The folders and `package.json` files that this was worked out from, each with its signature at the time. */
  signatures: LuaMap<string, string>;
  /** Whether comparing those signatures takes longer than a Tab may. */
  isLarge: boolean;
}

export interface Parsing {
  signature: string;
  reading: Result<Reading>;
}

const MANY_FOLDERS = 200;

// Both last until Micro exits. Stamps tell when an answer is out of date.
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

/** `typed` is a part of `stash.sources`. */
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

/** The same table for as long as the file is unchanged. */
export function parseFile(fs: FileSystem, file: SnippetFile, pause: Pause): Parsing {
  // A file that is one body takes its prefix from the path that it was found at.
  const key = file.heading === undefined ? file.real : `${file.real}/${file.heading.prefix}`;
  const signature = `${fs.signature(file.real)} ${file.maxTokens ?? ""}`;
  const known = parsings.get(key);
  if (known?.signature === signature) return known;
  const parsing = { signature, reading: readSnippetFile(fs, file, pause) };
  parsings.set(key, parsing);
  return parsing;
}
