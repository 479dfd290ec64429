// The files that a path given to the import stands for.
import { failed, type Result } from "../result";
import { readText } from "../disk/read";
import { located } from "../wording";
import { enterFolder, namesIn } from "../disk/files";
import type { FileSystem } from "../disk/host";
import { childOf, isInside, parentOf, resolve } from "../disk/path";
import { lastIndexOf, lower } from "../text/native";
import { afterLast } from "../text/strings";
import { readContributions } from "./vscode";

export interface Source {
  /** How the report names it. */
  label: string;
  real: string;
  isSnipMate: boolean;
  /** None if each entry names its own. */
  languages: string[];
}

export interface Sources {
  sources: Source[];
  /** Report lines about files that will not be read. */
  problems: string[];
}

const PACKAGE = "package.json";
const NOT_ENTERED = [".git", "node_modules"];

/** Undefined for a file of another kind. */
function sourceOf(label: string, real: string): Source | undefined {
  const file = afterLast(label, "/");
  const dot = lastIndexOf(file, ".");
  const extension = lower(file.slice(Math.max(dot, 0)));
  if (file.startsWith("._") || file === PACKAGE) return undefined;
  if (extension === ".code-snippets") return { label, real, isSnipMate: false, languages: [] };
  if (extension !== ".json" && extension !== ".snippets") return undefined;
  return { label, real, isSnipMate: extension === ".snippets", languages: [file.slice(0, dot)] };
}

function addEveryFile(fs: FileSystem, root: string, found: Sources, pause: () => void): void {
  const folders = [{ prefix: "", real: root }];
  const followed = new LuaSet<string>();
  for (const { prefix, real } of folders) {
    const entries = namesIn(fs, real);
    if (failed(entries)) {
      found.problems.push(located(prefix === "" ? root : prefix, entries));
      continue;
    }
    table.sort(entries);
    for (const entry of entries.filter((name) => !NOT_ENTERED.includes(name))) {
      pause();
      const folder = enterFolder(fs, real, entry, followed);
      const source = folder === undefined ? sourceOf(prefix + entry, "") : undefined;
      if (folder !== undefined) folders.push({ prefix: `${prefix}${entry}/`, real: folder });
      if (source === undefined) continue;
      const file = resolve(fs, entry, real);
      if (failed(file)) found.problems.push(located(source.label, file));
      else found.sources.push({ ...source, real: file });
    }
  }
}

/** A collection is someone else's, so neither a path nor a link in it may lead out of its folder. */
function within(fs: FileSystem, root: string, path: string): Result<string> {
  const real = resolve(fs, path, root);
  return failed(real) || isInside(real, root) ? real : { failure: "link out of folder", path };
}

/** False if the folder has no `package.json` that contributes snippets. */
function addContributed(fs: FileSystem, root: string, found: Sources, pause: () => void): boolean {
  const manifest = within(fs, root, PACKAGE);
  const text = failed(manifest) ? manifest : readText(fs, manifest);
  const contributions = failed(text) ? text : readContributions(text, pause);
  if (failed(contributions)) {
    if (contributions.failure !== "no such path") found.problems.push(located(PACKAGE, contributions));
    return false;
  }
  for (const { path, languages } of contributions) {
    const label = path.startsWith("./") ? path.slice(2) : path;
    const real = within(fs, root, path);
    if (failed(real)) found.problems.push(located(`${PACKAGE} "${path}"`, real));
    else found.sources.push({ label, real, isSnipMate: lower(label).endsWith(".snippets"), languages });
  }
  return contributions.length > 0;
}

/** `path` is absolute. */
export function findSources(fs: FileSystem, path: string, pause: () => void): Result<Sources> {
  const file = afterLast(path, "/");
  const real = resolve(fs, file === PACKAGE ? parentOf(path) : path);
  if (failed(real)) return real;
  const entry = fs.lstat(file === PACKAGE ? childOf(real, PACKAGE) : real);
  if (failed(entry)) return entry;
  if (entry.kind === "missing") return { failure: "no such path", path };
  const found: Sources = { sources: [], problems: [] };
  if (entry.kind === "folder" || file === PACKAGE) {
    if (!addContributed(fs, real, found, pause)) addEveryFile(fs, real, found, pause);
    return found.sources.length + found.problems.length > 0 ? found : { failure: "no snippet files", path };
  }
  const source = sourceOf(file, real);
  if (source === undefined) return { failure: "not a snippet file", path };
  const text = readText(fs, real);
  return failed(text) ? text : { sources: [source], problems: [] };
}
