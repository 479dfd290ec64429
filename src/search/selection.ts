// The list's selection. It is stored as a row and not as a position, since rows come and go while the user moves.
import type { Finder } from "./finder";
import { NEAREST } from "./proximity";

export function selectedItem({ chosen, matches }: Finder): number | undefined {
  return chosen ?? matches[0];
}

/** The selected row's position among the matches, counted from 0. */
export function selectedPosition({ chosen, matches }: Finder): number {
  return chosen === undefined ? 0 : matches.indexOf(chosen);
}

export function moveBy(finder: Finder, rows: number): void {
  const { matches } = finder;
  finder.chosen = matches[Math.max(Math.min(selectedPosition(finder) + rows, matches.length - 1), 0)];
}

/** Shows a search's results. Partial results that lack the chosen row are ignored, or the selection would jump. */
export function setMatches(finder: Finder, matches: number[], isComplete: boolean): void {
  if (finder.chosen !== undefined && !matches.includes(finder.chosen)) {
    if (!isComplete) return;
    finder.chosen = undefined;
  }
  finder.matches = matches;
}

function keyOf({ items, names }: Finder, index: number): string {
  return items.keyOf?.(index) ?? names[index];
}

/** The row with this key was removed, or was renamed to `newName`. */
export interface RowChange {
  key: string;
  newName?: string;
}

/**
 * Prepares old rows to stay on the screen, and to take keys, while new ones are read after a change. They must not be
 * searched again. If the selected row was removed, the next row is selected.
 */
export function freeze(finder: Finder, change: RowChange | undefined): void {
  const position = selectedPosition(finder);
  finder.chosen = selectedItem(finder);
  finder.isLoaded = false;
  const changed =
    change === undefined ? undefined : finder.matches.find((index) => keyOf(finder, index) === change.key);
  if (changed === undefined) return;
  if (change?.newName === undefined) {
    finder.matches = finder.matches.filter((index) => index !== changed);
    if (finder.chosen === changed) finder.chosen = finder.matches[Math.min(position, finder.matches.length - 1)];
  } else {
    finder.items.rename?.(changed, change.newName);
    finder.names[changed] = change.newName;
    finder.proximities[changed] = NEAREST;
    finder.inView = [];
  }
}

/**
 * Selects the same row in `fresh`, whose search is complete. If that row is gone, it takes the next that exists, or the
 * last.
 */
export function carrySelection(frozen: Finder, fresh: Finder): void {
  if (frozen.chosen === undefined) return;
  const indices = new LuaMap<string, number>();
  for (const index of fresh.matches) indices.set(keyOf(fresh, index), index);
  const kept = frozen.matches.slice(selectedPosition(frozen)).find((index) => indices.has(keyOf(frozen, index)));
  fresh.chosen = kept === undefined ? fresh.matches[fresh.matches.length - 1] : indices.get(keyOf(frozen, kept));
  fresh.top = frozen.top;
}
