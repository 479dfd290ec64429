// The bindable function `expand`, which replaces the name before the cursor with its snippet.
import type { BufPane } from "micro";
import { isTabForTemplate } from "../../editor/template/keys";
import { nameAtCursors, replaceName } from "../pasting/name-at-cursors";

export function expand(pane: BufPane): boolean {
  const found = isTabForTemplate(pane) ? undefined : nameAtCursors(pane, false);
  if (found !== undefined) replaceName(pane, found);
  return found !== undefined;
}
