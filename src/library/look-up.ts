// What a name means in a buffer.
import { failed, type Result } from "../result";
import { whyInvalid } from "../store/model/name";
import { inspectToRead, unknown } from "../store/model/snippet";
import { hasSnippet } from "../store/queries/names";
import { characterCount } from "../text/native";
import type { Library, SourceEntry } from "./library";
import { entriesNamed, openSources, type Sources } from "./sources";

/** The full name of one of the stash's snippets, or a source's entry. */
export type Meaning = string | SourceEntry;

function inStash({ stash }: Library, prefixes: string[], name: string): string | undefined {
  const prefix = prefixes.find((folder) => hasSnippet(stash, folder + name));
  return prefix === undefined ? undefined : prefix + name;
}

/** The stash's own snippets win, nearest folder first. Only a name that none has makes the sources be read. */
export function lookUp(library: Library, name: string): Result<Meaning> {
  const meaning = inStash(library, library.scope.prefixes, name) ?? entriesNamed(openSources(library), name)[0];
  if (meaning !== undefined) return meaning;
  const detail = whyInvalid(name);
  return detail === undefined ? unknown(name) : { failure: "bad name", name, detail };
}

/**
 * The first of several names, longest first, that means something. The folders that are only guessed, and the sources,
 * come after all names have been tried without them, and take no single character: that is more often a word's start.
 */
export function lookUpAny(library: Library, names: string[]): { name: string; meaning: Meaning } | undefined {
  const { prefixes, certain } = library.scope;
  const readable = (folders: string[], name: string): string | undefined => {
    const found = inStash(library, folders, name);
    return found === undefined || failed(inspectToRead(library.stash, found)) ? undefined : found;
  };
  for (const name of names) {
    const meaning = readable(prefixes.slice(0, certain), name);
    if (meaning !== undefined) return { name, meaning };
  }
  let sources: Sources | undefined;
  for (const name of names.filter((one) => characterCount(one) > 1)) {
    const meaning =
      readable(prefixes.slice(certain), name) ?? entriesNamed((sources ??= openSources(library)), name)[0];
    if (meaning !== undefined) return { name, meaning };
  }
  return undefined;
}
