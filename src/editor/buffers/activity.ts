// Tells whether the user has done anything in a pane. A click, a terminal paste and Undo have no hook to say so.
import type { BufPane } from "micro";
import { placesIn } from "./cursors";

/** Two snapshots are equal if they are of one pane, with as many edits to undo and its first cursor in one place. */
export function snapshotOf(pane: BufPane): string {
  const places = placesIn(pane.Buf);
  const { X, Y } = places[0].caret;
  return `${pane.ID()} ${pane.Buf.UndoStack.Size} ${places.length} ${X} ${Y}`;
}
