// Finds a project's snippet files: `*.code-snippets` in each `.vscode/` above the buffer's file. A project may have
// been cloned from a stranger, so what it can cost is limited.
import { entriesOf, isMissing } from "../disk/files";
import type { FileSystem } from "../disk/host";
import { childOf, isInside, parentOf, resolve } from "../disk/path";
import type { Pause } from "../pause";
import { failed, hasCause, type Result } from "../result";
import { lower } from "../text/native";
import { sortByStem } from "../text/sort";
import type { Found } from "./find-files";
import { contributedFile } from "./snippet-file";

const FOLDER = ".vscode";
const MAX_FILES = 200;
const MAX_TOTAL_BYTES = 1024 * 1024;
/** How many names of any kind the `.vscode/` folders may hold. This keeps listing them fast. */
const MAX_LISTED = 2000;
/** How many path parts the links to one file may have. They are followed again at every Tab. */
const MAX_LINKED_PARTS = 32;

/** How many JSON tokens all files may have, shared out by their sizes. An ordinary 1 MiB has about half as many. */
const MAX_TOKENS = 100000;

/**
 * The folders above `start` that hold a `.vscode`, nearest first. The search ends at a repository's top, or below home
 * or `/`.
 */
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

/** Resolves a path, and fails if a link leads out of the project. */
function within(fs: FileSystem, top: string, path: string): Result<string> {
  const real = resolve(fs, path.slice(top.length + 1), top, MAX_LINKED_PARTS);
  return failed(real) || isInside(real, top) ? real : { failure: "link out of folder", path };
}

interface Gathered extends Found {
  sizes: number[];
  entries: number;
}

/** Adds the files of one `.vscode/`. Returns false if the project has too many files. */
function gather(fs: FileSystem, top: string, root: string, found: Gathered, pause: Pause): boolean {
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
    pause();
    const real = within(fs, top, `${root}/${FOLDER}/${name}`);
    const entry = failed(real) ? real : fs.lstat(real);
    if (failed(entry)) found.problems.push({ label: name, reason: entry });
    if (failed(real) || failed(entry)) continue;
    found.files.push({ ...contributedFile(name, real, []), project: root });
    found.sizes.push(entry.size);
  }
  return true;
}

export function findProjectFiles(fs: FileSystem, start: string, home: string, pause: Pause): Found {
  const found: Gathered = { files: [], problems: [], sizes: [], entries: 0 };
  const roots = rootsAround(fs, start, home);
  // In a repository, a link may lead anywhere within it. Without one, a link must stay in the folder that holds its
  // `.vscode/`.
  const last = roots[roots.length - 1] as string | undefined;
  const top = last === undefined || isMissing(fs, childOf(last, ".git")) ? undefined : last;
  const fits = roots.every((root) => gather(fs, top ?? root, root, found, pause));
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
