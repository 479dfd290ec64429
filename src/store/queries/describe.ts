// Reading a snippet for a list. Nothing here locks or writes.
import { failed, type Result } from "../../result";
import { currentText, inspectToRead, type Snippet } from "../model/snippet";
import type { Stash } from "../model/stash";

export interface Description {
  /** The text that a sync would keep. */
  text: string;
  mark?: "edited" | "outdated" | "new" | "conflict";
}

function markOf({ base, working, winner, conflict }: Snippet): Description["mark"] {
  if (conflict !== undefined) return "conflict";
  if (!base.exists) return "new";
  if (!working.exists || working.text === base.text) return undefined;
  return winner === working ? "edited" : "outdated";
}

export function describe(stash: Stash, name: string): Result<Description> {
  if (name.endsWith("/")) return { failure: "unreadable folder", path: `${stash.roots.base}/${name}` };
  const snippet = inspectToRead(stash, name);
  if (failed(snippet)) return snippet;
  const text = currentText(snippet);
  return failed(text) ? text : { text, mark: markOf(snippet) };
}
