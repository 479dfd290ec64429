// `expand`, which replaces the name before the cursor with its snippet.
import type { BufPane } from "micro";
import { nameAtCursors, replaceName } from "./name-at-cursors";

export function expand(pane: BufPane): boolean {
  const found = nameAtCursors(pane, false);
  if (found !== undefined) replaceName(pane, found);
  return found !== undefined;
}
