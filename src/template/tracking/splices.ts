// Turns Micro's single removals and insertions, called splices here, into the edits that they amount to. Typing over a
// selection is two splices, but one edit.
import { trimmed, type Difference } from "../../text/difference";
import { trim } from "../../text/native";
import { endOf, isBefore, isEmpty, isSame, moved, type Position, type Range } from "../../text/position";
import { afterLast, isBlank } from "../../text/strings";
import type { Edit } from "./edits";

/** What caused a splice. An "action" is any other key, or an edit by a plugin. "unknown" may be a reload. */
export type Author = "typing" | "paste" | "action" | "unknown";

/**
 * One removal or insertion, as Micro reports it.
 * @noSelf
 */
export interface Splice extends Range {
  text: string;
  /** The text that was in the range. */
  removed: () => string;
  /** Where the cursor was, and its selection. */
  cursor: Range & { caret: Position };
  author: Author;
}

/** Whether a splice is at the cursor, as typing is. */
function isTyped({ from, to, text, cursor }: Splice): boolean {
  // Typing removes a selection first. So an insertion while text is selected is indentation, or a plugin's quote around
  // it.
  if (!isEmpty(cursor) && isSame(from, to))
    return !isBlank(text) && (isSame(from, cursor.from) || isSame(from, cursor.to));
  return !isBefore(cursor.caret, from) && !isBefore(to, cursor.caret);
}

function editOf(splice: Splice, text = splice.text): Edit {
  const { from, to } = splice;
  const opensLine = text.includes("\n") && isBlank(afterLast(text, "\n"));
  return { from, to, end: endOf(from, text), isTyped: isTyped(splice), opensLine };
}

/**
 * The edit for one difference in a text that begins at `start`. Editing only what differs keeps the stops around it.
 */
export function editAt(start: Position, { before, old, text }: Difference): Edit {
  const from = endOf(start, before);
  return { from, to: endOf(from, old), end: endOf(from, text), isTyped: false };
}

/**
 * Alt-/ removes `x y` and inserts `# x y`. Taken as one replacement, that would drop the line's stops. So if the old
 * text is within the new or the other way round, this gives an edit at each end instead.
 */
function atEnds(from: Position, old: string, text: string): Edit[] | undefined {
  const core = trim(trim(old).length < trim(text).length ? old : text);
  const [oldAt, newAt] = [old.indexOf(core), text.indexOf(core)];
  if (core === "" || oldAt < 0 || newAt < 0) return undefined;
  const [oldEnd, newEnd] = [oldAt + core.length, newAt + core.length];
  return [
    editAt(from, trimmed(old.slice(0, oldEnd), old.slice(oldEnd), text.slice(newEnd))),
    editAt(from, trimmed("", old.slice(0, oldAt), text.slice(0, newAt))),
  ];
}

function isReplacement(removal: Splice, insertion: Splice): boolean {
  return removal.text === "" && isEmpty(insertion) && isSame(insertion.from, removal.from);
}

/** Whether two splices remove a text and put it back with only its ends changed. */
export function isPutBack(removal: Splice, insertion: Splice): boolean {
  return isReplacement(removal, insertion) && atEnds(removal.from, removal.removed(), insertion.text) !== undefined;
}

export function removesSelection({ from, to, cursor }: Splice): boolean {
  return !isEmpty(cursor) && isSame(from, cursor.from) && isSame(to, cursor.to);
}

/** The edits for a removal that is followed by an insertion at the same place. */
function replacement(removal: Splice, { text }: Splice): Edit[] {
  const { from, to, cursor, author } = removal;
  if (author === "typing" && isEmpty(cursor) && isSame(cursor.caret, from)) {
    // In overwrite mode, the typed text belongs to the cursor's stop, even if the overwritten character was outside it.
    const typed = editOf({ ...removal, to: from }, text);
    return [typed, { from: typed.end, to: moved(to, from, typed.end), end: typed.end, isTyped: false }];
  }
  const isTypedOver = author === "typing" || author === "paste";
  const edits = !isTypedOver && from.X === 0 ? atEnds(from, removal.removed(), text) : undefined;
  return edits ?? [editOf(removal, text)];
}

/** The edits of these splices, in the order in which to apply them. */
export function editsOf(splices: Splice[]): Edit[] {
  const edits: Edit[] = [];
  for (let index = 0; index < splices.length; index++) {
    const [splice, next] = [splices[index], splices[index + 1] as Splice | undefined];
    if (next !== undefined && isReplacement(splice, next)) {
      for (const edit of replacement(splice, next)) edits.push(edit);
      index++;
    } else if (
      next !== undefined &&
      splice.text === "\n" &&
      isEmpty(next) &&
      isSame(next.from, endOf(splice.from, "\n"))
    ) {
      // Enter, and the indentation that follows it.
      edits.push(editOf(splice, `\n${next.text}`));
      index++;
    } else if (splice.text !== "" || !isEmpty(splice)) {
      edits.push(editOf(splice));
    }
  }
  return edits;
}
