/** One snippet of a file to import. */
export interface Entry {
  /** What follows the file's name to point at the entry. */
  place: string;
  title: string;
  prefixes: string[];
  description: string;
  /** In the template syntax. */
  body: string;
  /** The languages that the entry names for itself. */
  scope?: string[];
}

/** Something in a file that is not imported. */
export interface Skipped {
  place: string;
  reason: string;
}

export interface Reading {
  entries: Entry[];
  skipped: Skipped[];
}
