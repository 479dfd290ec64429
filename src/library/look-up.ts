// What a name means in a buffer.
import { isLanguage } from "../formats/languages/languages";
import { failed, type Result } from "../result";
import { whyInvalid } from "../store/model/name";
import { inspectToRead, unknown } from "../store/model/snippet";
import { spelledAsOnDisk } from "../store/model/spelling";
import { hasSnippet, hasWorkingCopy, workingFolders } from "../store/queries/names";
import { characterCount, startsWithWordCharacter } from "../text/native";
import { before } from "../text/strings";
import { entryByFullName } from "./by-language";
import type { Library, SourceEntry } from "./library";
import { entriesNamed, openSources, whySkipped, type Sources } from "./sources";

/** The full name of one of the stash's snippets, or a source's entry. */
export type Meaning = string | SourceEntry;

/**
 * The snippet that a name means: the first that exists as FOLDER/NAME, in the order of the scope's folders. `p>`, Tab,
 * variables and the list's first row all go by this.
 */
export function findInScope(
  { stash, scope }: Library,
  name: string,
  { prefixes = scope.prefixes, isExactCase = false }: { prefixes?: string[]; isExactCase?: boolean } = {},
): string | undefined {
  for (const prefix of prefixes) {
    const found = hasSnippet(stash, prefix + name) ? spelledAsOnDisk(stash, prefix + name) : undefined;
    if (found !== undefined && (!isExactCase || found.endsWith(name))) return found;
  }
  return undefined;
}

/** The user's own snippet with this short name in a folder that is no language, if there is just one: `docker/dps`. */
function findFiled({ stash, filetypes }: Library, name: string): string | undefined {
  const found = workingFolders(stash).filter(
    (prefix) =>
      hasSnippet(stash, prefix + name) &&
      hasWorkingCopy(stash, prefix + name) &&
      !isLanguage(before(prefix, "/"), filetypes),
  );
  return found.length === 1 ? spelledAsOnDisk(stash, found[0] + name) : undefined;
}

/** What `p> NAME` pastes. The stash's snippets win, so the sources are read only for a name that the stash lacks. */
export function lookUp(library: Library, name: string): Result<Meaning> {
  const snippet = findInScope(library, name);
  if (snippet !== undefined) return snippet;
  const sources = openSources(library);
  const meaning =
    (entriesNamed(sources, name)[0] as SourceEntry | undefined) ??
    entryByFullName(library, name) ??
    findFiled(library, name) ??
    whySkipped(sources, name);
  if (meaning !== undefined) return meaning;
  const detail = whyInvalid(name);
  return detail === undefined ? unknown(name) : { failure: "bad name", name, detail };
}

/**
 * The circumstances of a key that expands a name.
 * @noSelf
 */
export interface AtKey {
  /** Whether only indentation comes before a name. */
  startsLine: (name: string) => boolean;
  /**
   * Tab decides for itself about names of one letter and entries for JSX, in tab/plan.ts. Other keys expand a single
   * letter only if the snippet is in one of the scope's certain folders.
   */
  isTab: boolean;
  /** The names that start inside a word, longest first. They are tried last. */
  insideWord?: string[];
}

export interface Known {
  name: string;
  meaning: Meaning;
}

export function entryForKey(sources: Sources, name: string, key?: AtKey): SourceEntry | undefined {
  const entries = entriesNamed(sources, name).filter(
    ({ expands }) => expands !== "never" && (expands !== "at line start" || key?.startsLine(name) === true),
  );
  // Tab does not expand an entry that is only for JSX, so it prefers any other entry of that name.
  return entries.find(({ isOnlyForJsx }) => !isOnlyForJsx || key?.isTab !== true) ?? entries[0];
}

/**
 * Finds which of the names before the cursor a key can expand. For `f(err`, they are `f(err`, `(err` and `err`.
 *
 * The longest name wins, but all are tried in the scope's certain folders first, and only then in the guessed folders
 * and the sources. So a collection's `(err` does not hide the user's `err`.
 */
export function lookUpAny(library: Library, names: string[], key?: AtKey): Known | undefined {
  const { prefixes, certain } = library.scope;
  const readable = (folders: string[], name: string): string | undefined => {
    const found = findInScope(library, name, { prefixes: folders });
    return found === undefined || failed(inspectToRead(library.stash, found)) ? undefined : found;
  };
  for (const name of names) {
    const meaning = readable(prefixes.slice(0, certain), name);
    if (meaning !== undefined) return { name, meaning };
  }
  let sources: Sources | undefined;
  for (const name of names) {
    if (key?.isTab !== true && characterCount(name) === 1 && startsWithWordCharacter(name)) continue;
    const meaning =
      readable(prefixes.slice(certain), name) ?? entryForKey((sources ??= openSources(library)), name, key);
    if (meaning !== undefined) return { name, meaning };
  }
  for (const name of key?.insideWord ?? []) {
    const entries = entriesNamed((sources ??= openSources(library)), name);
    const meaning = entries.find(({ expands }) => expands === "inside words too");
    if (meaning !== undefined) return { name, meaning };
  }
  return undefined;
}
