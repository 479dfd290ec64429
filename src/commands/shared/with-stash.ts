// What every command on a snippet shares: opening the stash, asking for consent, and updating the panes it touched.
import type { Outcome } from "../../editor/outcome";
import { askYesOrNo } from "../../editor/prompts";
import { currentStash } from "../../editor/settings";
import { filePanes, showChanges } from "../../editor/working-copy";
import { failed, pathOf } from "../../result";
import { closest } from "../../search/hint";
import type { Stash } from "../../store/model/stash";
import { listNames } from "../../store/queries/names";

/** Runs an action, and again after each question that it needs answered. `deed` follows "Cannot" in a refusal. */
export function withStash(deed: string, action: (stash: Stash) => Outcome): Outcome {
  const stash = currentStash();
  if (failed(stash)) return pathOf(stash) === undefined ? stash : { failure: "cannot", deed, reason: stash };
  const files = filePanes();
  stash.openFiles = files;
  const outcome = action(stash);
  showChanges(files);
  if (!failed(outcome)) return outcome;
  if (outcome.failure === "needs consent") {
    askYesOrNo("Use outside file", outcome.path, (yes) => {
      stash.consents.set(outcome.path, yes);
      return withStash(deed, action);
    });
    return undefined;
  }
  if (outcome.failure === "unknown snippet") {
    const names = listNames(stash);
    return { ...outcome, hints: { similar: failed(names) ? undefined : closest(outcome.name, names) } };
  }
  return pathOf(outcome) === undefined ? outcome : { failure: "cannot", deed, reason: outcome };
}
