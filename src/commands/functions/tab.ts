// `tab`, for a key that also completes and indents. library/tab-rule.ts decides what it does after a name, and
// template/tracking/tab.ts what it does inside a stop.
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

/** A machine that shares only `snippets/` has no working copies. But an import is always a template. */
function isOwn({ meaning, library: { stash } }: AtCursors): boolean {
  if (typeof meaning !== "string") return false;
  if (hasWorkingCopy(stash, meaning)) return true;
  const snippet = describe(stash, meaning);
  return !failed(snippet) && readTemplate(snippet.text) === undefined;
}

/** Of several cursors, the one that is least sure decides. */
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

/** For a word that is alone on its line. There, only a name of one letter completes first, so it is safe in a regex. */
function wouldPaste(pane: BufPane): boolean {
  const found = nameAtCursors(pane, true);
  if (found?.leads.every((lead) => isBlank(lead)) !== true) return false;
  const action = actionAt(pane, found);
  if (action !== "complete first") return action === "expand";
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
