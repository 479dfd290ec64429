// Some changes, such as `retab`, reach no hook. A copy of the template's lines, taken after each key, shows them.
import type { Buffer } from "micro/buffer";
import { characterCount } from "../../text/native";
import type { Range } from "../../text/position";
import { textIn } from "../buffers/cursors";

interface Lines {
  first: number;
  last: number;
  text?: string;
}

export type Snapshot = Lines[];

function read(buffer: Buffer, { first, last }: Lines): string | undefined {
  if (last >= buffer.LinesNum()) return undefined;
  return textIn(buffer, { from: { X: 0, Y: first }, to: { X: characterCount(buffer.Line(last)), Y: last } });
}

/** The ranges are in document order. */
export function takeSnapshot(buffer: Buffer, ranges: Range[]): Snapshot {
  const runs: Lines[] = [];
  for (const { from, to } of ranges) {
    const previous = runs[runs.length - 1] as Lines | undefined;
    if (previous !== undefined && from.Y <= previous.last + 1) previous.last = to.Y;
    else runs.push({ first: from.Y, last: to.Y });
  }
  for (const run of runs) run.text = read(buffer, run);
  return runs;
}

export function isUnchanged(buffer: Buffer, snapshot: Snapshot): boolean {
  return snapshot.every((run) => run.text !== undefined && read(buffer, run) === run.text);
}
