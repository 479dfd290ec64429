// The options with which saving a working copy adds and strips nothing, and leaves the text nowhere else.
import type { Buffer } from "micro/buffer";
import type { Options } from "../buffers/scratch";

/** `savecursor` is among them because it stores the undo history too. */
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
