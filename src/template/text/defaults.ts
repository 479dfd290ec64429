// Works out the text that each stop starts with. In `${1:a $2} ${2:b}`, stop 1 starts as `a b`, so stop 2 must be done
// first.
import { failed, type Result } from "../../result";
import { pop } from "../../stack";
import { join } from "../../text/native";
import { isOccurrence, plainText, type Occurrence, type ResolvedNode } from "./resolve";
import { applyTransform, type Budget } from "./transform";

export interface Defaults {
  /** For each stop, the first occurrence that has a default. */
  sources: LuaMap<number, Occurrence>;
  /** The stops' numbers, ordered so that each comes after the stops that its default contains. */
  order: number[];
  /** The text that each occurrence starts with. */
  texts: LuaMap<Occurrence, string>;
  /** Mirrors that would contain themselves, as in `${1:a $1}`. They stay empty. */
  circular: LuaSet<Occurrence>;
}

function collect(resolved: ResolvedNode[], into: Occurrence[]): Occurrence[] {
  for (const node of resolved) {
    if (!isOccurrence(node)) continue;
    into.push(node);
    collect(node.children, into);
  }
  return into;
}

/** The numbered occurrences directly among these nodes. `$0` has no mirrors, so those inside its default count too. */
function shownIn(resolved: ResolvedNode[], into: Occurrence[]): Occurrence[] {
  for (const node of resolved) {
    if (!isOccurrence(node)) continue;
    if (node.number === 0) shownIn(node.children, into);
    else into.push(node);
  }
  return into;
}

/** A depth-first search. It does not recurse, since a chain of mirrors can be deeper than Micro's call stack. */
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

export function findDefaults(resolved: ResolvedNode[], budget: Budget): Result<Defaults> {
  const all = collect(resolved, []);
  const defaults: Defaults = { sources: new LuaMap(), order: [], texts: new LuaMap(), circular: new LuaSet() };
  const { sources, texts, circular } = defaults;
  for (const occurrence of all) {
    if (occurrence.children.length > 0 && !sources.has(occurrence.number)) sources.set(occurrence.number, occurrence);
  }
  putInOrder(defaults, all);

  const stopTexts = new LuaMap<number, string>();
  // Adding up the mirrors' sizes shows that the result is too large before it is built.
  const mirrored = { bytes: 0 };
  const textOf = (node: ResolvedNode): Result<string> => {
    if (!isOccurrence(node)) return plainText(node);
    const text = circular.has(node) ? "" : (stopTexts.get(node.number) ?? "");
    const shown = node.transform === undefined ? text : applyTransform(node.transform, text, budget);
    if (failed(shown)) return shown;
    texts.set(node, shown);
    if (sources.get(node.number) !== node) mirrored.bytes += shown.length;
    return mirrored.bytes > budget.bytes ? budget.tooLarge : shown;
  };
  const joined = (children: ResolvedNode[]): Result<string> => {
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
  const whole = joined(resolved);
  return failed(whole) ? whole : defaults;
}
