// The bindable function `tab`, for a key that also completes and indents. This file gathers the facts. The decisions
// are in library/tab-rule.ts for Tab after a name, and in template/tracking/tab.ts for Tab inside a stop.
import type { BufPane } from "micro";
import { snapshotOf } from "../../editor/buffers/activity";
import { wholeText } from "../../editor/buffers/cursors";
import { completeWord } from "../../editor/events/actions";
import { isTabForTemplate, pressTab } from "../../editor/template/keys";
import { previewTemplate } from "../../editor/template/preview";
import { tabAction, type TabAction } from "../../library/tab-rule";
import { failed } from "../../result";
import { describe } from "../../store/queries/describe";
import { hasWorkingCopy } from "../../store/queries/names";
import { matches } from "../../system/regex";
import { readTemplate } from "../../template/text/header";
import { isBlank } from "../../text/strings";
import { shownText } from "../listing/shown";
import { nameAtCursors, replaceName, type AtCursors } from "../pasting/name-at-cursors";

/** The name that Tab last expanded, and the pane just before that. */
let last: { name: string; snapshot: string } | undefined;

function wasUndone(pane: BufPane, { name }: AtCursors): boolean {
  return last?.name === name && pane.Buf.RedoStack.Size > 0 && last.snapshot === snapshotOf(pane);
}

function textToPaste({ Buf: buffer }: BufPane, { meaning, library }: AtCursors): string {
  if (typeof meaning !== "string") return previewTemplate(buffer, meaning.body, meaning.project).text;
  const snippet = describe(library.stash, meaning);
  const shown = failed(snippet) ? { text: "" } : shownText(buffer, snippet.text);
  return shown.preview?.().text ?? shown.text;
}

/**
 * Whether Tab treats the snippet as the user's own. Plain text counts even without a working copy: a machine that
 * shares only `snippets/` has no working copies, and an import is always a template.
 */
function isOwn({ meaning, library: { stash } }: AtCursors): boolean {
  if (typeof meaning !== "string") return false;
  if (hasWorkingCopy(stash, meaning)) return true;
  const snippet = describe(stash, meaning);
  return !failed(snippet) && readTemplate(snippet.text) === undefined;
}

/** What Tab does after this name. With several cursors, it expands only if it would at each of them. */
function actionAt(pane: BufPane, found: AtCursors): TabAction {
  const { name, meaning, leads } = found;
  const facts = {
    name,
    wasUndone: wasUndone(pane, found),
    isOwn: isOwn(found),
    isOnlyForJsx: typeof meaning !== "string" && meaning.isOnlyForJsx,
    startsWithName: () => textToPaste(pane, found).startsWith(name),
  };
  const actions = leads.map((lead) => tabAction({ ...facts, lead }));
  return actions.includes("pass") ? "pass" : actions.includes("complete first") ? "complete first" : "expand";
}

/** Whether Tab would expand the word that stands alone on the cursor's line, if the cursor were outside a template. */
function wouldPaste(pane: BufPane): boolean {
  const found = nameAtCursors(pane, true);
  if (found?.leads.every((lead) => isBlank(lead)) !== true) return false;
  const action = actionAt(pane, found);
  if (action !== "complete first") return action === "expand";
  // Micro has nothing to complete unless a longer word starts with the name. The name is one letter here, and so is
  // safe in a regex.
  return !matches(`(^|[^\\pL\\pN_])${found.name}[\\pL\\pN_]`, wholeText(pane.Buf));
}

export function tab(pane: BufPane): boolean {
  if (pressTab(pane, () => wouldPaste(pane))) return true;
  const found = nameAtCursors(pane, true);
  const action = found === undefined ? "pass" : actionAt(pane, found);
  if (found === undefined || action === "pass") return false;
  // Inside a stop, `wouldPaste` has already found nothing to complete.
  if (action === "complete first" && !isTabForTemplate(pane) && completeWord(pane)) return true;
  last = { name: found.name, snapshot: snapshotOf(pane) };
  replaceName(pane, found);
  return true;
}
