// Parsed JSON, and functions for looking into it.
import type { Pause } from "../../pause";

/**
 * The state that all parts of the JSON reader share. Positions count from 1.
 * @noSelf
 */
export interface ReadState {
  pause: Pause;
  /** How many more values, escapes, comments and stray words the file may have. */
  remainingTokens: number;
  /** The first syntax error. Reading goes on after it. */
  syntaxError?: { detail: string; at: number };
}

export function noteSyntaxError(state: ReadState, detail: string, at: number): void {
  state.syntaxError ??= { detail, at };
}

export type Json = string | number | boolean | JsonList | JsonObject | { kind: "null" };

export interface JsonList {
  kind: "list";
  items: Json[];
}

/** Keys keep their order and their repeats, so that an entry which a later one replaces can be reported. */
export interface JsonObject {
  kind: "object";
  keys: string[];
  /** The line of each key whose value is an object, by its index. */
  lines?: Record<number, number | undefined>;
  items: Json[];
}

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json.kind === "object";
}

/** An object's value for a key. If the key is repeated, the last value counts. */
export function member(json: Json | undefined, key: string): Json | undefined {
  if (!isObject(json)) return undefined;
  const { keys, items } = json;
  for (const position of $range(keys.length, 1, -1)) if (keys[position - 1] === key) return items[position - 1];
  return undefined;
}

/** A list's items. Any other value counts as a list of one. */
export function itemsOf(json: Json | undefined): Json[] {
  if (json === undefined) return [];
  return typeof json === "object" && json.kind === "list" ? json.items : [json];
}
