// What the list needs to know about its rows. Snippets, versions and clips all come through this.
import type { Pause } from "../pause";
import type { Result, Status } from "../result";
import type { Range } from "../text/position";
import { NEAREST, type Proximity } from "./proximity";

export interface Preview {
  text: string;
  underlined: Range[];
}

/**
 * What a row describes.
 * @noSelf
 */
export interface Shown {
  /** What is counted and searched: of a template, its body. */
  text: string;
  description?: string;
  mark?: string;
  /** What the preview shows, if that is not the text. */
  preview?: () => Preview;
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
  /** What tells a row from all others, also among rows that are read anew. Without this, its name does. */
  keyOf?: (index: number) => string;
  /** From now on, the row stands for the snippet of this name. */
  rename?: (index: number, name: string) => void;
  /** A faster way to the text and the description, for going through all rows. */
  skim?: (index: number, pause: Pause) => Shown;
}

/** The `load` of rows that are all equally near. */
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
