// What reading another editor's file gives.
import { MAX_NAME_BYTES } from "../limits";
import type { Failure } from "../result";
import { lower } from "../text/native";
import { isBlank } from "../text/strings";
import { sliceAtCharacters } from "../text/utf8";

/** One snippet of a file. */
export interface Entry {
  /** What follows the file's name to point at the entry in a report. */
  location: string;
  line: number;
  title: string;
  prefixes: string[];
  description: string;
  /** In the template syntax. */
  body: string;
  /** The languages that the entry names for itself. */
  scope?: string[];
  /** VS Code's globs for the files that it is for, and is not for. */
  include?: string[];
  exclude?: string[];
  /** UltiSnips': of two with one prefix, the higher counts. */
  priority?: number;
  /** Where a key may expand it, if not just at the start of any word. */
  expands?: "at line start" | "inside words too" | "never";
  /** What could not be carried over into `body`. */
  losses?: string[];
}

/** A remark on one place in a file. An empty place is the whole file. */
export interface Remark {
  location: string;
  reason: string;
  /** What a skipped entry would have been called. */
  names?: string[];
}

export interface Reading {
  entries: Entry[];
  /** What gives no entry. */
  skipped: Remark[];
  /** What an entry has lost on the way. */
  notes: Remark[];
  /** A mistake in the file's syntax, which was read past. */
  syntaxError?: Failure;
  /** The languages that `extends` lines name. */
  extended: { location: string; language: string }[];
}

export function newReading(): Reading {
  return { entries: [], skipped: [], notes: [], extended: [] };
}

/** In one file. Each takes several KB of memory. */
export const MAX_ENTRIES = 50000;
export const TOO_MANY_ENTRIES: Failure = { failure: "too many entries" };

/** A reader stops once this holds. What is skipped takes memory too, and an entry can have a few notes. */
export function isOverfull({ entries, skipped, notes, extended }: Reading): boolean {
  return entries.length + skipped.length > MAX_ENTRIES || notes.length + extended.length > 4 * MAX_ENTRIES;
}

const MAX_LIST_ITEMS = 100;
/** More than a row shows. Each key of a search goes through all of it. */
const MAX_DESCRIPTION_BYTES = 1000;

/** What a source offers an entry as: its prefixes, or else its title. */
export function namesOf({ prefixes, title }: Pick<Entry, "prefixes" | "title">): string[] {
  return prefixes.length > 0 ? prefixes : [sliceAtCharacters(title, 0, MAX_NAME_BYTES)];
}

/** An entry's title, unless that only repeats the name that it goes by. */
export function titleBeside(name: string, { title }: Entry): string {
  return lower(title) === lower(name) ? "" : sliceAtCharacters(title, 0, MAX_NAME_BYTES);
}

export function descriptionOf(name: string, entry: Entry): string {
  return isBlank(entry.description) ? titleBeside(name, entry) : entry.description;
}

function whyTooLarge({ prefixes, scope = [], include = [], exclude = [] }: Entry): string | undefined {
  const isLong = (text: string): boolean => text.length > MAX_NAME_BYTES;
  if (prefixes.length > MAX_LIST_ITEMS || scope.length > MAX_LIST_ITEMS) return "it has over 100 prefixes or scopes";
  if (prefixes.some((text) => isLong(text))) return "it has a prefix over 200 bytes";
  if (include.length + exclude.length > MAX_LIST_ITEMS) return "it has over 100 globs";
  return include.some((text) => isLong(text)) || exclude.some((text) => isLong(text))
    ? "it has a glob over 200 bytes"
    : undefined;
}

/** Adds an entry, or skips one that is past a limit. */
export function admit({ entries, skipped }: Reading, entry: Entry): void {
  const reason = whyTooLarge(entry);
  if (entry.description.length > MAX_DESCRIPTION_BYTES) {
    entry.description = sliceAtCharacters(entry.description, 0, MAX_DESCRIPTION_BYTES);
  }
  if (reason === undefined) entries.push(entry);
  else skipped.push({ location: entry.location, reason, names: namesOf(entry).slice(0, MAX_LIST_ITEMS) });
}
