// Finds the snippet files at a path: the file itself, the files that a `package.json` lists, or all below a folder.
import { enterFolder, namesIn } from "../disk/files";
import type { FileSystem } from "../disk/host";
import { isKeptByOthers } from "../disk/kept-by-others";
import { childOf, parentOf, partsOf, resolve } from "../disk/path";
import { readText } from "../disk/read";
import { MAX_BYTES } from "../limits";
import type { Pause } from "../pause";
import { failed, type Failure, type Result, type Status } from "../result";
import { join } from "../text/native";
import { sortByStem } from "../text/sort";
import { afterLast } from "../text/strings";
import type { Filetypes } from "./languages/languages";
import { contributedFile, fileAt, inFile, type SnippetFile } from "./snippet-file";
import { formatOf, FORMATS, PACKAGE } from "./table";
import { readManifest } from "./vscode/vscode";

/** A file or folder that will not be read. */
export interface Problem {
  label: string;
  reason: Failure;
  /** Set if the reason is a syntax error after which the file was read all the same. */
  isPartlyRead?: boolean;
}

export interface Found {
  files: SnippetFile[];
  problems: Problem[];
}

/** @noSelf */
export interface Searcher {
  fs: FileSystem;
  filetypes: Filetypes;
  pause: Pause;
  /** Called with each folder and `package.json` before it is read. The result stays valid until one of them changes. */
  watch?: (path: string) => void;
}

/** How many levels above a snippet file to look for a `package.json` that lists it. */
const MANIFEST_REACH = 2;

const MAX_FOLDERS = 20000;

/** A stash's `.private/` has a folder for each snippet, and no snippet file. */
const SKIPPED = ["node_modules", ".private"];

interface Contributed extends Found {
  isExtension: boolean;
}

/**
 * The files that the `package.json` in a folder lists. They may be links, but their paths must stay inside the folder.
 */
function contributedIn({ fs, pause, watch }: Searcher, folder: string, prefix = ""): Contributed {
  const found: Contributed = { files: [], problems: [], isExtension: false };
  const label = prefix + PACKAGE;
  watch?.(childOf(folder, PACKAGE));
  const real = resolve(fs, PACKAGE, folder);
  const text = failed(real) ? real : readText(fs, real);
  const manifest = failed(text) ? text : readManifest(text, pause);
  const reason = failed(manifest) ? manifest : manifest.syntaxError;
  if (reason !== undefined && reason.failure !== "no such path") {
    found.problems.push({ label, reason: inFile(reason, childOf(folder, PACKAGE)) });
  }
  if (failed(manifest)) return found;
  for (const { path, languages } of manifest.contributions) {
    pause();
    const parts = partsOf(path);
    const file: Result<string> =
      path.startsWith("/") || parts.includes("..") || parts.length === 0
        ? { failure: "link out of folder", path: childOf(folder, path) }
        : resolve(fs, path, folder);
    const inside = join(parts, "/");
    if (failed(file)) found.problems.push({ label: `${label} "${path}"`, reason: file });
    else found.files.push(contributedFile(prefix + inside, file, languages));
    // Pointing a link elsewhere changes only the folder that holds the link, so watch that folder.
    if (!failed(file) && file !== childOf(folder, inside)) watch?.(parentOf(childOf(folder, inside)));
  }
  return { ...found, isExtension: manifest.isExtension };
}

/** The languages that `package.json` files give to snippet files, by their real paths. */
type Given = LuaMap<string, string[]>;

function noteGiven(searcher: Searcher, folder: string, given: Given): void {
  for (const { real, languages, usesScope } of contributedIn(searcher, folder).files) {
    if (!usesScope) given.set(real, (given.get(real) ?? []).concat(languages));
  }
}

function givenAbove(searcher: Searcher, folder: string, given: Given = new LuaMap()): Given {
  let above = folder;
  for (let level = 0; level < MANIFEST_REACH && above !== "/"; level++) {
    above = parentOf(above);
    noteGiven(searcher, above, given);
  }
  return given;
}

function fileOf(
  { filetypes }: Searcher,
  given: Given,
  path: string,
  label: string,
  real: string,
): SnippetFile | undefined {
  const languages = given.get(real);
  return languages === undefined ? fileAt(path, label, real, filetypes) : contributedFile(label, real, languages);
}

function addEveryFile(searcher: Searcher, root: string, { files, problems }: Found): Status {
  const { fs, pause, watch } = searcher;
  const given = givenAbove(searcher, root);
  const folders = [{ prefix: "", real: root }];
  const followed = new LuaSet<string>();
  for (const { prefix, real } of folders) {
    watch?.(real);
    const entries = namesIn(fs, real);
    if (failed(entries)) {
      problems.push({ label: prefix === "" ? root : prefix, reason: entries });
      continue;
    }
    const below = prefix !== "" && entries.includes(PACKAGE) ? contributedIn(searcher, real, prefix) : undefined;
    if (below?.isExtension === true) {
      for (const file of below.files) files.push(file);
      for (const problem of below.problems) problems.push(problem);
      continue;
    }
    for (const entry of sortByStem(entries.filter((name) => !SKIPPED.includes(name) && !isKeptByOthers(name)))) {
      pause();
      const label = prefix + entry;
      const folder = enterFolder(fs, real, entry, followed);
      if (typeof folder === "string" && folders.push({ prefix: `${label}/`, real: folder }) > MAX_FOLDERS + 1) {
        return { failure: "too many folders", path: root };
      }
      const target = folder === undefined && formatOf(entry) !== undefined ? resolve(fs, entry, real) : undefined;
      const file =
        typeof target === "string" ? fileOf(searcher, given, childOf(root, label), label, target) : undefined;
      if (file !== undefined) files.push(file);
      else if (failed(target)) problems.push({ label, reason: target });
      else if (failed(folder)) problems.push({ label, reason: folder });
    }
  }
  return undefined;
}

function findOne(searcher: Searcher, path: string, real: string): Result<Found> {
  const typedFolder = resolve(searcher.fs, parentOf(path));
  const folder = failed(typedFolder) ? parentOf(real) : typedFolder;
  const given: Given = new LuaMap();
  // The `package.json` may stand beside a link, or beside its target.
  for (const start of folder === parentOf(real) ? [folder] : [folder, parentOf(real)]) {
    noteGiven(searcher, start, given);
    givenAbove(searcher, start, given);
  }
  const name = afterLast(path, "/");
  const file = fileOf(searcher, given, childOf(folder, name), name, real);
  if (file !== undefined) return { files: [file], problems: [] };
  return { failure: "not a snippet file", path, extensions: FORMATS.map(({ extension }) => extension) };
}

/** `path` must be absolute. */
export function findFiles(searcher: Searcher, path: string): Result<Found> {
  const { fs, watch } = searcher;
  const isManifest = afterLast(path, "/") === PACKAGE;
  watch?.(path);
  const real = resolve(fs, isManifest ? parentOf(path) : path);
  if (failed(real)) return real;
  const entry = fs.lstat(isManifest ? childOf(real, PACKAGE) : real);
  if (failed(entry)) return entry;
  if (entry.kind === "missing") return { failure: "no such path", path };
  if (entry.kind === "folder" || isManifest) {
    const found = contributedIn(searcher, real);
    return (found.files.length === 0 ? addEveryFile(searcher, real, found) : undefined) ?? found;
  }
  if (entry.kind !== "file") return { failure: "not a file", found: entry.kind, path };
  return entry.size > MAX_BYTES ? { failure: "too large", path } : findOne(searcher, path, real);
}
