// The options of a working copy's buffer. With them, saving changes no byte, and Micro keeps no other copy of the text.
import type { Buffer } from "micro/buffer";
import type { Options } from "../buffers/scratch";

/** `savecursor` is off because its file also holds the undo history, and so the text. */
const EXACT: Options = {
  backup: false,
  permbackup: false,
  saveundo: false,
  savecursor: false,
  eofnewline: false,
  rmtrailingws: false,
  encoding: "utf-8",
  fileformat: "unix",
};

export function setExactOptions(buffer: Buffer): void {
  for (const [name, value] of Object.entries(EXACT)) {
    if (buffer.Settings[name] !== value) buffer.SetOptionNative(name, value);
  }
}

/** Older Micro removes a backup only while `backup` is on. */
export function removeBackup(buffer: Buffer): void {
  buffer.Settings.backup = true;
  buffer.RemoveBackup();
  buffer.Settings.backup = false;
}
