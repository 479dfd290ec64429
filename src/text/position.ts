// Positions and ranges in a buffer.
import { characterCount, count } from "./native";
import { afterLast } from "./strings";
import { codePoints, isCombiningMark } from "./utf8";

/** A position in a buffer, with Micro's field names so that it can be passed as a `Loc`. X counts characters. */
export interface Position {
  X: number;
  Y: number;
}

export interface Range {
  from: Position;
  to: Position;
}

export const ORIGIN: Readonly<Position> = { X: 0, Y: 0 };

export function isBefore(a: Position, b: Position): boolean {
  return a.Y < b.Y || (a.Y === b.Y && a.X < b.X);
}

export function isSame(a: Position, b: Position): boolean {
  return a.X === b.X && a.Y === b.Y;
}

export function isEmpty({ from, to }: Range): boolean {
  return isSame(from, to);
}

/** Whether a position is in a range, or at one of its ends. */
export function contains({ from, to }: Range, position: Position): boolean {
  return !isBefore(position, from) && !isBefore(to, position);
}

/** Whether two ranges share text, or one is empty and strictly inside the other. */
export function overlaps(a: Range, b: Range): boolean {
  return isBefore(a.from, b.to) && isBefore(b.from, a.to);
}

/** Where a text ends that starts at `start`. */
export function endOf(start: Position, text: string): Position {
  if (text.indexOf("\n") < 0) return { X: start.X + characterCount(text), Y: start.Y };
  return { X: characterCount(afterLast(text, "\n")), Y: start.Y + count(text, "\n") };
}

/**
 * Where a position is after an edit whose end moved from `oldEnd` to `newEnd`. The position must not be before
 * `oldEnd`.
 */
export function moved({ X, Y }: Position, oldEnd: Position, newEnd: Position): Position {
  return { X: Y === oldEnd.Y ? X + newEnd.X - oldEnd.X : X, Y: Y + newEnd.Y - oldEnd.Y };
}

/** A text's characters, each with its combining marks. */
export function characters(text: string): string[] {
  const all: string[] = [];
  let [start, end] = [0, 0];
  for (const point of codePoints(text)) {
    if (end > 0 && !isCombiningMark(point)) {
      all.push(string.sub(text, start + 1, end));
      start = end;
    }
    end += point.length;
  }
  if (end > 0) all.push(string.sub(text, start + 1));
  return all;
}
