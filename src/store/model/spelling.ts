// Where the file system ignores letter case, `FOO` opens `foo`. A change must then use the spelling that is on the disk,
// or its new files would be another snippet to git, and on Linux.
import { entriesOf } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { failed } from "../../result";
import { join, lower, upper } from "../../text/native";
import { split } from "../../text/strings";
import { EXTENSION, whyUnsafe } from "./name";
import { isSnippet } from "./snippet";
import type { Stash } from "./stash";

/** Undefined if the entry is missing, or the folder tells cases apart. Only otherwise is the folder listed. */
function entryOnDisk(fs: FileSystem, folder: string, entry: string): string | undefined {
  const small = lower(entry);
  const other = small === entry ? upper(entry) : small;
  if (other === entry || !fs.isSameEntry(`${folder}${entry}`, `${folder}${other}`)) return undefined;
  const listing = fs.list(folder);
  if (failed(listing) || `/${listing}`.includes(`/${entry}/`)) return entry;
  return entriesOf(listing).find((one) => lower(one) === small);
}

/** A free name keeps its own last part, and takes only its folders' spelling from the disk. */
export function spelledAsOnDisk(stash: Stash, name: string): string {
  if (whyUnsafe(name) !== undefined) return name;
  const { fs, roots } = stash;
  const parts = split(name + EXTENSION, "/");
  const spelled: string[] = [];
  for (const part of parts) {
    const folder = join(spelled.concat(""), "/");
    const found =
      entryOnDisk(fs, `${roots.base}/${folder}`, part) ?? entryOnDisk(fs, `${roots.working}/${folder}`, part);
    const isLeftOver =
      found !== undefined && found !== part && spelled.length === parts.length - 1 && !isSnippet(stash, name);
    spelled.push(isLeftOver ? part : (found ?? part));
  }
  return join(spelled, "/").slice(0, -EXTENSION.length);
}
