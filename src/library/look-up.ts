// What a name means in a buffer.
import { failed, type Result } from "../result";
import { whyInvalid } from "../store/model/name";
import { inspectToRead, unknown } from "../store/model/snippet";
import { spelledAsOnDisk } from "../store/model/spelling";
import { hasSnippet } from "../store/queries/names";
import { characterCount, startsWithWordCharacter } from "../text/native";
import { before } from "../text/strings";
import type { Library, SourceEntry } from "./library";
import { scopeOf } from "./scope";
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

/** The stash's own snippets win, nearest folder first. Only a name that none has makes the sources be read. */
export function lookUp(library: Library, name: string): Result<Meaning> {
  const snippet = findInScope(library, name);
  if (snippet !== undefined) return snippet;
  const sources = openSources(library);
  const meaning = (entriesNamed(sources, name)[0] as SourceEntry | undefined) ?? whySkipped(sources, name);
  if (meaning !== undefined) return meaning;
  const detail = whyInvalid(name);
  return detail === undefined ? unknown(name) : { failure: "bad name", name, detail };
}

/**
 * Where a key is pressed.
 * @noSelf
 */
export interface AtKey {
  /** Whether only indentation comes before a name. */
  startsLine: (name: string) => boolean;
  /** Tab has rules of its own for names of one letter and for JSX. Other keys take one letter for a word's start. */
  isTab: boolean;
  /** The names that start inside a word, longest first. They are tried last. */
  insideWord?: string[];
}

export interface Known {
  name: string;
  meaning: Meaning;
}

function entryForKey(sources: Sources, name: string, key?: AtKey): SourceEntry | undefined {
  const entries = entriesNamed(sources, name).filter(
    ({ expands }) => expands !== "never" && (expands !== "at line start" || key?.startsLine(name) === true),
  );
  // Tab passes over an entry for JSX, which must not hide one for the file's own language.
  return entries.find(({ isOnlyForJsx }) => !isOnlyForJsx || key?.isTab !== true) ?? entries[0];
}

/**
 * The first of several names, longest first, that a key can expand. The folders that are only guessed, and the
 * sources, come after all names have been tried without them.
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

/** The file of the entry that a name stands for in the list, as `for` or as `go/for`. */
export function sourceFileOf(library: Library, name: string): string | undefined {
  const folder = before(name, "/");
  const scope = name.includes("/") ? scopeOf([], folder, "") : undefined;
  const inFolder =
    scope === undefined || failed(scope)
      ? []
      : entriesNamed(openSources({ ...library, scope }), name.slice(folder.length + 1));
  return entriesNamed(openSources(library), name).concat(inFolder)[0]?.file;
}
