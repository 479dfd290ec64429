// A copy of the lines that hold a template. Comparing it with the buffer shows changes that no splice has described.
import { characterCount } from "../../text/native";
import { isBlank, split } from "../../text/strings";
import { changesStop, noteEdit } from "./edits";
import type { BufferFacts } from "./events";
import { isInstance } from "./fields";
import { rangesOf } from "./marks";
import type { Tracker } from "./tracker";

/** A run of consecutive lines. */
export interface Lines {
  first: number;
  last: number;
  text?: string;
}

export function copyLines(buffer: BufferFacts, { marks }: Tracker): Lines[] {
  const runs: Lines[] = [];
  for (const { from, to } of rangesOf(marks, isInstance)) {
    const previous = runs[runs.length - 1] as Lines | undefined;
    if (previous !== undefined && from.Y <= previous.last + 1) previous.last = to.Y;
    else runs.push({ first: from.Y, last: to.Y });
  }
  for (const run of runs) run.text = buffer.readLines(run.first, run.last);
  return runs;
}

export function hasSameLines(buffer: BufferFacts, runs: Lines[]): boolean {
  return runs.every(({ first, last, text }) => text !== undefined && buffer.readLines(first, last) === text);
}

/** A line that has changed counts as replaced whole, unless it has only lost white space at its end. */
function followLine(tracker: Tracker, Y: number, old: string, text: string | undefined): boolean {
  if (text === undefined || text === old) return text === old;
  const isTrimmed = old.startsWith(text) && isBlank(old.slice(text.length));
  const end = { X: characterCount(text), Y };
  const edit = { from: isTrimmed ? end : { X: 0, Y }, to: { X: characterCount(old), Y }, end, isTyped: false };
  if (changesStop(tracker, edit, !isTrimmed)) return false;
  noteEdit(tracker, edit);
  return true;
}

/** Applies the changes since the copy to the tracker. Returns false at the first that changes a stop. */
export function followLines(buffer: BufferFacts, tracker: Tracker, runs: Lines[]): boolean {
  return runs.every(({ first, last, text = "" }) => {
    const lines = split(buffer.readLines(first, last) ?? "", "\n");
    return split(text, "\n").every((old, index) => followLine(tracker, first + index, old, lines[index]));
  });
}
