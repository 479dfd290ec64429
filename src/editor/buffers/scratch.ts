// Read-only buffers that belong to no file, and that never ask to be saved.
import { BTScratch, NewBuffer, type Buffer, type SharedBuffer } from "micro/buffer";
import { toArray } from "../../system/slice";
import { ORIGIN } from "../../text/position";
import { withoutEditHook } from "../events/hooks";
import { select } from "./cursors";
import { forgetUndo } from "./undo";

export type Options = Record<string, string | number | boolean>;

/** A key in a buffer's settings that marks the list, its preview and the import's report. It is not a real option. */
const STASH_BUFFER = "stash.scratch";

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

export function makeScratch(buffer: Buffer, options: Options): void {
  buffer.Type.Kind = BTScratch;
  buffer.Type.Scratch = true;
  buffer.Type.Readonly = true;
  setOptions(buffer, { ...PLAIN, ...options });
  buffer.Settings[STASH_BUFFER] = true;
}

export function scratchBuffer(options: Options = {}): Buffer {
  const buffer = NewBuffer("", "");
  makeScratch(buffer, options);
  return buffer;
}

export function isStashBuffer(buffer: SharedBuffer): boolean {
  return buffer.Settings[STASH_BUFFER] === true;
}

function rewindCursors(buffer: Buffer): void {
  for (const cursor of toArray(buffer.GetCursors())) select(cursor, { from: ORIGIN, to: ORIGIN });
}

/** Replaces all of a buffer's text, and clears its undo history. The cursors go to the start. */
export function setText(buffer: Buffer, text: string): void {
  const { Type } = buffer;
  const { Readonly } = Type;
  // Otherwise Micro walks each cursor back over the removed text, one character at a time, which is slow.
  rewindCursors(buffer);
  Type.Readonly = false;
  withoutEditHook(() => {
    buffer.Remove(ORIGIN, buffer.End());
    buffer.Insert(ORIGIN, text);
  });
  Type.Readonly = Readonly;
  rewindCursors(buffer);
  forgetUndo(buffer);
}
