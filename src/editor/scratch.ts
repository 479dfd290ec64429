// Read-only buffers that belong to no file, and that never ask to be saved.
import { BTScratch, NewBuffer, type Buffer } from "micro/buffer";
import { unheard } from "./hooks";
import { forgetUndo } from "./undo";

export type Options = Record<string, string | number | boolean>;

const PLAIN: Options = {
  syntax: false,
  ruler: false,
  softwrap: false,
  scrollbar: false,
  scrollmargin: 0,
  cursorline: false,
  colorcolumn: 0,
  diffgutter: false,
  matchbrace: false,
  hltaberrors: false,
  hltrailingws: false,
  smartpaste: false,
  basename: false,
  statusline: true,
  statusformatl: " $(filename)",
  statusformatr: "",
};

export function setOptions(buffer: Buffer, options: Options): void {
  for (const [name, value] of Object.entries(options)) buffer.SetOptionNative(name, value);
}

export function scratchBuffer(options: Options = {}): Buffer {
  const buffer = NewBuffer("", "");
  buffer.Type.Kind = BTScratch;
  buffer.Type.Scratch = true;
  buffer.Type.Readonly = true;
  setOptions(buffer, { ...PLAIN, ...options });
  return buffer;
}

/** Replaces all of a buffer's text, for good. */
export function setText(buffer: Buffer, text: string): void {
  const { Type } = buffer;
  const { Readonly } = Type;
  const cursor = buffer.GetActiveCursor();
  const start = buffer.Start();
  // Micro walks a cursor back over removed text, one character at a time.
  buffer.ClearCursors();
  cursor.GotoLoc(start);
  Type.Readonly = false;
  unheard(() => {
    buffer.Remove(start, buffer.End());
    buffer.Insert(start, text);
  });
  Type.Readonly = Readonly;
  cursor.ResetSelection();
  cursor.GotoLoc(start);
  forgetUndo(buffer);
}
