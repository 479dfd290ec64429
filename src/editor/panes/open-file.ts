import type { BufPane } from "micro";
import { NewBufferFromFile } from "micro/buffer";
import type { Status } from "../../result";
import { failure } from "../../system/file-system";
import { inText, setCursors } from "../buffers/cursors";
import { panesShowing } from "./file-panes";
import { focus } from "./panes";

/** Opens an ordinary file in a split, or goes to its pane in this tab. `line` counts from 1. */
export function openFileAt(from: BufPane, real: string, line: number): Status {
  let pane = panesShowing(real).find((other) => other.Tab() === from.Tab());
  if (pane === undefined) {
    const [buffer, error] = NewBufferFromFile(real);
    if (error !== undefined) return failure(error.Error(), real);
    pane = from.HSplitBuf(buffer);
  }
  const caret = inText(pane.Buf, { X: 0, Y: line - 1 });
  focus(pane);
  setCursors(pane, [{ from: caret, to: caret }]);
  pane.Relocate();
  return undefined;
}
