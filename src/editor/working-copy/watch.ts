// Watches the working copies that are open: their options, their saves and the closing of their panes.
// Only Ctrl-S has a hook, so all else is looked for around each action that can save or close, and each command.
import * as micro from "micro";
import { BTInfo, TextEventType, type Buffer, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as config from "micro/config";
import * as util from "micro/util";
import { fs } from "../../system/file-system";
import { trim } from "../../text/native";
import { colourLargeText } from "../buffers/highlight";
import { maySave, type Intent } from "../events/actions";
import { afterEvent } from "../events/deferred";
import { listen } from "../events/hooks";
import { guarded, report, type Outcome } from "../outcome";
import { allPanes } from "../panes/panes";
import { removeBackup, setExactOptions } from "./exact-options";
import { followHeader, useCommentsOfLanguage } from "./language";

/** @noSelf */
export interface Watcher {
  onSaved: (buffer: Buffer) => Outcome;
  /** Also runs when Micro is about to end, since no hook tells of that. */
  onClosed: () => Outcome;
  /** Micro has not ended after all. */
  onStillOpen: () => Outcome;
}

interface Watched extends Watcher {
  buffer: Buffer;
  /** Set unless `e>` has opened it. It then keeps the user's own options. */
  isOpenedByPath?: true;
  /** Whether the text came from a backup of Micro's, which is still on the disk. */
  hasBackup: boolean;
  /** The file's signature at the first edit since the last save. */
  editedAt?: string;
}

let watched: Watched[] = [];
let stopWatching: (() => void) | undefined;

function watchedOf(buffer: SharedBuffer | undefined): Watched | undefined {
  return watched.find((one) => one.buffer.SharedBuffer === buffer);
}

/** Whether this buffer is a working copy, which may be a link's target outside the stash. */
export function isWorkingCopy(buffer: Buffer): boolean {
  return watchedOf(buffer.SharedBuffer) !== undefined;
}

function noteSave(one: Watched | undefined): void {
  if (one === undefined || one.buffer.Modified()) return;
  one.editedAt = undefined;
  report(one.onSaved(one.buffer));
}

function followHeaders(): void {
  for (const { buffer, isOpenedByPath } of watched) {
    if (isOpenedByPath === undefined && followHeader(buffer)) colourLargeText(buffer, buffer.Size());
  }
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
    if (one.isOpenedByPath === undefined) setExactOptions(one.buffer);
    if (micro.CurPane()?.Buf.SharedBuffer === one.buffer.SharedBuffer) useCommentsOfLanguage(one.buffer);
    if (one.editedAt !== undefined && one.editedAt !== fs.signature(one.buffer.AbsPath)) noteSave(one);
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

/** A save can fail, and a plugin can keep Micro from quitting. Then the event ends, and the panes are still open. */
function beforeMicroEnds(): void {
  for (const one of watched) {
    one.onClosed();
    afterEvent(() => {
      if (watched.includes(one)) report(one.onStillOpen());
    });
  }
}

/** The answers to Micro's questions on closing a modified pane, and on quitting, reach no hook. */
function interceptAnswer(): void {
  const bar = micro.InfoBar();
  const answer = bar.YNCallback;
  const asksToQuit = bar.Msg.startsWith("Quit micro?");
  if (!bar.HasPrompt || answer === undefined || !(asksToQuit || bar.Msg.startsWith("Save changes to "))) return;
  bar.YNCallback = (yes, cancelled) => {
    if (yes && !cancelled && !asksToQuit) guarded(saveLastPane);
    if (!cancelled && (asksToQuit ? yes : isLastPane())) guarded(beforeMicroEnds);
    answer(yes, cancelled);
    guarded(check);
  };
}

/** A global `set` overrides a buffer's own options, so they are put back both before and after. */
function checkAround(): void {
  check();
  if (config.GetGlobalOption("autosave") !== 0) saveLastPane();
  afterEvent(check);
  afterEvent(interceptAnswer);
}

/** Whether an action ends Micro without a question. */
function endsMicro(intent: Intent): boolean {
  if (intent === "force close") return isLastPane();
  const quits = intent === "exit" || (intent === "close" && isLastPane());
  return quits && allPanes().every((pane) => !pane.Buf.Modified());
}

function beforeIntent(intent: Intent): true {
  if (!maySave(intent)) return true;
  checkAround();
  if (endsMicro(intent)) beforeMicroEnds();
  return true;
}

/** Micro empties the command bar just before it runs the command. */
function intentOfBarEdit(bar: SharedBuffer, { EventType }: TextEvent): Intent {
  const line = EventType === TextEventType.Remove ? bar.LineBytes(0) : undefined;
  return line !== undefined && trim(util.String(line)) === "quit" ? "close" : "command";
}

function recordEdit(edited: SharedBuffer, event: TextEvent): void {
  const one = watchedOf(edited);
  if (one === undefined) {
    if (edited.Type.Kind === BTInfo) beforeIntent(intentOfBarEdit(edited, event));
    return;
  }
  one.editedAt ??= fs.signature(edited.AbsPath);
  if (event.Deltas[1].Start.Y === 0) afterEvent(followHeaders);
}

function startWatching(one: Watched): void {
  watched.push(one);
  stopWatching ??= listen({
    beforeAction: ({ intent }) => beforeIntent(intent),
    onSave: () => {
      noteSave(watchedOf(micro.CurPane()?.Buf.SharedBuffer));
      check();
    },
    onQuit: interceptAnswer,
    onQuitAll: interceptAnswer,
    onBeforeTextEvent: recordEdit,
  });
}

/** For a buffer that `e>` has opened, or has given the focus. */
export function watch(buffer: Buffer, hasBackup: boolean, watcher: Watcher): void {
  const known = watchedOf(buffer.SharedBuffer);
  if (known === undefined) startWatching({ ...watcher, buffer, hasBackup });
  else known.isOpenedByPath = undefined;
  check();
}

/** For a buffer that may be about to get its first edit. */
export function watchOpenedByPath(buffer: Buffer, watcher: Watcher): void {
  if (isWorkingCopy(buffer)) return;
  startWatching({ ...watcher, buffer, hasBackup: false, isOpenedByPath: true, editedAt: fs.signature(buffer.AbsPath) });
}
