// Groups edits for Undo. Micro undoes together all edits of one wall-clock second, so Stash joins or separates edits by
// changing their times.
import type { Buffer, StackElement } from "micro/buffer";
import { inMilliseconds, middleOfSecond, now, nowInMilliseconds } from "../../system/clock";

/** How many earlier undo groups get an older time, so that they stay apart. The limit keeps each key fast. */
const MAX_GROUPS_MOVED = 100;

/** Moves the newest `count` edits into this second. Returns the undo stack's element below them. */
function setTimes(buffer: Buffer, count: number, second: number): StackElement | undefined {
  const time = middleOfSecond(second);
  let element = buffer.UndoStack.Top;
  for (let remaining = count; remaining > 0 && element !== undefined; remaining--) {
    element.Value.Time = time;
    element = element.Next;
  }
  return element;
}

/** Moves earlier undo groups back in time, each into a different second before `limit`. */
function makeRoom(newest: StackElement | undefined, limit: number): void {
  let element = newest;
  for (let second = limit - 1; element !== undefined && second >= limit - MAX_GROUPS_MOVED; second--) {
    const group = element.Value.Time.Unix();
    if (group <= second) return;
    while (element?.Value.Time.Unix() === group) {
      element.Value.Time = middleOfSecond(second);
      element = element.Next;
    }
  }
}

/**
 * Makes one Undo take back exactly the edits of `edit`. They are dated a second ago, so that typing does not join them.
 */
export function asOneUndo<T>(buffer: Buffer, edit: () => T): T {
  const size = buffer.UndoStack.Size;
  const result = edit();
  const second = now() - 1;
  if (buffer.UndoStack.Size > size) makeRoom(setTimes(buffer, buffer.UndoStack.Size - size, second), second);
  return result;
}

/** Makes one Undo take back the newest `count` edits together with those that `edit` makes. */
export function joinUndo(buffer: Buffer, count: number, edit: () => void): void {
  const stack = buffer.UndoStack;
  const sizeBefore = stack.Size - count;
  let oldest = count === 0 ? undefined : stack.Top;
  for (let remaining = count; remaining > 1; remaining--) oldest = oldest?.Next;
  const began = oldest === undefined ? nowInMilliseconds() : inMilliseconds(oldest.Value.Time);
  const second = Math.floor(began / 1000);
  edit();
  // Times need changing only if a new second has begun, or if the first edit was in a second's very first millisecond:
  // Redo counts such an edit to the second before.
  if (now() !== second || began === second * 1000) setTimes(buffer, stack.Size - sizeBefore, second);
}

export function forgetUndo(buffer: Buffer): void {
  const stack = buffer.UndoStack;
  stack.Top = undefined;
  stack.Size = 0;
}
