// Keeps marks at their text through edits.
//
// Each mark stores its distance from the previous mark, and not its position. So an edit changes only the marks that it
// touches, and a key costs the same for each of 500 cursors as for one. Only this file reads the distances: its
// functions take and return true positions.
import { isBefore, moved, ORIGIN, type Position, type Range } from "../../text/position";
import type { Field, Mark } from "./fields";

export interface Marks {
  readonly all: Mark[];
  /**
   * By a mark's index: `down` is the lines since the previous mark. `right` is the columns since that mark, or since
   * the start of the line if `down` is not 0.
   */
  down: number[];
  right: number[];
  /** A cache of the positions of the first `known` marks. */
  positions: Position[];
  known: number;
}

export interface PlacedMark {
  mark: Mark;
  position: Position;
}

/** The marks within a range, its ends included: from index `first` to before `last`. */
export interface Window {
  first: number;
  last: number;
}

function setPosition(marks: Marks, index: number, position: Position): void {
  const previous = marks.positions[index - 1] ?? ORIGIN;
  marks.positions[index] = position;
  marks.down[index] = position.Y - previous.Y;
  marks.right[index] = position.Y === previous.Y ? position.X - previous.X : position.X;
}

function positionOfIndex(marks: Marks, wanted: number): Position {
  const { positions, down, right } = marks;
  for (const index of $range(marks.known, wanted)) {
    const { X, Y } = positions[index - 1] ?? ORIGIN;
    positions[index] = { X: down[index] === 0 ? X + right[index] : right[index], Y: Y + down[index] };
    marks.known = index + 1;
  }
  return positions[wanted];
}

/** `placed` must be in document order. */
export function marksOf(placed: PlacedMark[]): Marks {
  const marks: Marks = { all: [], down: [], right: [], positions: [], known: placed.length };
  placed.forEach(({ mark, position }, index) => {
    mark.index = index;
    marks.all[index] = mark;
    setPosition(marks, index, position);
  });
  return marks;
}

/** A copy of the marks' positions, which later edits do not change. */
export function duplicate({ all, down, right }: Marks): Marks {
  return { all, down: down.slice(), right: right.slice(), positions: [], known: 0 };
}

export function positionAt(marks: Marks, { index }: Mark): Position {
  return positionOfIndex(marks, index);
}

export function placedMarks(marks: Marks): PlacedMark[] {
  return marks.all.map((mark, index) => ({ mark, position: positionOfIndex(marks, index) }));
}

export function rangeOf(marks: Marks, { from, to }: Field): Range {
  return { from: positionOfIndex(marks, from.index), to: positionOfIndex(marks, to.index) };
}

export function windowOf(marks: Marks, { from, to }: Range): Window {
  const { all, positions } = marks;
  while (marks.known < all.length && !isBefore(to, positions[marks.known - 1] ?? ORIGIN)) {
    positionOfIndex(marks, marks.known);
  }
  let [first, end] = [0, marks.known];
  while (first < end) {
    const middle = Math.floor((first + end) / 2);
    if (isBefore(positions[middle], from)) first = middle + 1;
    else end = middle;
  }
  let last = first;
  while (last < marks.known && !isBefore(to, positions[last])) last++;
  return { first, last };
}

/** The field that holds the text just before the mark with this index. */
export function fieldBefore({ all }: Marks, index: number): Field | undefined {
  const previous = all[index - 1] as Mark | undefined;
  return previous === undefined || previous === previous.field.from ? previous?.field : previous.field.parent;
}

/**
 * Moves the marks as a range is replaced by text that ends at `end`. Marks in the range go before the new text, or
 * after it from index `split` on.
 */
export function moveMarks(marks: Marks, { first, last }: Window, split: number, range: Range, end: Position): void {
  const next = last < marks.all.length ? moved(positionOfIndex(marks, last), range.to, end) : undefined;
  for (const index of $range(first, last - 1)) setPosition(marks, index, index < split ? range.from : end);
  if (next !== undefined) setPosition(marks, last, next);
  marks.known = Math.min(last + 1, marks.all.length);
}

/**
 * Changes the size of a field that contains no other. `extent` is where its new text would end if it started the
 * buffer.
 */
export function resize(marks: Marks, { to: { index } }: Field, extent: Position): void {
  marks.down[index] = extent.Y;
  marks.right[index] = extent.X;
  if (index < marks.known) marks.known = index;
}

/** The ranges of the outermost fields that pass a test, in order. */
export function rangesOf(marks: Marks, isWanted: (field: Field) => boolean): Range[] {
  const { all } = marks;
  const ranges: Range[] = [];
  for (let index = 0; index < all.length; index++) {
    const { field } = all[index];
    if (field.from.index === index && isWanted(field)) {
      ranges.push(rangeOf(marks, field));
      index = field.to.index;
    }
  }
  return ranges;
}
