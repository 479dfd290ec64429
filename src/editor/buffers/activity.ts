// Tells whether the user has done anything in a pane. A click, a terminal paste and Undo have no hook to say so.
import type { BufPane } from "micro";
import { placesIn } from "./cursors";

/** A text that changes when the user edits or moves in a pane. Undoing an edit brings the earlier text back. */
export function snapshotOf(pane: BufPane): string {
  const places = placesIn(pane.Buf);
  const { X, Y } = places[0].caret;
  return `${pane.ID()} ${pane.Buf.UndoStack.Size} ${places.length} ${X} ${Y}`;
}
