// Between the tracker and a buffer: Micro's events as edits, and the tracker's writes as Micro's.
import { Loc, type Buffer, type Delta, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as util from "micro/util";
import { toArray } from "../../system/slice";
import type { Edit } from "../../template/tracking/edits";
import { positionAt } from "../../template/tracking/marks";
import { anchorAt } from "../../template/tracking/mirrors";
import type { Document, Tracker } from "../../template/tracking/tracker";
import { join } from "../../text/native";
import { characters, endOf, isBefore, isSame, type Position, type Range } from "../../text/position";
import { positionOf, textIn } from "../buffers/cursors";
import { unheard } from "../events/hooks";

const INSERTS = 1;
const REMOVES = -1;

/** This runs for every mirror at every keystroke, so each method is looked up once. */
export function documentOf(buffer: Buffer): Document {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called on the buffer below
  const { Insert, Remove, Substr } = buffer;
  return {
    read: ({ from, to }) => util.String(Substr.call(buffer, Loc(from.X, from.Y), Loc(to.X, to.Y))),
    replace: ({ from, to }, text) => {
      const start = Loc(from.X, from.Y);
      if (from !== to) Remove.call(buffer, start, Loc(to.X, to.Y));
      Insert.call(buffer, start, text);
    },
  };
}

/** Lets the tracker write. Micro would push a cursor along with text that is inserted at it, and forget a completion. */
export function writingMirrors(buffer: Buffer, tracker: Tracker, write: () => void): void {
  const { HasSuggestions } = buffer;
  const anchored = toArray(buffer.GetCursors()).map((cursor) => ({
    cursor,
    mark: cursor.HasSelection() ? undefined : anchorAt(tracker, positionOf(cursor)),
  }));
  unheard(write);
  for (const { cursor, mark } of anchored) {
    const position = mark === undefined ? undefined : positionAt(tracker.marks, mark);
    if (position !== undefined && !isSame(position, cursor)) cursor.GotoLoc(position);
  }
  if (HasSuggestions) buffer.HasSuggestions = true;
}

function removalAndInsertion({ from, to }: Range, text: string, caret?: Position): Edit[] {
  const isTyped = caret !== undefined && !isBefore(caret, from) && !isBefore(to, caret);
  const edits: Edit[] = isSame(from, to) ? [] : [{ from, to, end: from, isTyped }];
  if (text !== "") edits.push({ from, to: from, end: endOf(from, text), isTyped });
  return edits;
}

/** Older Micro's `replaceall` replaces whole lines. Only the part that differs counts, so that stops outlive it. */
function replacement(buffer: SharedBuffer, delta: Delta, { from, to }: Range): Edit[] {
  const old = characters(textIn(buffer, { from, to }));
  const text = characters(util.String(delta.Text));
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old[old.length - 1 - end] === text[text.length - 1 - end]) end++;
  const endAfter = (count: number): Position => endOf(from, join(old.slice(0, count), ""));
  const range = { from: endAfter(start), to: endAfter(old.length - end) };
  return removalAndInsertion(range, join(text.slice(start, text.length - end), ""));
}

/** The edits that an event is about to make, as far as they can matter to text within `span`. */
export function editsOf(buffer: SharedBuffer, event: TextEvent, span: () => Range): Edit[] {
  const kind = event.EventType;
  if (kind === INSERTS || kind === REMOVES) {
    const delta = event.Deltas[1];
    const from = positionOf(delta.Start);
    const caret = positionOf(event.C);
    if (kind === INSERTS) return removalAndInsertion({ from, to: from }, util.String(delta.Text), caret);
    const to = positionOf(delta.End);
    return removalAndInsertion(isBefore(to, from) ? { from: to, to: from } : { from, to }, "", caret);
  }
  const { from: first, to: last } = span();
  return toArray(event.Deltas).flatMap((delta) => {
    const range = { from: positionOf(delta.Start), to: positionOf(delta.End) };
    if (range.from.Y > last.Y) return [];
    return range.to.Y < first.Y
      ? removalAndInsertion(range, util.String(delta.Text))
      : replacement(buffer, delta, range);
  });
}
