// Working copies that are open in Micro.
import type { BufPane } from "micro";
import { BTInfo, NewBuffer, type Buffer } from "micro/buffer";
import { resolve } from "../disk/path";
import type { Synced } from "../store/changes/sync";
import { fs } from "../system/file-system";
import { positionOf, textIn } from "./cursors";
import { colourAll, loadSyntaxOf } from "./highlight";
import { listen } from "./hooks";
import { allPanes, focus } from "./panes";
import { setOptions, setText, type Options } from "./scratch";
import { later } from "./micro-features";

/** Saving adds and strips nothing, and leaves the text nowhere else. `savecursor` stores the undo history too. */
const EXACT: Options = {
  backup: false,
  saveundo: false,
  savecursor: false,
  eofnewline: false,
  rmtrailingws: false,
  encoding: "utf-8",
  fileformat: "unix",
};

let opened: Buffer[] = [];
let stopWatching: (() => void) | undefined;

/** A global `set` overrides a buffer's own options, so they are put back after each command and before each save. */
function keepExact(): boolean {
  const shown = allPanes().map((pane) => pane.Buf.SharedBuffer);
  opened = opened.filter((buffer) => shown.includes(buffer.SharedBuffer));
  for (const buffer of opened) {
    for (const [name, value] of Object.entries(EXACT)) {
      if (buffer.Settings[name] !== value) buffer.SetOptionNative(name, value);
    }
  }
  if (opened.length === 0) {
    stopWatching?.();
    stopWatching = undefined;
  }
  return true;
}

function watch(buffer: Buffer): void {
  if (!opened.includes(buffer)) opened.push(buffer);
  stopWatching ??= listen({
    preSave: keepExact,
    preQuit: keepExact,
    onBeforeTextEvent: (edited) => {
      if (edited.Type.Kind !== BTInfo) return;
      keepExact();
      later(keepExact);
    },
  });
}

/** The panes, in any tab, that show the file at this real path. */
export function panesShowing(real: string): BufPane[] {
  return allPanes().filter(({ Buf }) => Buf.Path !== "" && !Buf.Type.Scratch && resolve(fs, Buf.AbsPath) === real);
}

/** Makes a buffer hold its file's text, as saved. */
function reload(buffer: Buffer, text: string): void {
  const cursor = buffer.GetActiveCursor();
  const position = positionOf(cursor);
  // `ReOpen` alone applies a diff, which goes wrong around combining marks.
  if (textIn(buffer, { from: buffer.Start(), to: buffer.End() }) !== text) setText(buffer, text);
  buffer.ReOpen();
  cursor.GotoLoc(position);
  cursor.Relocate();
}

/** Shows a rewritten working copy in its panes. Unsaved changes stay, and Micro is kept from offering a reload. */
export function showChange({ workingPath, workingChanged, text }: Synced): void {
  if (!workingChanged) return;
  for (const pane of panesShowing(workingPath)) {
    if (pane.Buf.Modified()) pane.Buf.UpdateModTime();
    else reload(pane.Buf, text);
    pane.Buf.RelocateCursors();
    pane.Relocate();
  }
}

export function openWorkingCopy(from: BufPane, name: string, { workingPath, text }: Synced): void {
  const panes = panesShowing(workingPath);
  let pane = panes.find((other) => other.Tab() === from.Tab());
  if (pane === undefined) {
    // From the text, not the file: `parsecursor` would misread a name such as `a:1`.
    const buffer = NewBuffer("", panes[0]?.Buf.AbsPath ?? workingPath);
    if (panes.length === 0) {
      setOptions(buffer, EXACT);
      reload(buffer, text);
      loadSyntaxOf(buffer, name);
      colourAll(buffer);
    }
    pane = from.HSplitBuf(buffer);
  }
  focus(pane);
  watch(pane.Buf);
  keepExact();
}
