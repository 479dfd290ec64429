// A project's snippets: `*.code-snippets` in each `.vscode/` above a file. A project is someone else's, so it is read with limits.
import { entriesOf, isMissing } from "../disk/files";
import type { FileSystem } from "../disk/host";
import { childOf, isInside, parentOf, resolve } from "../disk/path";
import { failed, hasCause, type Result } from "../result";
import { lower } from "../text/native";
import { sortByStem } from "../text/sort";
import type { Found } from "./find-files";
import { contributedFile } from "./snippet-file";

const FOLDER = ".vscode";
const MAX_FILES = 200;
const MAX_TOTAL_BYTES = 1024 * 1024;
/** Of any kind. It bounds the listing itself. */
const MAX_LISTED = 2000;
/** In the links on the way to one file, which are followed anew at each key. */
const MAX_LINKED_PARTS = 32;

/** An ordinary 1 MiB has about half as many. Each file gets its share by its size. */
const MAX_TOKENS = 100000;

/** The folders with a `.vscode`, nearest first, from `start` up to a repository's top, and below home and `/`. */
function rootsAround(fs: FileSystem, start: string, home: string): string[] {
  const real = resolve(fs, start);
  const realHome = resolve(fs, home);
  const roots: string[] = [];
  if (failed(real)) return roots;
  for (let folder = real; folder !== "/" && folder !== realHome; folder = parentOf(folder)) {
    if (!isMissing(fs, childOf(folder, FOLDER))) roots.push(folder);
    if (!isMissing(fs, childOf(folder, ".git"))) break;
  }
  return roots;
}

/** Neither a path nor a link may lead out of the project. */
function within(fs: FileSystem, top: string, path: string): Result<string> {
  const real = resolve(fs, path.slice(top.length + 1), top, MAX_LINKED_PARTS);
  return failed(real) || isInside(real, top) ? real : { failure: "link out of folder", path };
}

interface Gathered extends Found {
  sizes: number[];
  entries: number;
}

/** False if the project has too many files. */
function gather(fs: FileSystem, top: string, root: string, found: Gathered): boolean {
  const folder = within(fs, top, childOf(root, FOLDER));
  const listing = failed(folder) ? folder : fs.list(folder, MAX_LISTED + 1);
  if (failed(listing)) {
    if (!hasCause(listing, "missing")) found.problems.push({ label: FOLDER, reason: listing });
    return true;
  }
  const entries = entriesOf(listing);
  const names = entries.filter((name) => lower(name).endsWith(".code-snippets") && !name.startsWith("._"));
  found.entries += entries.length;
  if (found.entries > MAX_LISTED || found.files.length + found.problems.length + names.length > MAX_FILES) return false;
  for (const name of sortByStem(names)) {
    const real = within(fs, top, `${root}/${FOLDER}/${name}`);
    const entry = failed(real) ? real : fs.lstat(real);
    if (failed(entry)) found.problems.push({ label: name, reason: entry });
    if (failed(real) || failed(entry)) continue;
    found.files.push({ ...contributedFile(name, real, []), project: root });
    found.sizes.push(entry.size);
  }
  return true;
}

export function findProjectFiles(fs: FileSystem, start: string, home: string): Found {
  const found: Gathered = { files: [], problems: [], sizes: [], entries: 0 };
  const roots = rootsAround(fs, start, home);
  // A link may lead to another `.vscode/` of one repository, but outside any, each folder is a project of its own.
  const last = roots[roots.length - 1] as string | undefined;
  const top = last === undefined || isMissing(fs, childOf(last, ".git")) ? undefined : last;
  const fits = roots.every((root) => gather(fs, top ?? root, root, found));
  const bytes = found.sizes.reduce((sum, size) => sum + size, 0);
  if (!fits || bytes > MAX_TOTAL_BYTES) {
    return {
      files: [],
      problems: [{ label: FOLDER, reason: { failure: "project too large", path: childOf(roots[0], FOLDER) } }],
    };
  }
  found.files.forEach((file, index) => {
    file.maxTokens = Math.ceil((MAX_TOKENS * (found.sizes[index] + 1)) / (bytes + 1));
  });
  return found;
}
