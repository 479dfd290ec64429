// A copy of the lines that hold a template. Comparing it with the buffer shows changes that no edit has described.
import { differences } from "../../text/difference";
import { split } from "../../text/strings";
import type { Edit } from "./edits";
import type { BufferFacts } from "./events";
import { isInstance } from "./fields";
import { rangesOf } from "./marks";
import { editAt } from "./splices";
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

/** The edits, word by word, that turn the copy into the buffer's lines. The number of lines must not have changed. */
export function editsInLines(buffer: BufferFacts, runs: Lines[]): Edit[] {
  return runs.flatMap(({ first, last, text = "" }) => {
    const lines = split(buffer.readLines(first, last) ?? "", "\n");
    return split(text, "\n").flatMap((old, index) => {
      const parts = old === lines[index] ? [] : differences(old, lines[index]);
      return parts.reverse().map((part) => editAt({ X: 0, Y: first + index }, part));
    });
  });
}
