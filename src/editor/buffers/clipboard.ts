// Reads and writes the clipboard. Lua has no API for that, so both go through a scratch buffer.
import * as micro from "micro";
import type { Buffer } from "micro/buffer";
import { decode } from "../../text/decode";
import { ORIGIN } from "../../text/position";
import { guarded } from "../outcome";
import { select, wholeText, type Place } from "./cursors";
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

/**
 * What Ctrl-V would paste at a cursor. This points a pane at the scratch buffer and pastes there. It borrows the info
 * bar's pane, since a paste in a text pane would end a run of Ctrl-K.
 */
export function readClipboard(buffer: Buffer, { cursor: { Num } }: Place): string {
  const pane = micro.InfoBar().BufPane;
  const { Buf, Cursor } = pane;
  const scratch = scratchBuffer();
  const cursor = scratch.GetActiveCursor();
  // If three cursors copied, Micro gives each of three cursors its piece. So the scratch buffer needs as many cursors.
  for (let count = 1; count < buffer.NumCursors(); count++) scratch.AddCursor(cursor);
  cursor.Num = Num;
  scratch.Type.Readonly = false;
  pane.Buf = scratch;
  pane.Cursor = cursor;
  guarded(() => pane.Paste());
  pane.Buf = Buf;
  pane.Cursor = Cursor;
  const text = decode(wholeText(scratch));
  scratch.Close();
  return typeof text === "string" ? text : "";
}
