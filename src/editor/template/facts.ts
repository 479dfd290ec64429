// Describes Micro's buffer and text events to a session, which knows nothing of Micro.
import * as micro from "micro";
import { TextEventType, type Buffer, type Loc, type TextEvent } from "micro/buffer";
import * as config from "micro/config";
import * as util from "micro/util";
import { fs } from "../../system/file-system";
import { toArray } from "../../system/slice";
import type { BufferFacts, EventFacts } from "../../template/tracking/events";
import type { Author } from "../../template/tracking/splices";
import { characterCount } from "../../text/native";
import { isBefore, isSame, type Range } from "../../text/position";
import { inText, placesIn, positionOf, textIn } from "../buffers/cursors";
import { currentEvent } from "../events/deferred";

/**
 * Micro's methods through which a plugin can reload a file. A method that is called by `pcall` shows as "(anonymous)".
 */
const MAY_RELOAD = ["ReOpen", "ReopenCmd", "HandleCommand", "(anonymous)"];

export function factsOf(buffer: Buffer): BufferFacts {
  const { UndoStack } = buffer;
  return {
    read: (range) => textIn(buffer, range),
    lineCount: () => buffer.LinesNum(),
    tabSize: () => Number(buffer.Settings.tabsize),
    readLines: (first, last) => {
      if (last >= buffer.LinesNum()) return undefined;
      return textIn(buffer, { from: { X: 0, Y: first }, to: { X: characterCount(buffer.Line(last)), Y: last } });
    },
    undoSize: () => UndoStack.Size,
    isReadOnly: () => buffer.Type.Readonly,
    hasFocus: () => micro.CurPane()?.Buf === buffer,
    hasCursor: (test) => toArray(buffer.GetCursors()).some((cursor) => test(inText(buffer, cursor))),
    selections: () => placesIn(buffer),
    autosaves: () => config.GetGlobalOption("autosave") !== 0,
    hasFileChanged: () => buffer.ExternallyModified(),
    isModified: () => buffer.Modified(),
    fileSignature: () => (buffer.Path === "" ? undefined : fs.signature(buffer.AbsPath)),
  };
}

/**
 * The method of Micro, such as `Insert`, that another plugin is calling and that has caused the running hook. It is
 * found on Lua's call stack. Undefined if Micro acts by itself, or if the plugin runs in a command or timer, which has
 * a separate stack.
 */
function methodCalledByPlugin(): string | undefined {
  for (let level = 2; ; level++) {
    const frame = debug.getinfo(level, "nS") as debug.FunctionInfo | undefined;
    if (frame === undefined) return undefined;
    // "G" marks a Go function.
    if ((frame.what as string) === "G" && frame.name !== "xpcall") return frame.name;
  }
}

/**
 * Guesses what is making an edit. A terminal paste has no action, so an edit at the cursor without any action is taken
 * for one.
 */
function authorOfEdit(mayBeTerminalPaste: boolean): Author {
  const { intent } = currentEvent();
  if (intent === "type") return "typing";
  const method = methodCalledByPlugin();
  if (method !== undefined && MAY_RELOAD.includes(method)) return "unknown";
  if (intent === "paste" || method === "Paste") return "paste";
  if (method !== undefined || (intent !== undefined && intent !== "command")) return "action";
  return intent === undefined && mayBeTerminalPaste ? "paste" : "unknown";
}

function between(start: Loc, end: Loc): Range {
  const [from, to] = [positionOf(start), positionOf(end)];
  return isBefore(to, from) ? { from: to, to: from } : { from, to };
}

/** Describes a text event that Micro is about to apply. `isInPrompt` is true if the key answered a prompt. */
export function factsOfEdit(event: TextEvent, isInPrompt: boolean): EventFacts {
  const { EventType: type } = event;
  if (type === TextEventType.Replace) return { kind: "replace in lines" };
  const [delta, { C: editCursor }] = [event.Deltas[1], event];
  const caret = positionOf(editCursor);
  const selection = editCursor.HasSelection()
    ? between(editCursor.CurSelection[1], editCursor.CurSelection[2])
    : { from: caret, to: caret };
  const start = delta.Start;
  const { from, to } = between(start, type === TextEventType.Insert ? start : delta.End);
  // For a removal, Micro fills in `Text` only afterwards, so it is read on demand.
  const readText = (): string => util.String(delta.Text);
  const text = type === TextEventType.Insert ? readText() : "";
  const cursor = { caret, from: selection.from, to: selection.to };
  const author = authorOfEdit(!isInPrompt && isSame(from, cursor.from) && isSame(to, cursor.to));
  return { kind: "edit", splice: { from, to, text, removed: readText, cursor, author } };
}
