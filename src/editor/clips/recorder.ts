// Makes a clip of each copy or cut. Micro runs the action once for each cursor, between two hooks. `beforeCopy` reads
// the text that is about to be taken. `afterCopy`, which Micro calls only if the action succeeded, adds it to the clip.
//
// Ctrl-C with three cursors is three such pairs, and makes one clip of three pieces. Ctrl-K pressed three times is a
// run: the clip grows with each key, until the user does something else.
import type { BufPane } from "micro";
import { BTInfo, type Buffer } from "micro/buffer";
import { isWorthKeeping, MAX_CLIP_BYTES, type Clip } from "../../clips/clips";
import { join } from "../../text/native";
import { snapshotOf } from "../buffers/activity";
import { placesIn } from "../buffers/cursors";
import { isCut, type Intent } from "../events/actions";
import { afterEvent } from "../events/deferred";
import { listen } from "../events/hooks";
import { addClip, makesClips } from "./keeper";
import { takenBy, readTaken } from "./taken";

/** What one action took at one cursor. */
interface Piece {
  text: string;
  /** Set if the piece is whole lines: the number of the first. */
  line?: number;
  isCut: boolean;
}

/** The clip that is being recorded. It lasts for one key, or for a run of keys that cut lines. */
interface PendingClip {
  buffer: Buffer;
  /** What each cursor has taken, in document order. */
  pieces: Piece[][];
  /** For each cursor's number, its index in `pieces`. */
  order: number[];
  /** What the action is about to take at the current cursor. */
  next?: Piece;
  bytes: number;
  /** Whether pieces have been added since the clip was last stored. */
  hasNewPieces: boolean;
  /**
   * The text that was last stored, which the longer text of the next cut replaces. Unset if that text was a clip
   * before.
   */
  madeText?: string;
  /** Set during a run. The snapshot is from after the last cut, and shows whether a click or a paste has come since. */
  run?: { snapshot: string; stopListening: () => void };
}

let pending: PendingClip | undefined;

function contentOf({ pieces }: PendingClip): Pick<Clip, "text" | "bounds"> {
  if (pieces.length === 1 && pieces[0].length === 1) return { text: pieces[0][0].text };
  const texts: string[] = [];
  const bounds: number[] = [];
  let size = 0;
  let last: Piece | undefined;
  for (const cursorPieces of pieces) {
    let start: number | undefined;
    for (const piece of cursorPieces) {
      // If several cursors are on one line, Micro copies that line once.
      const isSameLine = !piece.isCut && piece.line !== undefined && piece.line === last?.line;
      const endsOpen = last !== undefined && (last.line === undefined || !last.text.endsWith("\n"));
      if (!isSameLine) texts.push(endsOpen ? `\n${piece.text}` : piece.text);
      if (!isSameLine) size += texts[texts.length - 1].length;
      start ??= size - piece.text.length;
      last = piece;
    }
    bounds.push(start ?? size, size);
  }
  return { text: join(texts, ""), bounds: pieces.length > 1 ? bounds : undefined };
}

function makeClip(current: PendingClip): void {
  const content = current.hasNewPieces && current.bytes <= MAX_CLIP_BYTES ? contentOf(current) : { text: "" };
  current.hasNewPieces = false;
  if (!isWorthKeeping(content.text)) return;
  current.madeText = addClip(current.buffer, content, current.madeText) ? content.text : undefined;
}

function finishClip(): void {
  if (pending === undefined) return;
  makeClip(pending);
  pending.run?.stopListening();
  pending = undefined;
}

/**
 * Decides where each cursor's pieces go. During a run each cursor adds to its earlier pieces. Once cursors have merged,
 * that no longer fits, and the new pieces go after all the earlier ones.
 */
function orderCursors(current: PendingClip, count: number): void {
  const first = count === current.order.length ? current.pieces.length - count : current.pieces.length;
  current.order = [first];
  while (current.pieces.length < first + count) current.pieces.push([]);
  if (count === 1) return;
  placesIn(current.buffer).forEach(({ cursor }, index) => {
    current.order[cursor.Num] = first + index;
  });
}

/**
 * Whether this action adds to the pending clip. It does as the next cut of a run. It also does within one key: with
 * `Cut|CutLine`, Cut can succeed at the first cursor and fail at the second, and CutLine then finds new pieces waiting.
 */
function continuesClip({ buffer, hasNewPieces, run }: PendingClip, intent: Intent, pane: BufPane): boolean {
  return buffer === pane.Buf && (hasNewPieces || (isCut(intent) && run?.snapshot === snapshotOf(pane)));
}

export function beforeCopy(intent: Intent, pane: BufPane): void {
  const buffer = pane.Buf;
  const cursor = pane.Cursor;
  if (cursor.Num === 0) {
    if (pending !== undefined && !continuesClip(pending, intent, pane)) finishClip();
    const count = buffer.NumCursors();
    if (intent === "copy" && count === 1 && !cursor.HasSelection()) return;
    if (buffer.Type.Kind === BTInfo || !makesClips(buffer)) return;
    pending ??= { buffer, pieces: [], order: [], bytes: 0, hasNewPieces: false };
    orderCursors(pending, count);
  }
  if (pending === undefined) return;
  const taken = takenBy(intent, pane);
  const text = taken === undefined || pending.bytes > MAX_CLIP_BYTES ? "" : readTaken(buffer, taken);
  if (text === undefined) pending.bytes = Infinity;
  const line = taken?.isLines === true ? taken.from.Y : undefined;
  pending.next = text === undefined || text === "" ? undefined : { text, line, isCut: isCut(intent) };
}

function addPiece(current: PendingClip, piece: Piece, index: number): void {
  // A second copy in one key replaces the first. Text that was cut is gone from the buffer, so it is never replaced.
  if (piece.isCut) current.pieces[index].push(piece);
  else current.pieces[index] = [piece];
  current.bytes += piece.text.length;
  current.hasNewPieces = true;
}

function continueRun(current: PendingClip, pane: BufPane): void {
  const stopListening =
    current.run?.stopListening ??
    listen({
      beforeAction: ({ intent }) => {
        if (!isCut(intent)) finishClip();
        return true;
      },
      deinit: finishClip,
    });
  current.run = { snapshot: snapshotOf(pane), stopListening };
}

export function afterCopy(pane: BufPane): void {
  if (pending === undefined) return;
  const current = pending;
  const { next, order } = current;
  const { Num } = pane.Cursor;
  if (next !== undefined) addPiece(current, next, order[Num]);
  if (Num < order.length - 1) {
    // If the action fails at a later cursor, this hook is not called again, and the clip must be finished all the same.
    if (Num === 0) afterEvent(finishIfIncomplete);
  } else if (next?.isCut === true && next.line !== undefined) {
    makeClip(current);
    continueRun(current, pane);
  } else {
    finishClip();
  }
}

function finishIfIncomplete(): void {
  if (pending?.hasNewPieces === true) finishClip();
}
