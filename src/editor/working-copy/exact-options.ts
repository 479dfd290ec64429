// Keeps the options of open working copies such that saving adds and strips nothing, and leaves the text nowhere else.
import { BTInfo, type Buffer } from "micro/buffer";
import type { Options } from "../buffers/scratch";
import { maySave } from "../events/actions";
import { listen } from "../events/hooks";
import { afterEvent } from "../events/put-off";
import { allPanes } from "../panes/panes";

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

interface Watched {
  buffer: Buffer;
  /** Whether the text came from a backup of Micro's, which is still on the disk. */
  hasBackup: boolean;
}

let watched: Watched[] = [];
let stopWatching: (() => void) | undefined;

/** Whether `e>` has opened this buffer, which may be a link's target outside the stash. */
export function isWorkingCopy(buffer: Buffer): boolean {
  return watched.some((one) => one.buffer.SharedBuffer === buffer.SharedBuffer);
}

export function setExactOptions(buffer: Buffer): void {
  for (const [name, value] of Object.entries(EXACT)) {
    if (buffer.Settings[name] !== value) buffer.SetOptionNative(name, value);
  }
}

/** Older Micro removes a backup only while `backup` is on. */
function removeBackup(buffer: Buffer): void {
  buffer.Settings.backup = true;
  buffer.RemoveBackup();
  buffer.Settings.backup = false;
}

function check(): void {
  const shown = allPanes().map((pane) => pane.Buf.SharedBuffer);
  const isShown = ({ buffer }: Watched): boolean => shown.includes(buffer.SharedBuffer);
  for (const one of watched) {
    setExactOptions(one.buffer);
    if (one.hasBackup && !(isShown(one) && one.buffer.Modified())) {
      removeBackup(one.buffer);
      one.hasBackup = false;
    }
  }
  watched = watched.filter((one) => isShown(one));
  if (watched.length > 0) return;
  stopWatching?.();
  stopWatching = undefined;
}

/** A global `set` overrides a buffer's own options, so they are put back around each command and before each save. */
export function keepExact(buffer: Buffer, hasBackup: boolean): void {
  if (!watched.some((one) => one.buffer === buffer)) watched.push({ buffer, hasBackup });
  const checkTwice = (): void => {
    check();
    afterEvent(check);
  };
  stopWatching ??= listen({
    beforeAction: ({ intent }) => {
      if (maySave(intent)) checkTwice();
      return true;
    },
    onSave: check,
    onBeforeTextEvent: (edited) => {
      if (edited.Type.Kind === BTInfo) checkTwice();
    },
  });
  check();
}
