// `tab`, for a key that also completes and indents. library/tab-rule.ts decides what it does after a name.
import type { BufPane } from "micro";
import { completeWord } from "../../editor/events/actions";
import { afterEvent } from "../../editor/events/put-off";
import { moveToStop } from "../../editor/template/keys";
import { previewTemplate } from "../../editor/template/preview";
import { forgetUse, keyOf, recentKeys } from "../../library/recent";
import { tabDeed } from "../../library/tab-rule";
import { failed } from "../../result";
import { describe } from "../../store/queries/describe";
import { hasWorkingCopy } from "../../store/queries/names";
import { shownText } from "../shared/shown";
import { nameAtCursors, replaceName, type AtCursors } from "./name-at-cursors";

/** The last expansion by Tab, and what was so before it. */
let last: { paneId: number; name: string; carets: string; undoSize: number; wasPasted: boolean } | undefined;

function caretsOf({ places }: AtCursors): string {
  return `${places.length} ${places[0].to.X} ${places[0].to.Y}`;
}

function wasUndone(pane: BufPane, found: AtCursors): boolean {
  const { UndoStack, RedoStack } = pane.Buf;
  if (last?.paneId !== pane.ID() || last.name !== found.name || last.carets !== caretsOf(found)) return false;
  return UndoStack.Size === last.undoSize && RedoStack.Size > 0;
}

function textToPaste({ Buf: buffer }: BufPane, { meaning, library }: AtCursors): string {
  if (typeof meaning !== "string") return previewTemplate(buffer, meaning.body, meaning.project).text;
  const snippet = describe(library.stash, meaning);
  const shown = failed(snippet) ? { text: "" } : shownText(buffer, snippet.text);
  return shown.preview?.().text ?? shown.text;
}

export function tab(pane: BufPane): boolean {
  if (moveToStop(pane, 1)) return true;
  const found = nameAtCursors(pane, true);
  if (found === undefined) return false;
  const {
    name,
    meaning,
    library: { stash },
  } = found;
  const facts = {
    name,
    wasUndone: wasUndone(pane, found),
    isOwn: typeof meaning === "string" && hasWorkingCopy(stash, meaning),
    wasPasted: recentKeys(stash).includes(keyOf(meaning)),
    startsWithName: () => textToPaste(pane, found).startsWith(name),
  };
  if (facts.wasUndone && last?.wasPasted === false)
    afterEvent(() => {
      forgetUse(stash, keyOf(meaning));
    });
  // Of several cursors, the one that is least sure decides.
  const deeds = found.leads.map((lead) => tabDeed({ ...facts, lead }));
  if (deeds.includes("pass")) return false;
  if (deeds.includes("give way") && completeWord(pane)) return true;
  last = {
    paneId: pane.ID(),
    name,
    carets: caretsOf(found),
    undoSize: pane.Buf.UndoStack.Size,
    wasPasted: facts.wasPasted,
  };
  replaceName(pane, found);
  return true;
}
