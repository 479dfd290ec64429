// Describes Micro's buffer and text events to a session, which knows nothing of Micro.
import * as micro from "micro";
import { TextEventType, type Buffer, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as config from "micro/config";
import * as util from "micro/util";
import { fs } from "../../system/file-system";
import type { BufferFacts } from "../../template/tracking/events";
import type { Author, Splice } from "../../template/tracking/splices";
import { characterCount } from "../../text/native";
import { placeOf, placesIn, positionOf, textIn } from "../buffers/cursors";
import { maySave } from "../events/actions";
import { currentEvent } from "../events/deferred";

export function factsOf(buffer: Buffer): BufferFacts {
  const { UndoStack } = buffer;
  return {
    read: (range) => textIn(buffer, range),
    tabSize: () => Number(buffer.Settings.tabsize),
    readLines: (first, last) => {
      if (last >= buffer.LinesNum()) return undefined;
      return textIn(buffer, { from: { X: 0, Y: first }, to: { X: characterCount(buffer.Line(last)), Y: last } });
    },
    undoSize: () => UndoStack.Size,
    canRedo: () => buffer.RedoStack.Size > 0,
    hasPrompt: () => micro.InfoBar().HasPrompt,
    isReadOnly: () => buffer.Type.Readonly,
    hasFocus: () => micro.CurPane()?.Buf === buffer,
    selections: () => placesIn(buffer),
    autosaves: () => config.GetGlobalOption("autosave") !== 0,
    hasFileChanged: () => buffer.ExternallyModified(),
    isModified: () => buffer.Modified(),
    fileSignature: () => (buffer.Path === "" ? undefined : fs.signature(buffer.AbsPath)),
  };
}

/** Call this for the edits of every buffer. A typed command has no hook, but the info bar is emptied before it runs. */
export function authorOfEdit(edited: SharedBuffer): Author {
  const event = currentEvent();
  if (event.intent === undefined && edited === micro.InfoBar().BufPane.Buf.SharedBuffer) event.intent = "command";
  const { intent } = event;
  if (intent === undefined) return "unknown";
  if (intent === "plugin" || intent === "line action") return intent;
  return maySave(intent) ? "command" : "key";
}

/** Describes a text event that Micro is about to apply. That of `replace` has a part for every line, and is left out. */
export function spliceOf(buffer: Buffer, event: TextEvent, author: Author): Splice | undefined {
  const { EventType: type } = event;
  if (type === TextEventType.Replace) return undefined;
  const delta = event.Deltas[1];
  const [from, cursor] = [positionOf(delta.Start), placeOf(buffer, event.C)];
  if (type === TextEventType.Insert) return { from, to: from, text: util.String(delta.Text), cursor, author };
  return { from, to: positionOf(delta.End), text: "", cursor, author };
}
