// What the variables of a template ask about the editor.
import type { BufPane } from "micro";
import { formatTime, now } from "../../system/clock";
import { currentFolder } from "../../system/host";
import { randomBytes } from "../../system/random";
import type { Context } from "../../template/variables";
import { decode } from "../../text/decode";
import { textIn, type Place } from "../cursors";
import { guarded } from "../outcome";
import { scratchBuffer } from "../scratch";

/** The clipboard has no API, so the pane pastes into a buffer that it is pointed at for a moment. */
function readClipboard(pane: BufPane, cursorNumber: number): string {
  const { Buf, Cursor } = pane;
  const scratch = scratchBuffer();
  const cursor = scratch.GetActiveCursor();
  // What several cursors copied goes back to as many, each its own part.
  for (let count = 1; count < Buf.NumCursors(); count++) scratch.AddCursor(cursor);
  cursor.Num = cursorNumber;
  scratch.Type.Readonly = false;
  pane.Buf = scratch;
  pane.Cursor = cursor;
  guarded(() => pane.Paste());
  pane.Buf = Buf;
  pane.Cursor = Cursor;
  const text = decode(textIn(scratch, { from: scratch.Start(), to: scratch.End() }));
  scratch.Close();
  return typeof text === "string" ? text : "";
}

export function contextAt(pane: BufPane, place: Place, cursorIndex: number): Context {
  const buffer = pane.Buf;
  const commentFormat = buffer.Settings["comment.type"] ?? buffer.Settings.commenttype;
  const seconds = now();
  let clipboard: string | undefined;
  return {
    selection: place.isWord === true ? "" : textIn(buffer, place),
    line: buffer.Line(place.from.Y),
    position: place.from,
    cursorIndex,
    path: buffer.Path === "" ? "" : buffer.AbsPath,
    workspace: currentFolder(),
    filetype: buffer.FileType(),
    commentFormat: typeof commentFormat === "string" ? commentFormat : "",
    seconds,
    formatTime: (layout) => formatTime(seconds, layout),
    randomBytes,
    clipboard: () => (clipboard ??= readClipboard(pane, place.cursor.Num)),
  };
}
