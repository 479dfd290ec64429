// Gathers what expanding a template needs from the editor: the values of variables, and the indentation at a cursor.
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
import { afterLast, indentationOf } from "../../text/strings";
import { textIn, type Place } from "../buffers/cursors";
import { languageOf } from "../buffers/filetypes";
import { libraryOf } from "../library";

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
