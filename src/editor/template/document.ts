// Between the tracker and a buffer: Micro's events as splices, and the tracker's writes as Micro's.
import { Loc, type Buffer, type SharedBuffer, type TextEvent } from "micro/buffer";
import * as util from "micro/util";
import { toArray } from "../../system/slice";
import { positionAt } from "../../template/tracking/marks";
import { anchorAt } from "../../template/tracking/mirrors";
import type { Splice } from "../../template/tracking/splices";
import type { Document, Tracker } from "../../template/tracking/tracker";
import { isBefore, isSame, type Range } from "../../text/position";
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

function between(start: Loc, end: Loc): Range {
  const [from, to] = [positionOf(start), positionOf(end)];
  return isBefore(to, from) ? { from: to, to: from } : { from, to };
}

/** What `replaceall` is about to do, as far as it can matter to the text within `span`. */
function replacements(buffer: SharedBuffer, event: TextEvent, span: Range): Splice[] {
  return toArray(event.Deltas).flatMap((delta): Splice[] => {
    const { from, to } = between(delta.Start, delta.End);
    if (from.Y > span.to.Y) return [];
    const text = util.String(delta.Text);
    const old = to.Y < span.from.Y ? "" : textIn(buffer, { from, to });
    const removed = (): string => old;
    // Above the template it is enough to know how many lines go and come.
    if (old === "")
      return [
        { from, to, text: "", removed },
        { from, to: from, text, removed },
      ];
    return [{ from, to, text, removed }];
  });
}

/** What an event is about to do to the text. */
export function splicesOf(buffer: SharedBuffer, { marks }: Tracker, event: TextEvent, by: Splice["by"]): Splice[] {
  const kind = event.EventType;
  if (kind !== INSERTS && kind !== REMOVES) {
    const [first, last] = [marks.all[0], marks.all[marks.all.length - 1]];
    return replacements(buffer, event, { from: positionAt(marks, first), to: positionAt(marks, last) });
  }
  const [delta, own] = [event.Deltas[1], event.C];
  const caret = positionOf(own);
  const selection = own.HasSelection() ? between(own.CurSelection[1], own.CurSelection[2]) : undefined;
  const cursor = { caret, from: selection?.from ?? caret, to: selection?.to ?? caret };
  // Micro puts the text into the event once it has removed it.
  const removed = (): string => util.String(delta.Text);
  if (kind === INSERTS) {
    const from = positionOf(delta.Start);
    return [{ from, to: from, text: util.String(delta.Text), removed, cursor, by }];
  }
  const { from, to } = between(delta.Start, delta.End);
  return isSame(from, to) ? [] : [{ from, to, text: "", removed, cursor, by }];
}
