// The user's variables, which are snippets: after `s> $AUTHOR`, the variable `$AUTHOR` has that snippet's text.
import { failed, type Result } from "../result";
import { currentText, inspectToRead } from "../store/model/snippet";
import type { Stash } from "../store/model/stash";
import { readTemplate } from "../template/text/header";
import { isBlank } from "../text/strings";
import type { Library } from "./library";
import { findInScope } from "./look-up";

/** A variable's text. It fails where `p>` would, and also for a template. */
function plainText(stash: Stash, name: string): Result<string> {
  const snippet = inspectToRead(stash, name);
  if (failed(snippet)) return snippet;
  const { conflict, winner } = snippet;
  if (conflict !== undefined && conflict === winner) return { failure: "conflict", path: conflict.path };
  const text = currentText(snippet);
  if (failed(text)) return text;
  if (isBlank(text)) return { failure: "blank variable" };
  return readTemplate(text) === undefined ? text : { failure: "variable is a template" };
}

/** Finds the snippet `$NAME` as `p>` would, but with the exact case. One final line break is dropped. */
export function userVariable(library: Library, variable: string): Result<string | undefined> {
  const name = findInScope(library, `$${variable}`, { isExactCase: true });
  if (name === undefined) return undefined;
  const text = plainText(library.stash, name);
  if (failed(text)) return { failure: "bad variable", name, reason: text };
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}
