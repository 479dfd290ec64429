// Micro undoes together the edits of one wall-clock second. Rewriting their times joins or parts them.
import type { Buffer, StackElement } from "micro/buffer";
import { inMilliseconds, middleOfSecond, now, nowInMilliseconds } from "../../system/clock";

/** How many earlier undo groups get an older time, so that they stay apart. The limit keeps each key fast. */
const MAX_GROUPS_MOVED = 100;

/** Gives the newest edits one time, and returns the edit before them. */
function setTimes(buffer: Buffer, count: number, second: number): StackElement | undefined {
  const time = middleOfSecond(second);
  let element = buffer.UndoStack.Top;
  for (let remaining = count; remaining > 0 && element !== undefined; remaining--) {
    element.Value.Time = time;
    element = element.Next;
  }
  return element;
}

/** Moves earlier groups back, each into a second of its own before `limit`. */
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

/** One Undo takes back these edits and no others. They are dated a second ago, apart from what is typed next. */
export function asOneUndo<T>(buffer: Buffer, edit: () => T): T {
  const size = buffer.UndoStack.Size;
  const result = edit();
  const second = now() - 1;
  if (buffer.UndoStack.Size > size) makeRoom(setTimes(buffer, buffer.UndoStack.Size - size, second), second);
  return result;
}

/** The newest edits, as many as `count`, and those that `edit` adds get the time of the oldest of them. */
export function joinUndo(buffer: Buffer, count: number, edit: () => void): void {
  const stack = buffer.UndoStack;
  const sizeBefore = stack.Size - count;
  let oldest = count === 0 ? undefined : stack.Top;
  for (let remaining = count; remaining > 1; remaining--) oldest = oldest?.Next;
  const began = oldest === undefined ? nowInMilliseconds() : inMilliseconds(oldest.Value.Time);
  const second = Math.floor(began / 1000);
  edit();
  // Redo takes an edit from a second's very first millisecond together with the second before.
  if (now() !== second || began === second * 1000) setTimes(buffer, stack.Size - sizeBefore, second);
}

export function forgetUndo(buffer: Buffer): void {
  const stack = buffer.UndoStack;
  stack.Top = undefined;
  stack.Size = 0;
}
