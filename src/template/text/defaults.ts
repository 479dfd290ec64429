// The text that each stop starts with. It may hold mirrors of other stops, so the stops are put in order first.
import { failed, type Result } from "../../result";
import { pop } from "../../stack";
import { MAX_BYTES } from "../../text/decode";
import { join } from "../../text/native";
import { GROWS_TOO_LARGE } from "./limits";
import { isOccurrence, plainText, type Occurrence, type Piece, type Values } from "./resolve";

export interface Defaults {
  /** For each stop, the first occurrence that has a default. */
  sources: LuaMap<number, Occurrence>;
  /** The stops, each after those that its default holds. */
  order: number[];
  /** The first text of each occurrence. */
  texts: LuaMap<Occurrence, string>;
  /** Mirrors that would hold themselves. They stay empty. */
  circular: LuaSet<Occurrence>;
}

function collect(pieces: Piece[], into: Occurrence[]): Occurrence[] {
  for (const piece of pieces) {
    if (!isOccurrence(piece)) continue;
    into.push(piece);
    collect(piece.children, into);
  }
  return into;
}

/** The numbered occurrences that show directly in these pieces. `$0` mirrors nothing, so it only shows its default. */
function shownIn(pieces: Piece[], into: Occurrence[]): Occurrence[] {
  for (const piece of pieces) {
    if (!isOccurrence(piece)) continue;
    if (piece.number === 0) shownIn(piece.children, into);
    else into.push(piece);
  }
  return into;
}

/** A depth-first walk with a stack of its own: a chain of mirrors can be deeper than Micro's calls. */
function putInOrder({ sources, order, circular }: Defaults, all: Occurrence[]): void {
  const states = new LuaMap<number, "open" | "done">();
  const path = [{ number: 0, pending: all.filter(({ number }) => number !== 0).reverse() }];
  while (path.length > 0) {
    const { number, pending } = path[path.length - 1];
    const next = pop(pending);
    if (next === undefined) {
      pop(path);
      states.set(number, "done");
      if (number !== 0) order.push(number);
    } else if (states.get(next.number) === "open") {
      circular.add(next);
    } else if (!states.has(next.number)) {
      states.set(next.number, "open");
      path.push({ number: next.number, pending: shownIn(sources.get(next.number)?.children ?? [], []) });
    }
  }
}

export function findDefaults(pieces: Piece[], values: Values): Result<Defaults> {
  const all = collect(pieces, []);
  const defaults: Defaults = { sources: new LuaMap(), order: [], texts: new LuaMap(), circular: new LuaSet() };
  const { sources, texts, circular } = defaults;
  for (const occurrence of all) {
    if (occurrence.children.length > 0 && !sources.has(occurrence.number)) sources.set(occurrence.number, occurrence);
  }
  putInOrder(defaults, all);

  const stopTexts = new LuaMap<number, string>();
  const textOf = (piece: Piece): Result<string> => {
    if (!isOccurrence(piece)) return plainText(piece);
    const text = circular.has(piece) ? "" : (stopTexts.get(piece.number) ?? "");
    const shown = piece.transform === undefined ? text : values.transform(piece.transform, text);
    if (!failed(shown)) texts.set(piece, shown);
    return shown;
  };
  const joined = (children: Piece[]): Result<string> => {
    const parts: string[] = [];
    let size = 0;
    for (const child of children) {
      const part = isOccurrence(child) && child.number === 0 ? joined(child.children) : textOf(child);
      if (failed(part)) return part;
      size += part.length;
      if (size > MAX_BYTES) return GROWS_TOO_LARGE;
      parts.push(part);
    }
    return parts.length === 1 ? parts[0] : join(parts, "");
  };
  for (const number of defaults.order) {
    const text = joined(sources.get(number)?.children ?? []);
    if (failed(text)) return text;
    stopTexts.set(number, text);
  }
  const whole = joined(pieces);
  return failed(whole) ? whole : defaults;
}
