// What filling in knew at each point of the buffer's undo stack. It shows when Undo or Redo has gone to another point,
// and when the text has changed without any hook, as by `retab`.
import { placeOf } from "../buffers/cursors";
import type { Buffer } from "micro/buffer";
import { pop } from "../../stack";
import { checkpointOf, returnTo, type Checkpoint } from "../../template/tracking/checkpoint";
import { isInstance } from "../../template/tracking/fields";
import { rangesOf } from "../../template/tracking/marks";
import type { Tracker } from "../../template/tracking/tracker";
import { characterCount } from "../../text/native";
import { textIn } from "../buffers/cursors";

/** A run of whole lines that hold the template, and their text. */
interface Lines {
  first: number;
  last: number;
  text?: string;
}

interface Point {
  undoSize: number;
  checkpoint: Checkpoint;
  lines: Lines[];
}

export interface Timeline {
  /** Oldest first. Those after the one at `now` are for Redo. */
  points: Point[];
  now: number;
}

/** Older points are forgotten once all together would hold more marks than this. */
const MOST_MARKS = 100000;
const FEWEST_POINTS = 20;

function readLines(buffer: Buffer, { first, last }: Lines): string | undefined {
  if (last >= buffer.LinesNum()) return undefined;
  return textIn(buffer, { from: { X: 0, Y: first }, to: { X: characterCount(buffer.Line(last)), Y: last } });
}

function linesHolding(buffer: Buffer, { marks }: Tracker): Lines[] {
  const runs: Lines[] = [];
  for (const { from, to } of rangesOf(marks, isInstance)) {
    const previous = runs[runs.length - 1] as Lines | undefined;
    if (previous !== undefined && from.Y <= previous.last + 1) previous.last = to.Y;
    else runs.push({ first: from.Y, last: to.Y });
  }
  for (const run of runs) run.text = readLines(buffer, run);
  return runs;
}

export function undoSizeAt({ points, now }: Timeline): number | undefined {
  return points[now]?.undoSize;
}

/** Notes the present, in which the mirrors have been written. An edit since the last point ends Redo, as in Micro. */
export function addPoint(timeline: Timeline, buffer: Buffer, tracker: Tracker): void {
  const { points } = timeline;
  const undoSize = buffer.UndoStack.Size;
  if (undoSize !== undoSizeAt(timeline)) {
    while (points.length > timeline.now + 1) pop(points);
    const most = Math.max(MOST_MARKS / tracker.marks.all.length, FEWEST_POINTS);
    if (points.length > most) timeline.points = points.slice(Math.floor(points.length / 2));
    timeline.now = timeline.points.length;
  }
  timeline.points[timeline.now] = { undoSize, checkpoint: checkpointOf(tracker), lines: linesHolding(buffer, tracker) };
}

/** Takes the tracker to the point with this size of the undo stack. False if there is none. */
export function goTo(timeline: Timeline, buffer: Buffer, tracker: Tracker, undoSize: number): boolean {
  const index = timeline.points.findIndex((point) => point.undoSize === undoSize);
  if (index < 0) return false;
  timeline.now = index;
  returnTo(tracker, timeline.points[index].checkpoint, placeOf(buffer, buffer.GetCursors()[1]));
  return true;
}

export function hasSameText({ points, now }: Timeline, buffer: Buffer): boolean {
  return points[now].lines.every((run) => run.text !== undefined && readLines(buffer, run) === run.text);
}
