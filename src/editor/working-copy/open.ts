// Opens a working copy, and updates or closes its panes after a command has changed the file.
import type { BufPane } from "micro";
import { NewBuffer, type Buffer } from "micro/buffer";
import { DevNull } from "os";
import { readText } from "../../disk/read";
import { failed } from "../../result";
import { fs } from "../../system/file-system";
import { inText, positionOf, setCursors, wholeText } from "../buffers/cursors";
import { colourLargeText } from "../buffers/highlight";
import { scratchBuffer, setText } from "../buffers/scratch";
import { announceEdit } from "../events/actions";
import { panesShowing, type FilePane } from "../panes/file-panes";
import { closePane, focus } from "../panes/panes";
import { setExactOptions } from "./exact-options";
import { followHeader, setLanguage } from "./language";
import { noteFile, watch, type Watcher } from "./watch";

/**
 * Marks a buffer as unmodified. Only `ReOpen` does that, but it also diffs the buffer against the file, which is
 * quadratic in a line's length. So `ReOpen` gets an empty file, and an empty buffer's edit handler to diff against it.
 */
function markSaved(buffer: Buffer): void {
  const { Path, EventHandler } = buffer;
  const empty = scratchBuffer();
  buffer.Path = DevNull;
  buffer.EventHandler = empty.EventHandler;
  buffer.ReOpen();
  buffer.Path = Path;
  buffer.EventHandler = EventHandler;
  empty.Close();
  buffer.UpdateModTime();
}

function replaceText(buffer: Buffer, text: string): void {
  const { syntax } = buffer.Settings;
  buffer.Settings.syntax = false;
  setText(buffer, text);
  buffer.Settings.syntax = syntax;
  markSaved(buffer);
}

function reload({ pane, real }: FilePane): void {
  const buffer = pane.Buf;
  const text = readText(fs, real);
  if (failed(text)) return;
  const position = positionOf(buffer.GetActiveCursor());
  // Unsaved changes are kept. Updating the modification time keeps Micro from offering a reload.
  if (buffer.Modified() || wholeText(buffer) === text) {
    buffer.UpdateModTime();
    buffer.RelocateCursors();
  } else {
    replaceText(buffer, text);
    followHeader(buffer);
    colourLargeText(buffer, text.length);
    const caret = inText(buffer, position);
    setCursors(pane, [{ from: caret, to: caret }]);
    announceEdit(pane);
  }
  noteFile(buffer.SharedBuffer);
  pane.Relocate();
}

/** Reloads or closes each pane, as the store's engine has noted in `due`. */
export function showChanges(files: FilePane[]): void {
  for (const file of files) {
    if (file.due === "close") closePane(file.pane);
    else if (file.due === "reload") reload(file);
  }
}

/** Returns false if Micro found a backup of the file and the user chose to abort. */
export function openWorkingCopy(from: BufPane, name: string, real: string, text: string, watcher: Watcher): boolean {
  const panes = panesShowing(real);
  let pane = panes.find((other) => other.Tab() === from.Tab());
  let isRecovered = false;
  if (pane === undefined) {
    // The buffer is made from the text. `NewBufferFromFile` with `parsecursor` on would misread a name such as `a:1`.
    const buffer = NewBuffer(text, panes[0]?.Buf.AbsPath ?? real);
    if (buffer.Path === "") {
      buffer.Close();
      return false;
    }
    if (panes.length === 0) {
      isRecovered = buffer.Modified();
      setExactOptions(buffer);
      // `NewBuffer` may have changed the text by the user's `encoding` or `fileformat`.
      if (!isRecovered && (buffer.Modified() || wholeText(buffer) !== text)) replaceText(buffer, text);
      setLanguage(buffer, name);
      colourLargeText(buffer, text.length);
    }
    pane = from.HSplitBuf(buffer);
  }
  if (pane.Buf.Type.Readonly) pane.Buf.SetOptionNative("readonly", false);
  focus(pane);
  watch(pane.Buf, isRecovered, watcher);
  return true;
}
