// Gathers what expanding a template needs from the editor: the values of variables, and the indentation at a cursor.
import * as micro from "micro";
import type { Buffer } from "micro/buffer";
import { languagesOf, narrowestFirst } from "../../formats/languages/languages";
import { userVariable } from "../../library/variables";
import { failed, type Result } from "../../result";
import { nowInMilliseconds } from "../../system/clock";
import { currentFolder } from "../../system/host";
import { formatTime, timeZone } from "../../system/local-time";
import { randomBytes } from "../../system/random";
import type { Indentation } from "../../template/text/indent";
import type { Context } from "../../template/text/variables";
import { decode } from "../../text/decode";
import { afterLast, indentationOf } from "../../text/strings";
import { textIn, wholeText, type Place } from "../buffers/cursors";
import { languageOf } from "../buffers/filetypes";
import { scratchBuffer } from "../buffers/scratch";
import { libraryOf } from "../library";
import { guarded } from "../outcome";

/**
 * What Ctrl-V would paste at a cursor. Lua has no API for the clipboard, so this points a pane at a scratch buffer and
 * pastes there. It borrows the info bar's pane, since a paste in a text pane would end a run of Ctrl-K.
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

/** @noSelf */
interface Services {
  clipboard: () => string;
  beforeLocalTime: () => void;
}

export function contextAt(
  buffer: Buffer,
  place: Place,
  cursorIndex: number,
  project: string | undefined,
  { clipboard, beforeLocalTime }: Services,
): Context {
  const commentFormat = buffer.Settings["comment.type"] ?? buffer.Settings.commenttype;
  const milliseconds = nowInMilliseconds();
  return {
    selection: place.isWord === true ? "" : textIn(buffer, place),
    line: buffer.Line(place.caret.Y),
    position: place.caret,
    cursorIndex,
    path: buffer.Path === "" ? "" : buffer.AbsPath,
    workspace: project ?? currentFolder(),
    languages: () => narrowestFirst(languagesOf(languageOf(buffer), afterLast(buffer.Path, "/"))),
    commentFormat: typeof commentFormat === "string" ? commentFormat : "",
    milliseconds,
    timeZone,
    formatTime: (layout) => {
      beforeLocalTime();
      return formatTime(Math.floor(milliseconds / 1000), layout);
    },
    randomBytes,
    clipboard,
  };
}

export function indentationAt(buffer: Buffer, { from }: Place): Indentation {
  const { tabstospaces, tabsize } = buffer.Settings;
  const line = indentationOf(buffer.Line(from.Y)).slice(0, from.X);
  const size = Math.min(Math.max(Math.floor(Number(tabsize)), 1), 64);
  const isMidLine = line.length < from.X;
  if (tabstospaces === true) return { line, unit: " ".repeat(size), isMidLine };
  return { line, unit: "\t", isMidLine, tabSize: line.startsWith("\t") ? size : undefined };
}

export function userVariableIn(buffer: Buffer, name: string): Result<string | undefined> {
  const library = libraryOf(buffer);
  return failed(library) ? undefined : userVariable(library, name);
}
