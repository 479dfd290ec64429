// Writes to the clipboard. Lua has no API for that, so this copies a selection in a scratch buffer.
import { ORIGIN } from "../../text/position";
import { select } from "./cursors";
import { scratchBuffer, setText } from "./scratch";

const CLIPBOARD_REGISTER = -1;

export function writeClipboard(text: string): void {
  const scratch = scratchBuffer();
  setText(scratch, text);
  const cursor = scratch.GetActiveCursor();
  select(cursor, { from: ORIGIN, to: scratch.End() });
  cursor.CopySelection(CLIPBOARD_REGISTER);
  scratch.Close();
}
