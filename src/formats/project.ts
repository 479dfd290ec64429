// A project's snippets: `*.code-snippets` in its `.vscode/`. A project is someone else's, so it is read with limits.
import { entriesOf, isMissing } from "../disk/files";
import type { FileSystem } from "../disk/host";
import { childOf, parentOf, resolve } from "../disk/path";
import { failed, hasCause, type Failure } from "../result";
import { lower } from "../text/native";
import { within, type Found } from "./find-files";
import { contributedFile } from "./snippet-file";

const FOLDER = ".vscode";
const MAX_FILES = 200;
const MAX_TOTAL_BYTES = 1024 * 1024;
/** Of any kind. It bounds the listing itself. */
const MAX_ENTRIES = 2000;

/** The nearest folder with a `.vscode`, from `start` up to a repository's top, and below the home folder and `/`. */
function projectAround(fs: FileSystem, start: string, home: string): string | undefined {
  const real = resolve(fs, start);
  const realHome = resolve(fs, home);
  if (failed(real)) return undefined;
  for (let folder = real; folder !== "/" && folder !== realHome; folder = parentOf(folder)) {
    if (!isMissing(fs, childOf(folder, FOLDER))) return folder;
    if (!isMissing(fs, childOf(folder, ".git"))) return undefined;
  }
  return undefined;
}

function refused(reason: Failure): Found {
  return { files: [], problems: [{ label: FOLDER, reason }] };
}

export function findProjectFiles(fs: FileSystem, start: string, home: string): Found {
  const found: Found = { files: [], problems: [] };
  const root = projectAround(fs, start, home);
  if (root === undefined) return found;
  const folder = within(fs, root, FOLDER);
  const listing = failed(folder) ? folder : fs.list(folder, MAX_ENTRIES + 1);
  if (failed(listing)) return hasCause(listing, "missing") ? found : refused(listing);

  const tooLarge = refused({ failure: "project too large", path: childOf(root, FOLDER) });
  const entries = entriesOf(listing);
  const names = entries.filter((name) => lower(name).endsWith(".code-snippets") && !name.startsWith("._"));
  if (entries.length > MAX_ENTRIES || names.length > MAX_FILES) return tooLarge;
  table.sort(names);
  let bytes = 0;
  for (const name of names) {
    const real = within(fs, root, `${FOLDER}/${name}`);
    const entry = failed(real) ? real : fs.lstat(real);
    if (failed(entry)) found.problems.push({ label: name, reason: entry });
    else bytes += entry.size;
    if (!failed(real) && !failed(entry)) found.files.push({ ...contributedFile(name, real, []), project: root });
  }
  return bytes > MAX_TOTAL_BYTES ? tooLarge : found;
}
