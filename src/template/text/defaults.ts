// The text that each stop starts with. It may hold mirrors of other stops, so the stops are put in order first.
import { failed, type Result } from "../../result";
import { pop } from "../../stack";
import { join } from "../../text/native";
import { isOccurrence, plainText, type Occurrence, type Piece } from "./resolve";
import { applyTransform, type Budget } from "./transform";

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

export function findDefaults(pieces: Piece[], budget: Budget): Result<Defaults> {
  const all = collect(pieces, []);
  const defaults: Defaults = { sources: new LuaMap(), order: [], texts: new LuaMap(), circular: new LuaSet() };
  const { sources, texts, circular } = defaults;
  for (const occurrence of all) {
    if (occurrence.children.length > 0 && !sources.has(occurrence.number)) sources.set(occurrence.number, occurrence);
  }
  putInOrder(defaults, all);

  const stopTexts = new LuaMap<number, string>();
  // Each mirror's text stands in the result, so their sum shows early that it is too large.
  const mirrored = { bytes: 0 };
  const textOf = (piece: Piece): Result<string> => {
    if (!isOccurrence(piece)) return plainText(piece);
    const text = circular.has(piece) ? "" : (stopTexts.get(piece.number) ?? "");
    const shown = piece.transform === undefined ? text : applyTransform(piece.transform, text, budget);
    if (failed(shown)) return shown;
    texts.set(piece, shown);
    if (sources.get(piece.number) !== piece) mirrored.bytes += shown.length;
    return mirrored.bytes > budget.bytes ? budget.tooLarge : shown;
  };
  const joined = (children: Piece[]): Result<string> => {
    const parts: string[] = [];
    let size = 0;
    for (const child of children) {
      const part = isOccurrence(child) && child.number === 0 ? joined(child.children) : textOf(child);
      if (failed(part)) return part;
      size += part.length;
      if (size > budget.bytes) return budget.tooLarge;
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
