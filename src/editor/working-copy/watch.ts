// Watches the working copies that `e>` has opened: their options, their saves and the closing of their panes.
// Only Ctrl-S has a hook, so all else is looked for around each action that can save or close, and each command.
import * as micro from "micro";
import { BTInfo, type Buffer, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as config from "micro/config";
import { fs } from "../../system/file-system";
import { colourLargeText } from "../buffers/highlight";
import { maySave } from "../events/actions";
import { listen, type Action } from "../events/hooks";
import { afterEvent } from "../events/put-off";
import { guarded, report, type Outcome } from "../outcome";
import { allPanes } from "../panes/panes";
import { removeBackup, setExactOptions } from "./exact-options";
import { followHeader } from "./language";

/** @noSelf */
export interface Watcher {
  onSaved: (buffer: Buffer) => Outcome;
  onClosed: () => Outcome;
}

interface Watched extends Watcher {
  buffer: Buffer;
  /** Whether the text came from a backup of Micro's, which is still on the disk. */
  hasBackup: boolean;
  /** The file's stamp at the first edit since the last save. */
  editedAt?: string;
}

let watched: Watched[] = [];
let stopWatching: (() => void) | undefined;

function watchedOf(buffer: SharedBuffer | undefined): Watched | undefined {
  return watched.find((one) => one.buffer.SharedBuffer === buffer);
}

/** Whether `e>` has opened this buffer, which may be a link's target outside the stash. */
export function isWorkingCopy(buffer: Buffer): boolean {
  return watchedOf(buffer.SharedBuffer) !== undefined;
}

function noteSave(one: Watched | undefined): void {
  if (one === undefined || one.buffer.Modified()) return;
  one.editedAt = undefined;
  report(one.onSaved(one.buffer));
}

function followHeaders(): void {
  for (const { buffer } of watched) if (followHeader(buffer)) colourLargeText(buffer, buffer.Size());
}

function isLastPane(): boolean {
  return micro.Tabs().List.length() === 1 && micro.CurTab().Panes.length() === 1;
}

/** Micro ends as its last pane closes, and no hook follows a save on quitting. So there, Stash saves first. */
function saveLastPane(): void {
  const one = isLastPane() ? watchedOf(micro.CurPane()?.Buf.SharedBuffer) : undefined;
  if (one?.buffer.Modified() === true && one.buffer.Save() === undefined) noteSave(one);
}

function check(): void {
  const shown = allPanes().map((pane) => pane.Buf.SharedBuffer);
  const isShown = ({ buffer }: Watched): boolean => shown.includes(buffer.SharedBuffer);
  const closed = watched.filter((one) => !isShown(one));
  followHeaders();
  for (const one of watched) {
    setExactOptions(one.buffer);
    if (one.editedAt !== undefined && one.editedAt !== fs.stamp(one.buffer.AbsPath)) noteSave(one);
    if (one.hasBackup && !(isShown(one) && one.buffer.Modified())) {
      removeBackup(one.buffer);
      one.hasBackup = false;
    }
  }
  watched = watched.filter((one) => isShown(one));
  for (const one of closed) report(one.onClosed());
  if (watched.length > 0) return;
  stopWatching?.();
  stopWatching = undefined;
}

/** The answer to Micro's question on closing a modified pane reaches no hook. */
function hearAnswer(): void {
  const bar = micro.InfoBar();
  const answer = bar.YNCallback;
  if (!bar.HasPrompt || answer === undefined || !bar.Msg.startsWith("Save changes to ")) return;
  bar.YNCallback = (yes, cancelled) => {
    if (yes && !cancelled) guarded(saveLastPane);
    answer(yes, cancelled);
    guarded(check);
  };
}

/** A global `set` overrides a buffer's own options, so they are put back both before and after. */
function checkAround(): void {
  check();
  if (config.GetGlobalOption("autosave") !== 0) saveLastPane();
  afterEvent(check);
  afterEvent(hearAnswer);
}

function beforeSaving({ intent }: Action): true {
  if (!maySave(intent)) return true;
  checkAround();
  const ends = intent === "exit" || (intent === "close" && isLastPane());
  if (ends && allPanes().every((pane) => !pane.Buf.Modified())) for (const one of watched) one.onClosed();
  return true;
}

function hearEdit(edited: SharedBuffer, event: TextEvent): void {
  const one = watchedOf(edited);
  if (one === undefined) {
    if (edited.Type.Kind === BTInfo) checkAround();
    return;
  }
  one.editedAt ??= fs.stamp(edited.AbsPath);
  if (event.Deltas[1].Start.Y === 0) afterEvent(followHeaders);
}

export function watch(buffer: Buffer, hasBackup: boolean, watcher: Watcher): void {
  if (!isWorkingCopy(buffer)) watched.push({ ...watcher, buffer, hasBackup });
  stopWatching ??= listen({
    beforeAction: beforeSaving,
    onSave: () => {
      noteSave(watchedOf(micro.CurPane()?.Buf.SharedBuffer));
      check();
    },
    onQuit: hearAnswer,
    onBeforeTextEvent: hearEdit,
  });
  check();
}
