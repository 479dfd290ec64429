// Makes one clip of each copy or cut. Micro runs the action once for each cursor, between two hooks: the first reads
// the text, and the second, which comes only if the action has succeeded, adds it to the clip.
import type { BufPane } from "micro";
import { BTInfo, type Buffer } from "micro/buffer";
import { isWorthKeeping, MAX_CLIP_BYTES } from "../../clips/clips";
import { join } from "../../text/native";
import { afterKey } from "../after-key";
import { placesIn } from "../cursors";
import { beforeAction, listen } from "../hooks";
import { guarded } from "../outcome";
import { checkIsOn } from "../settings";
import { keep, makesClips } from "./keeper";
import { takenBy, textOf, type Taken } from "./taken";

interface Piece extends Taken {
  text: string;
}

/** A clip in the making. It lasts for one key, or for a run of keys that cut lines. */
interface Draft {
  buffer: Buffer;
  /** What each cursor has taken, in document order. */
  pieces: Piece[][];
  /** For each cursor's number, its index in `pieces`. */
  order: number[];
  /** What the action is about to take at the current cursor. */
  next?: Piece;
  bytes: number;
  /** Whether it has pieces that are in no clip yet. */
  isDue: boolean;
  /** The clip that it has made so far, unless that was only a repeat. */
  made?: string;
  /** While it is a run: the buffer's state after the last cut, which tells of a click or a paste that no hook does. */
  run?: { state: string; stopListening: () => void };
}

let draft: Draft | undefined;

function stateOf(buffer: Buffer): string {
  const { X, Y } = buffer.GetCursors()[1];
  return `${buffer.UndoStack.Size} ${X} ${Y}`;
}

function textOfDraft({ pieces }: Draft): string {
  const all = pieces.flat();
  const endsOpen = ({ isLines, text }: Piece): boolean => !(isLines && text.endsWith("\n"));
  const texts = all.map((piece, index) => (index < all.length - 1 && endsOpen(piece) ? `${piece.text}\n` : piece.text));
  return texts.length === 1 ? texts[0] : join(texts, "");
}

function makeClip(current: Draft): void {
  const text = current.isDue && current.bytes <= MAX_CLIP_BYTES ? textOfDraft(current) : "";
  current.isDue = false;
  if (isWorthKeeping(text)) current.made = keep(current.buffer, text, current.made) ? text : undefined;
}

function endDraft(): void {
  if (draft === undefined) return;
  makeClip(draft);
  draft.run?.stopListening();
  draft = undefined;
}

/** Cursors keep their pieces through a run, unless some have merged: later lines then follow all the earlier ones. */
function orderCursors(current: Draft, count: number): void {
  const first = count === current.order.length ? current.pieces.length - count : current.pieces.length;
  current.order = [first];
  while (current.pieces.length < first + count) current.pieces.push([]);
  if (count === 1) return;
  placesIn(current.buffer).forEach(({ cursor }, index) => {
    current.order[cursor.Num] = first + index;
  });
}

/** A draft that is still due has had an action fail at a later cursor, and this is the next action of that key. */
function goesOn({ buffer, isDue, run }: Draft, action: string, pane: BufPane): boolean {
  return buffer === pane.Buf && (isDue || (action.startsWith("Cut") && run?.state === stateOf(buffer)));
}

function readPiece(action: string, pane: BufPane): void {
  const buffer = pane.Buf;
  if (pane.Cursor.Num === 0) {
    if (draft !== undefined && !goesOn(draft, action, pane)) endDraft();
    if (buffer.Type.Kind === BTInfo || checkIsOn(buffer) !== undefined || !makesClips(buffer)) return;
    draft ??= { buffer, pieces: [], order: [], bytes: 0, isDue: false };
    orderCursors(draft, buffer.NumCursors());
  }
  if (draft === undefined) return;
  const taken = takenBy(action, pane);
  const text = taken === undefined || draft.bytes > MAX_CLIP_BYTES ? "" : textOf(buffer, taken);
  if (text === undefined) draft.bytes = Infinity;
  draft.next = taken === undefined || text === undefined || text === "" ? undefined : { ...taken, text };
}

function addPiece(current: Draft, piece: Piece, index: number, isCut: boolean): void {
  const { pieces } = current;
  const isSameLine = (other?: Piece[]): boolean => other?.[0]?.isLines === true && other[0].from.Y === piece.from.Y;
  // What a cut took is gone from the buffer, so it stays in the clip whatever follows.
  if (isCut) pieces[index].push(piece);
  else pieces[index] = piece.isLines && (isSameLine(pieces[index - 1]) || isSameLine(pieces[index + 1])) ? [] : [piece];
  current.bytes += piece.text.length;
  current.isDue = true;
}

function continueRun(current: Draft): void {
  const stopListening =
    current.run?.stopListening ??
    listen({
      beforeAction: (action) => {
        if (!action.startsWith("Cut")) endDraft();
        return true;
      },
      deinit: endDraft,
    });
  current.run = { state: stateOf(current.buffer), stopListening };
}

function keepPiece(action: string, pane: BufPane): void {
  if (draft === undefined) return;
  const current = draft;
  const { next, order } = current;
  const { Num } = pane.Cursor;
  const isCut = action.startsWith("Cut");
  if (next !== undefined) addPiece(current, next, order[Num], isCut);
  if (Num < order.length - 1) {
    // If the action fails at a later cursor, no hook tells that the key is over.
    if (Num === 0) afterKey(endIfDue);
  } else if (isCut && next?.isLines === true) {
    makeClip(current);
    continueRun(current);
  } else {
    endDraft();
  }
}

function endIfDue(): void {
  if (draft?.isDue === true) endDraft();
}

/** This hook is always set, so it also stands in for the one that editor/hooks.ts would make. */
export function beforeCopy(action: string, pane: BufPane): boolean {
  if (!beforeAction(action, pane)) return false;
  guarded(() => {
    readPiece(action, pane);
  });
  return true;
}

export function afterCopy(action: string, pane: BufPane): true {
  guarded(() => {
    keepPiece(action, pane);
  });
  return true;
}
