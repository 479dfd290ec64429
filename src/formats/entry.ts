// The result of reading another editor's snippet file, whatever its format.
import { MAX_NAME_BYTES } from "../limits";
import type { Failure } from "../result";
import { lower } from "../text/native";
import { isBlank } from "../text/strings";
import { sliceAtCharacters } from "../text/utf8";

/** One snippet in such a file. */
export interface Entry {
  /** What follows the file's name in a report, to point at the entry: ` "For loop"` or `:12:1`. */
  location: string;
  line: number;
  title: string;
  /** The names that expand to the entry. Other editors call them prefixes or triggers. */
  prefixes: string[];
  description: string;
  /** Converted to the syntax of Stash's templates. */
  body: string;
  /** The body as an earlier release converted it, if that differs. */
  earlierBody?: string;
  /** The languages of the entry's `scope`, if it has one. */
  scope?: string[];
  /** VS Code's globs for the files in which the entry is offered, and is not. */
  include?: string[];
  exclude?: string[];
  /** UltiSnips' priority. Of two entries with the same prefix, the higher wins. */
  priority?: number;
  /** Where a key may expand the entry. By default, its name may start at the start of any word. */
  expands?: "at line start" | "inside words too" | "never";
  /** What was lost in converting the body, in words for the user. */
  losses?: string[];
}

/** A line for the import's report. An empty `location` means the whole file. */
export interface Remark {
  location: string;
  reason: string;
  /** The names of a skipped entry, so that `p> NAME` can say why it finds nothing. */
  names?: string[];
}

export interface Reading {
  entries: Entry[];
  /** The entries and lines that could not be used. */
  skipped: Remark[];
  /** Remarks on entries that were kept, but changed. */
  notes: Remark[];
  /** The file's first syntax error, if the reader could go on after it. */
  syntaxError?: Failure;
  /** The languages that `extends` lines name. */
  extended: { location: string; language: string }[];
}

export function newReading(): Reading {
  return { entries: [], skipped: [], notes: [], extended: [] };
}

/** The limit for one file. Each entry takes several KB of memory. */
export const MAX_ENTRIES = 50000;
export const TOO_MANY_ENTRIES: Failure = { failure: "too many entries" };

/** Whether a reader must stop. Skipped entries and notes take memory too, so they count. */
export function isOverfull({ entries, skipped, notes, extended }: Reading): boolean {
  return entries.length + skipped.length > MAX_ENTRIES || notes.length + extended.length > 4 * MAX_ENTRIES;
}

/** For an entry's prefixes, its scopes and its globs. */
const MAX_LIST_ITEMS = 100;
/** More than a row can show. Descriptions are cut, since every key of a search reads all of them. */
const MAX_DESCRIPTION_BYTES = 1000;

/** The names by which a source offers an entry: its prefixes, or its title if it has none. */
export function namesOf({ prefixes, title }: Pick<Entry, "prefixes" | "title">): string[] {
  return prefixes.length > 0 ? prefixes : [sliceAtCharacters(title, 0, MAX_NAME_BYTES)];
}

/** An entry's title, or an empty text if the title only repeats the name. */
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

/** Adds an entry to a reading, or skips it if it exceeds a limit. */
export function admit({ entries, skipped }: Reading, entry: Entry): void {
  const reason = whyTooLarge(entry);
  if (entry.description.length > MAX_DESCRIPTION_BYTES) {
    entry.description = sliceAtCharacters(entry.description, 0, MAX_DESCRIPTION_BYTES);
  }
  if (reason === undefined) entries.push(entry);
  else skipped.push({ location: entry.location, reason, names: namesOf(entry).slice(0, MAX_LIST_ITEMS) });
}
