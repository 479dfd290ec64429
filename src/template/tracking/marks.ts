// Keeps marks at their text through edits. Each mark holds its distance from the one before, so an edit changes only
// the marks that it touches, and positions are added up when someone asks. A key then costs the same for each of
// 500 cursors as for one.
import { isBefore, moved, ORIGIN, type Position, type Range } from "../../text/position";
import { isStopOrMirror, type Field, type Mark } from "./fields";

export interface Marks {
  all: Mark[];
  /** How many marks, from the first on, have their X and Y up to date. */
  known: number;
}

/** The marks within a range, its ends included: from index `first` to before `last`. */
export interface Window {
  first: number;
  last: number;
}

function measure(mark: Mark, previous: Position): void {
  mark.down = mark.Y - previous.Y;
  mark.right = mark.down === 0 ? mark.X - previous.X : mark.X;
}

/** From marks whose positions are right. */
export function marksOf(all: Mark[]): Marks {
  all.forEach((mark, index) => {
    mark.index = index;
    measure(mark, all[index - 1] ?? ORIGIN);
  });
  return { all, known: all.length };
}

/** Brings the positions of the first `count` marks up to date. */
export function catchUp(marks: Marks, count = marks.all.length): void {
  const { all, known } = marks;
  if (count <= known) return;
  let { X, Y } = all[known - 1] ?? ORIGIN;
  for (const position of $range(known + 1, count)) {
    const mark = all[position - 1];
    X = mark.down === 0 ? X + mark.right : mark.right;
    Y += mark.down;
    mark.X = X;
    mark.Y = Y;
  }
  marks.known = count;
}

export function positionAt(marks: Marks, mark: Mark): Position {
  catchUp(marks, mark.index + 1);
  return { X: mark.X, Y: mark.Y };
}

export function rangeOf(marks: Marks, { from, to }: Field): Range {
  catchUp(marks, to.index + 1);
  return { from: { X: from.X, Y: from.Y }, to: { X: to.X, Y: to.Y } };
}

export function windowOf(marks: Marks, { from, to }: Range): Window {
  const { all } = marks;
  while (marks.known < all.length && !isBefore(to, all[marks.known - 1] ?? ORIGIN)) catchUp(marks, marks.known + 1);
  let [first, end] = [0, marks.known];
  while (first < end) {
    const middle = Math.floor((first + end) / 2);
    if (isBefore(all[middle], from)) first = middle + 1;
    else end = middle;
  }
  let last = first;
  while (last < marks.known && !isBefore(to, all[last])) last++;
  return { first, last };
}

/** The field that holds the text just before the mark with this index. */
export function fieldBefore({ all }: Marks, index: number): Field | undefined {
  const previous = all[index - 1] as Mark | undefined;
  return previous === undefined || previous === previous.field.from ? previous?.field : previous.field.parent;
}

/** Replaces a range by text that ends at `end`. Of the marks in the range, those from `split` on go after that text. */
export function moveMarks(marks: Marks, { first, last }: Window, split: number, range: Range, end: Position): void {
  const { all } = marks;
  marks.known = Math.min(last + 1, all.length);
  for (let index = first; index < marks.known; index++) {
    const mark = all[index];
    let position = index < split ? range.from : end;
    if (index === last) position = moved(mark, range.to, end);
    mark.X = position.X;
    mark.Y = position.Y;
    measure(mark, all[index - 1] ?? ORIGIN);
  }
}

/** Gives a field that holds no other a text that would end at `extent` if it started the buffer. */
export function resize(marks: Marks, { to }: Field, extent: Position): void {
  to.down = extent.Y;
  to.right = extent.X;
  if (to.index < marks.known) marks.known = to.index;
}

/** The text of all stops and mirrors, as ranges that are in order and do not overlap. */
export function fieldRanges(marks: Marks): Range[] {
  catchUp(marks);
  const ranges: Range[] = [];
  let covered = 0;
  for (const mark of marks.all) {
    const { field } = mark;
    if (mark.index < covered || mark !== field.from || !isStopOrMirror(field)) continue;
    covered = field.to.index;
    if (isBefore(mark, field.to)) ranges.push(rangeOf(marks, field));
  }
  return ranges;
}
