// On a file system that ignores case, `FOO` opens `foo`. A change must then use the spelling on the disk. Otherwise git
// would see its new files as another snippet, and so would Stash on Linux.
import { entriesOf } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { failed } from "../../result";
import { join, lower, upper } from "../../text/native";
import { split } from "../../text/strings";
import { EXTENSION, whyUnsafe } from "./name";
import { isSnippet } from "./snippet";
import type { Stash } from "./stash";

/**
 * How a name is spelled in its folder. Undefined if it is missing or the file system tells cases apart, which is found
 * out without listing the folder.
 */
function entryOnDisk(fs: FileSystem, folder: string, entry: string): string | undefined {
  const small = lower(entry);
  const other = small === entry ? upper(entry) : small;
  if (other === entry || !fs.isSameEntry(`${folder}${entry}`, `${folder}${other}`)) return undefined;
  const listing = fs.list(folder);
  if (failed(listing) || `/${listing}`.includes(`/${entry}/`)) return entry;
  return entriesOf(listing).find((one) => lower(one) === small);
}

/** A name as the disk spells it. If no snippet has the name, only its folders are respelled. */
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
