// What the list needs to know about its rows. Snippets, versions and clips all come through this.
import type { Pause } from "../pause";
import type { Result, Status } from "../result";
import { trim } from "../text/native";
import type { Range } from "../text/position";
import { before } from "../text/strings";
import { sliceAtCharacters } from "../text/utf8";
import { NEAREST, type Proximity } from "./proximity";

/** More than any terminal shows. */
export const PREVIEW_BYTES = 1200;

export interface Preview {
  text: string;
  underlined: Range[];
}

/**
 * The content of a row.
 * @noSelf
 */
export interface Shown {
  /** The text to count and search. For a template, that is its body. */
  text: string;
  description?: string;
  /** A word such as `edited` or `source`. */
  mark?: string;
  /** What the preview shows, if that is not the text. */
  preview?: () => Preview;
  /** What Copy takes, if that is not the text. */
  copy?: () => Result<string>;
}

/** Takes the next row. `recency` is 0 for the one that was used last. */
export type AddRow = (name: string, proximity: Proximity, recency?: number) => void;

/**
 * Rows are known by their index, in the order in which they were added.
 * @noSelf
 */
export interface Items {
  prompt: string;
  /** What to say if there is no row, a line each. */
  whenEmpty: string[];
  /** Whether typing searches the texts, as a query that starts with `/` always does. */
  searchesText?: boolean;
  /** Adds the rows, in the order that they have without a query. */
  load: (add: AddRow, pause: Pause) => Status;
  read: (index: number) => Result<Shown>;
  /** The full name that a query stands for, such as `go/for` for `for`. That row comes first. */
  fullNameOf?: (query: string) => string | undefined;
  /** A key that identifies a row, also after the rows are read again. By default it is the row's name. */
  keyOf?: (index: number) => string;
  /** Makes a row stand for the snippet's new name, until the rows are read again. */
  rename?: (index: number, name: string) => void;
  /** A faster `read` for searching all rows. It need not find the mark. */
  skim?: (index: number, pause: Pause) => Result<Shown>;
}

/** A `load` for rows that are all equally near, such as versions and clips. */
export function plainRows(names: string[]): Items["load"] {
  return (add, pause) => {
    for (const name of names) {
      add(name, NEAREST);
      pause();
    }
    return undefined;
  };
}

/** What a text search looks through. */
export function searchedText({ text, description = "" }: Shown): string {
  return description === "" ? text : `${description}\n${text}`;
}

/** As much of a line, from this byte on, as a row can show. */
export function lineFrom(text: string, start: number): string {
  return before(sliceAtCharacters(text, start, start + PREVIEW_BYTES), "\n");
}

/** What a row is described by: its description, or without one the first line that has text. */
export function describedBy({ text, description = "" }: Shown): string {
  return description === "" ? trim(lineFrom(trim(text), 0)) : description;
}
