import type { BufPane } from "micro";
import { indentLikePaste } from "../../text/smart-paste";
import { announceEdit } from "../events/actions";
import { replaceAt, type Place } from "./cursors";

/** Pastes plain text at each place. Only its indentation changes, as with Ctrl-V. */
export function pasteLiterally(pane: BufPane, places: Place[], textAt: (index: number) => string): void {
  const buffer = pane.Buf;
  const isSmart = buffer.Settings.smartpaste === true;
  const texts = places.map(({ from, to }, index) => {
    const spot = { line: buffer.Line(from.Y), column: from.X };
    return isSmart ? indentLikePaste(textAt(index), spot, to.Y > from.Y && to.X === 0) : textAt(index);
  });
  replaceAt(pane, places, texts);
  announceEdit(pane);
}
