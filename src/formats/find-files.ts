// The snippet files that a path stands for: one file, what a `package.json` lists, or all that is below a folder.
import { enterFolder, namesIn } from "../disk/files";
import type { FileSystem, Pause } from "../disk/host";
import { childOf, isInside, parentOf, resolve } from "../disk/path";
import { readText } from "../disk/read";
import { failed, type Failure, type Result } from "../result";
import { MAX_BYTES } from "../text/decode";
import { afterLast } from "../text/strings";
import type { Filetypes } from "./languages";
import { contributedFile, fileAt, formatOf, PACKAGE, type SnippetFile } from "./snippet-file";
import { readContributions } from "./vscode";

/** A file or folder that will not be read. */
export interface Problem {
  label: string;
  reason: Failure;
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
  /** Hears of each folder and `package.json` before it is read: the result holds until one of those changes. */
  watch?: (path: string) => void;
}

const NOT_ENTERED = [".git", "node_modules"];
/** How many folders above a file's own a `package.json` may stand. */
const MANIFEST_REACH = 2;

/** A collection is someone else's, so neither a path nor a link in it may lead out of its folder. */
export function within(fs: FileSystem, root: string, path: string): Result<string> {
  const real = resolve(fs, path, root);
  return failed(real) || isInside(real, root) ? real : { failure: "link out of folder", path: childOf(root, path) };
}

/** What the `package.json` in a folder lists, if there is one. */
function contributedIn({ fs, pause, watch }: Searcher, folder: string): Found {
  const found: Found = { files: [], problems: [] };
  watch?.(childOf(folder, PACKAGE));
  const manifest = within(fs, folder, PACKAGE);
  const text = failed(manifest) ? manifest : readText(fs, manifest);
  const contributions = failed(text) ? text : readContributions(text, pause);
  if (failed(contributions)) {
    const reason =
      contributions.failure === "syntax" ? { ...contributions, path: childOf(folder, PACKAGE) } : contributions;
    if (reason.failure !== "no such path") found.problems.push({ label: PACKAGE, reason });
    return found;
  }
  for (const { path, languages } of contributions) {
    pause();
    const real = within(fs, folder, path);
    if (failed(real)) found.problems.push({ label: `${PACKAGE} "${path}"`, reason: real });
    else found.files.push(contributedFile(path.startsWith("./") ? path.slice(2) : path, real, languages));
  }
  return found;
}

/** The languages that `package.json` files give to snippet files, by their real paths. */
type Given = LuaMap<string, string[]>;

function noteGiven(searcher: Searcher, folder: string, given: Given): void {
  for (const { real, languages, usesScope } of contributedIn(searcher, folder).files) {
    if (!usesScope) given.set(real, (given.get(real) ?? []).concat(languages));
  }
}

function givenAbove(searcher: Searcher, folder: string): Given {
  const given: Given = new LuaMap();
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

function addEveryFile(searcher: Searcher, root: string, { files, problems }: Found): void {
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
    if (prefix !== "" && entries.includes(PACKAGE)) noteGiven(searcher, real, given);
    table.sort(entries);
    for (const entry of entries.filter((name) => !NOT_ENTERED.includes(name))) {
      pause();
      const label = prefix + entry;
      const folder = enterFolder(fs, real, entry, followed);
      if (folder !== undefined) folders.push({ prefix: `${label}/`, real: folder });
      const target = folder === undefined && formatOf(entry) !== undefined ? resolve(fs, entry, real) : undefined;
      const file =
        typeof target === "string" ? fileOf(searcher, given, childOf(root, label), label, target) : undefined;
      if (file !== undefined) files.push(file);
      else if (failed(target)) problems.push({ label, reason: target });
    }
  }
}

function findOne(searcher: Searcher, path: string, real: string): Result<Found> {
  const folder = parentOf(real);
  const given = givenAbove(searcher, folder);
  noteGiven(searcher, folder, given);
  const name = afterLast(path, "/");
  const typedFolder = resolve(searcher.fs, parentOf(path));
  const file = fileOf(searcher, given, childOf(failed(typedFolder) ? folder : typedFolder, name), name, real);
  return file === undefined ? { failure: "not a snippet file", path } : { files: [file], problems: [] };
}

/** `path` is absolute. */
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
    if (found.files.length === 0) addEveryFile(searcher, real, found);
    return found;
  }
  if (entry.kind !== "file") return { failure: "not a file", found: entry.kind, path };
  return entry.size > MAX_BYTES ? { failure: "too large", path } : findOne(searcher, path, real);
}
