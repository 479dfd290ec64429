// On a file system that ignores case, `FOO` opens `foo`, and on macOS `é` opens `e` with a combining accent. A change must
// then use the spelling on the disk. Otherwise git would see its new files as another snippet, and so would Stash on Linux.
import { entriesOf, isMissing } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { failed } from "../../result";
import { composed, isAscii } from "../../text/compose";
import { join, lower, upper } from "../../text/native";
import { split } from "../../text/strings";
import { EXTENSION, whyUnsafe } from "./name";
import { isSnippet } from "./snippet";
import type { Stash } from "./stash";

/** Equal for two names that such a file system takes for one. */
export function folded(name: string): string {
  return lower(composed(name));
}

/**
 * How a name is spelled in its folder. Undefined if it is missing, or if the file system tells cases apart and so is
 * taken to tell all spellings apart. Both are found out without listing the folder.
 */
function entryOnDisk(fs: FileSystem, folder: string, entry: string): string | undefined {
  const isSameAs = (other: string): boolean => fs.isSameEntry(folder + entry, folder + other);
  const otherCase = lower(entry) === entry ? upper(entry) : lower(entry);
  const mayDiffer = otherCase === entry ? !isAscii(entry) && !isMissing(fs, folder + entry) : isSameAs(otherCase);
  if (!mayDiffer) return undefined;
  const listing = fs.list(folder);
  if (failed(listing) || `/${listing}`.includes(`/${entry}/`)) return entry;
  const [entries, wanted] = [entriesOf(listing), folded(entry)];
  // The disk knows more scripts than `folded`, so it has the last word.
  return entries.find((one) => folded(one) === wanted) ?? entries.find((one) => !isAscii(one) && isSameAs(one));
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
