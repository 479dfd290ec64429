// The snippet names in a tree of folders. There is no index, so this runs on every list and completion, and leaves
// the work on whole listings to Go.
import { failed, hasCause, type Result } from "../../result";
import { count, join, replaceAll } from "../../text/native";
import { split } from "../../text/strings";
import { enterFolder, entriesOf } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { EXTENSION } from "../model/name";

const { find, sub } = string;
const ENDING = `${EXTENSION}/`;

interface Folder {
  /** What the names in it start with: nothing, or `go/`. */
  prefix: string;
  real: string;
}

/** The part of a listing that names snippets, and the other entries. */
function sortOut(listing: string): { files: string; others: string[] } {
  const hasHidden = `/${listing}`.includes("/._");
  if (!hasHidden && count(listing, "/") === count(listing, ENDING)) return { files: listing, others: [] };
  // Snippets become runs between NULs, so that only the few other entries are visited.
  const mark = string.char(0);
  const runs = split(replaceAll(listing, ENDING, mark), "/");
  const others: string[] = [];
  for (let index = 0; index < runs.length - 1; index++) {
    const run = runs[index];
    let start = run.length;
    while (start > 0 && string.byte(run, start) !== 0) start--;
    others.push(sub(run, start + 1));
    runs[index] = sub(run, 1, start);
  }
  const files = replaceAll(join(runs, ""), mark, ENDING);
  if (!hasHidden) return { files, others };
  const shown = entriesOf(files).filter((file) => !file.startsWith("._"));
  return { files: join(shown.concat(""), "/"), others };
}

interface Tree {
  /** Each folder's listing of snippets, by prefix. */
  listings: LuaMap<string, string>;
  unreadable: string[];
}

/** Only enters folders that can hold a name starting with `wanted`, and linked ones only if `followed` is given. */
export function readTree(fs: FileSystem, root: string, wanted: string, followed?: LuaSet<string>): Result<Tree> {
  const tree: Tree = { listings: new LuaMap(), unreadable: [] };
  const folders: Folder[] = [{ prefix: "", real: root }];
  for (const { prefix, real } of folders) {
    const listing = fs.list(real);
    if (failed(listing)) {
      if (hasCause(listing, "missing")) continue;
      if (prefix === "") return listing;
      tree.unreadable.push(prefix);
      continue;
    }
    const { files, others } = sortOut(listing);
    tree.listings.set(prefix, files);
    for (const entry of others) {
      const inner = `${prefix}${entry}/`;
      if (entry === ".git" || !(inner.startsWith(wanted) || wanted.startsWith(inner))) continue;
      const folder = enterFolder(fs, real, entry, followed);
      if (folder !== undefined) folders.push({ prefix: inner, real: folder });
    }
  }
  return tree;
}

/** The names in one folder's listing that start with `wanted`. */
export function namesOf(prefix: string, listing: string, wanted: string): string[] {
  const names: string[] = [];
  const start = `/${wanted.slice(prefix.length)}`;
  if (start.indexOf("/", 1) >= 0) return names;
  const entries = `/${listing}`;
  let found = 0;
  let [slash] = find(entries, start, 1, true);
  while (slash !== undefined) {
    const [dot, last] = find(entries, ENDING, slash, true);
    if (dot === undefined) break;
    if (dot >= slash + start.length) names[found++] = prefix + sub(entries, slash + 1, dot - 1);
    slash = start === "/" ? last : find(entries, start, last, true)[0];
  }
  return names;
}

/** The names of a tree that another tree lacks. */
export function namesMissingFrom(other: Tree, tree: Tree, wanted: string): string[] {
  const missing: string[] = [];
  for (const [prefix, listing] of tree.listings) {
    const known = other.listings.get(prefix) ?? "";
    if (listing === known) continue;
    const present = new LuaSet<string>();
    for (const name of namesOf(prefix, known, wanted)) present.add(name);
    for (const name of namesOf(prefix, listing, wanted)) if (!present.has(name)) missing.push(name);
  }
  return missing;
}
