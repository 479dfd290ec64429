// Notices when an open working copy is saved or closed, and keeps its options in place.
//
// Only Ctrl-S has a hook. The command `save`, the question on quitting and other plugins all save without one. So
// `check` compares each file's signature before and after every action that could save or close.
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
  /** Runs if the file has changed while the buffer is unmodified. Another program may have written it. */
  onSaved: (buffer: Buffer) => Outcome;
  /** Also runs just before an action that will end Micro, since Micro has no hook for its exit. */
  onClosed: () => Outcome;
  /** Runs if `onClosed` came too early: Micro did not end, and the pane is still open. */
  onStillOpen: () => Outcome;
}

interface Watched extends Watcher {
  buffer: Buffer;
  /** Set if the file was opened as an ordinary file, and not by `e>`. It then keeps the user's options. */
  isOpenedByPath?: true;
  /** Whether the user recovered the text from one of Micro's backups, which must be removed once it is not needed. */
  hasBackup: boolean;
  /** The file's signature at the last edit, reload or save. If it has changed since, the file may have been saved. */
  signature: string;
}

let watched: Watched[] = [];
let stopWatching: (() => void) | undefined;

function watchedOf(buffer: SharedBuffer | undefined): Watched | undefined {
  return watched.find((one) => one.buffer.SharedBuffer === buffer);
}

/** Whether a buffer shows a working copy. Its path cannot tell, since a working copy can be a link out of the stash. */
export function isWorkingCopy(buffer: Buffer): boolean {
  return watchedOf(buffer.SharedBuffer) !== undefined;
}

/** Call this when a buffer has got its text from the file, so that the file's change is not taken for a save. */
export function noteFile(buffer: SharedBuffer): void {
  const one = watchedOf(buffer);
  if (one !== undefined) one.signature = fs.signature(buffer.AbsPath);
}

function noteSave(one: Watched | undefined): void {
  if (one === undefined || one.buffer.Modified()) return;
  one.signature = fs.signature(one.buffer.AbsPath);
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

/**
 * If Micro is about to save its last pane and quit, no code of Stash will run afterwards. So Stash saves and syncs
 * first.
 */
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
    if (one.signature !== fs.signature(one.buffer.AbsPath)) noteSave(one);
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

/**
 * Treats every working copy as closed. If the event ends all the same, a save has failed or a plugin has prevented
 * quitting.
 */
function beforeMicroEnds(): void {
  for (const one of watched) {
    one.onClosed();
    afterEvent(() => {
      if (watched.includes(one)) report(one.onStillOpen());
    });
  }
}

/** Wraps the callback of Micro's questions "Save changes to…" and "Quit micro?", since their answers call no hook. */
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

/** Checks now and after the event. `set` overrides the options of every buffer, so they are restored both times. */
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

/**
 * Commands have no hook, but Micro empties the command bar just before it runs one. That edit shows which command it
 * is.
 */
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
  // Micro reloads a file by editing the buffer, so this also keeps a reload from counting as a save.
  noteFile(edited);
  // A `replaceall` has one delta for each line that it changes, and none if nothing matches.
  if (event.EventType === TextEventType.Replace || event.Deltas[1].Start.Y === 0) afterEvent(followHeaders);
}

function startWatching(one: Omit<Watched, "signature">): void {
  watched.push({ ...one, signature: fs.signature(one.buffer.AbsPath) });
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

/** Watches a buffer that `e>` has opened or focused. */
export function watch(buffer: Buffer, hasBackup: boolean, watcher: Watcher): void {
  const known = watchedOf(buffer.SharedBuffer);
  if (known === undefined) startWatching({ ...watcher, buffer, hasBackup });
  else known.isOpenedByPath = undefined;
  check();
}

/** Watches a working copy that was opened as an ordinary file. Call it before the buffer's first edit. */
export function watchOpenedByPath(buffer: Buffer, watcher: Watcher): void {
  if (isWorkingCopy(buffer)) return;
  startWatching({ ...watcher, buffer, hasBackup: false, isOpenedByPath: true });
}
