// What Copy, Cut, CopyLine and CutLine are about to take at one cursor. It is read from the buffer, not the clipboard.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { MAX_CLIP_BYTES } from "../../clips/clips";
import type { Range } from "../../text/position";
import { placeOf, positionOf, textIn } from "../buffers/cursors";
import type { Intent } from "../events/actions";
import { takesSelectedLines } from "../micro-features";

export interface Taken extends Range {
  isLines: boolean;
}

function linesOf(buffer: Buffer, first: number, last: number): Taken {
  const to = last + 1 < buffer.LinesNum() ? { X: 0, Y: last + 1 } : positionOf(buffer.End());
  return { from: { X: 0, Y: Math.min(first, to.Y) }, to, isLines: true };
}

/** Undefined if the action takes nothing here. */
export function takenBy(intent: Intent, pane: BufPane): Taken | undefined {
  const { Buf: buffer, Cursor: cursor } = pane;
  if (!cursor.HasSelection()) {
    // In a Micro whose Cut needs a selection, the action fails and this range is not used.
    return intent === "copy" ? undefined : linesOf(buffer, cursor.Y, cursor.Y);
  }
  const { from, to, caret } = placeOf(buffer, cursor);
  if (intent === "copy" || intent === "cut") return { from, to, isLines: false };
  if (!takesSelectedLines(pane)) return linesOf(buffer, caret.Y, caret.Y);
  return linesOf(buffer, from.Y, to.X === 0 ? to.Y - 1 : to.Y);
}

/**
 * Undefined if the text is too large for a clip. It is read in parts of doubling size, so a huge copy is not read
 * whole.
 */
export function readTaken(buffer: Buffer, { from, to }: Range): string | undefined {
  if ((from.Y === to.Y ? to.X - from.X : to.Y - from.Y) > MAX_CLIP_BYTES) return undefined;
  let text = "";
  for (let start = from, lines = 2; start !== to; lines *= 2) {
    const end = start.Y + lines > to.Y ? to : { X: 0, Y: start.Y + lines };
    text += textIn(buffer, { from: start, to: end });
    if (text.length > MAX_CLIP_BYTES) return undefined;
    start = end;
  }
  return text;
}
