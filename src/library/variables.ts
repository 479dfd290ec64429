// One's own variables are snippets: after `s> $AUTHOR`, the variable `$AUTHOR` has that text.
import { failed } from "../result";
import { describe } from "../store/queries/describe";
import { hasSnippet } from "../store/queries/names";
import type { Library } from "./library";

/** Found in the stash as `p>` finds it, and without one final line break. */
export function ownVariable({ stash, scope }: Library, name: string): string | undefined {
  const prefix = scope.prefixes.find((folder) => hasSnippet(stash, `${folder}$${name}`));
  const found = prefix === undefined ? undefined : describe(stash, `${prefix}$${name}`);
  if (found === undefined || failed(found)) return undefined;
  return found.text.endsWith("\n") ? found.text.slice(0, -1) : found.text;
}
