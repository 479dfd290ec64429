import type { BufPane } from "micro";
import { indentLikePaste } from "../../text/smart-paste";
import { announceEdit } from "../events/actions";
import { replaceAt, type Place } from "./cursors";

/** Inserts a text as it is, but for the indentation that Ctrl-V would give it. */
export function pasteLiterally(pane: BufPane, places: Place[], text: string): void {
  const buffer = pane.Buf;
  const isSmart = buffer.Settings.smartpaste === true;
  const texts = places.map(({ from }) => (isSmart ? indentLikePaste(text, buffer.Line(from.Y), from.X) : text));
  replaceAt(pane, places, texts);
  announceEdit(pane);
}
