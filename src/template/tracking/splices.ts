// Sorts Micro's removals and insertions, called splices here, into the manual's three kinds of edit. One at a cursor is
// typed. Any other is followed only if it leaves every stop and mirror alone.
import { contains, endOf, isEmpty, isSame, moved, type Position, type Range } from "../../text/position";
import { afterLast, isBlank } from "../../text/strings";
import { changesStop, noteEdit, type Edit } from "./edits";
import { ownerAt } from "./owner";
import type { Tracker } from "./tracker";

/**
 * What made a splice. A "line action" moves, duplicates or comments lines. A save counts as a "command". What is
 * "unknown" came without a key: the terminal's paste, a timer or a reload.
 */
export type Author = "key" | "line action" | "command" | "plugin" | "unknown";

/** A cursor's selection, which may be empty, and the end at which the cursor is. */
export type Selection = Range & { caret: Position };

/** One removal or insertion, as Micro reports it. */
export interface Splice extends Range {
  text: string;
  cursor: Selection;
  author: Author;
}

/** Joins each insertion to the splice that it continues: typing over a selection, or Enter and its indentation. */
function joined(splices: Splice[]): Splice[] {
  const all: Splice[] = [];
  for (const splice of splices) {
    const last = all[all.length - 1] as Splice | undefined;
    const continues = last !== undefined && isEmpty(splice) && isSame(splice.from, endOf(last.from, last.text));
    if (continues) last.text += splice.text;
    else if (splice.text !== "" || !isEmpty(splice)) all.push(splice);
  }
  return all;
}

function isAtCursor({ from, to, text, cursor }: Splice): boolean {
  // Typing removes a selection first. So an insertion beside one is indentation, or a plugin's quote around it.
  if (isEmpty(cursor) || !isSame(from, to)) return contains({ from, to }, cursor.caret);
  return !isBlank(text) && (isSame(from, cursor.from) || isSame(from, cursor.to));
}

/** Whether a splice inserts whole lines, such as an import. */
function isNewLine({ from, to, text }: Splice): boolean {
  return from.X === 0 && isSame(from, to) && text.endsWith("\n");
}

/** Whether a splice at the cursor that no key made is a paste or a completion, and not a rewriting of lines. */
function isLikeTyping(tracker: Tracker, splice: Splice): boolean {
  const { from, to, cursor, author } = splice;
  if (author === "line action" || author === "command") return author === "command" && isEmpty(splice) && from.X > 0;
  if (isEmpty(splice)) return author === "unknown" || !isNewLine(splice);
  return (isSame(from, cursor.from) && isSame(to, cursor.to)) || ownerAt(tracker, splice).field?.stop !== undefined;
}

/** Returns false, and leaves the tracker alone, if a splice that is not typed changes a stop. */
function followSplice(tracker: Tracker, splice: Splice, isFormatter: boolean): boolean {
  const { from, to, text, cursor, author } = splice;
  const isTyped = isAtCursor(splice) && (author === "key" || (!isFormatter && isLikeTyping(tracker, splice)));
  const opensLine = text.includes("\n") && isBlank(afterLast(text, "\n"));
  const edit: Edit = { from, to, end: endOf(from, text), isTyped, opensLine };
  const isIndentation = author === "key" && from.X === 0 && from.Y === to.Y && isBlank(text);
  if (!isTyped && !isIndentation && changesStop(tracker, edit, text !== "" && !isNewLine(splice))) return false;
  // Micro moves a line by moving its neighbour, so a line action is judged by the cursor's lines too.
  const lines = { from: { X: -1, Y: cursor.from.Y }, to: { X: Infinity, Y: cursor.to.Y } };
  if (author === "line action" && changesStop(tracker, lines, false)) return false;
  if (author === "key" && text !== "" && !isEmpty(edit) && isEmpty(cursor) && isSame(cursor.caret, from)) {
    // In overwrite mode, the typed text belongs to the cursor's stop, even if the overwritten character was outside it.
    noteEdit(tracker, { ...edit, to: from });
    noteEdit(tracker, { from: edit.end, to: moved(to, from, edit.end), end: edit.end, isTyped: false });
  } else {
    noteEdit(tracker, edit);
  }
  return true;
}

/** Applies the splices of one event to the tracker. Returns false at the first that cannot be followed. */
export function followSplices(tracker: Tracker, splices: Splice[]): boolean {
  const all = joined(splices);
  // A formatter edits all along a line, and only by chance at the cursor.
  const isFormatter = all.some((one) => one.from.Y === one.cursor.caret.Y && !isAtCursor(one) && !isNewLine(one));
  return all.every((splice) => followSplice(tracker, splice, isFormatter));
}
