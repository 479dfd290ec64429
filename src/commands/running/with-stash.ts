// What every command on a snippet shares: opening the stash, asking for consent, and updating the panes that it
// touched.
import * as micro from "micro";
import { runDeferred } from "../../editor/events/deferred";
import type { Outcome } from "../../editor/outcome";
import { filePanes } from "../../editor/panes/file-panes";
import { askYesOrNo } from "../../editor/panes/prompts";
import { currentStash } from "../../editor/stash";
import { showChanges } from "../../editor/working-copy/open";
import { failed, pathOf } from "../../result";
import type { Stash } from "../../store/model/stash";
import { notInStash } from "../messages/hints";

/**
 * Calls `run` with the stash. If `run` needs consent for a file outside the stash, this asks the user and calls it
 * again. `action` completes an error: `remove "x"` gives `Cannot remove "x": …`.
 */
export function withStash(action: string, run: (stash: Stash) => Outcome): Outcome {
  runDeferred();
  const stash = currentStash();
  if (failed(stash)) return pathOf(stash) === undefined ? stash : { failure: "cannot", action, reason: stash };
  const files = filePanes();
  stash.openFiles = files;
  const outcome = run(stash);
  showChanges(files);
  if (!failed(outcome)) return outcome;
  if (outcome.failure === "needs consent") {
    askYesOrNo("Use outside file", outcome.path, (yes) => {
      stash.consents.set(outcome.path, yes);
      return withStash(action, run);
    });
    return undefined;
  }
  const buffer = micro.CurPane()?.Buf;
  if (outcome.failure === "unknown snippet" && outcome.hints === undefined && buffer !== undefined) {
    return notInStash(buffer, stash, outcome.name);
  }
  return pathOf(outcome) === undefined ? outcome : { failure: "cannot", action, reason: outcome };
}
