// What reading another editor's file gives.

/** One snippet of a file. */
export interface Entry {
  /** What follows the file's name to point at the entry in a report. */
  place: string;
  line: number;
  title: string;
  prefixes: string[];
  description: string;
  /** In the template syntax. */
  body: string;
  /** The languages that the entry names for itself. */
  scope?: string[];
}

/** A remark on one place in a file. An empty place is the whole file. */
export interface Remark {
  place: string;
  reason: string;
}

export interface Reading {
  entries: Entry[];
  /** What gives no entry. */
  skipped: Remark[];
  /** What an entry has lost on the way. */
  notes: Remark[];
  /** The languages that `extends` lines name. */
  extended: { place: string; language: string }[];
}

export function newReading(): Reading {
  return { entries: [], skipped: [], notes: [], extended: [] };
}
