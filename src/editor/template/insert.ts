// Pastes a template at each cursor. That starts filling in, or nests the template in the stop that is being filled in.
import type { BufPane } from "micro";
import { failed, type Result, type Status } from "../../result";
import { newSession } from "../../template/tracking/session";
import type { ExpandedTemplate } from "../../template/tracking/tracker";
import { join } from "../../text/native";
import { moved, ORIGIN, type Position } from "../../text/position";
import { removeCursorsOnUndo, replaceAt, setCursors, type Place } from "../buffers/cursors";
import { announceEdit } from "../events/actions";
import { screenWidth } from "../panes/panes";
import { expandAt, type Use } from "./expand";
import { factsOf } from "./facts";
import { fillingOn, send } from "./filling";
import { startFilling } from "./keys";
import { progressText } from "./progress";

function hasStops({ expansions }: ExpandedTemplate): boolean {
  return expansions.some(({ stops }) => stops.some(({ number }) => number !== 0));
}

/** For a template without stops: puts a cursor at each `$0`, or after the text. No session is needed. */
function selectEnds(pane: BufPane, { expansions }: ExpandedTemplate, starts: Position[]): void {
  const ends = expansions.flatMap(({ stops }, index) =>
    stops.map(({ field }) => ({
      from: moved(field.from, ORIGIN, starts[index]),
      to: moved(field.to, ORIGIN, starts[index]),
    })),
  );
  setCursors(pane, ends);
  pane.Relocate();
}

function paste(pane: BufPane, places: Place[], template: ExpandedTemplate): Status {
  const before = fillingOn(pane);
  if (before !== undefined) {
    const isHere = before.buffer === pane.Buf;
    const answer = send(before, { kind: "will paste", template, places: isHere ? places : undefined });
    if (answer.kind === "continue" && answer.refusal !== undefined) return answer.refusal;
  }
  const [texts, undoSize] = [template.expansions.map(({ text }) => text), pane.Buf.UndoStack.Size];
  const starts = replaceAt(pane, places, texts);
  const outer = fillingOn(pane);
  if (!hasStops(template)) selectEnds(pane, template, starts);
  else if (outer !== undefined) send(outer, { kind: "pasted", template, starts });
  else send(startFilling(pane, newSession(factsOf(pane.Buf), template, starts)), { kind: "started" });
  removeCursorsOnUndo(pane, places.length, undoSize);
  return undefined;
}

/** Returns the end of the message, such as `: stop 1 of 3`. Warnings and an entry's `losses` displace its hint. */
export function insertTemplate(
  pane: BufPane,
  places: Place[],
  body: string,
  use: Use = {},
  losses: string[] = [],
): Result<string> {
  const expanded = expandAt(pane.Buf, places, body, use);
  if (failed(expanded)) return expanded;
  const refusal = paste(pane, places, expanded);
  if (refusal !== undefined) return refusal;
  announceEdit(pane);
  const warning = join([""].concat(expanded.warnings, losses), "; ");
  const progress = hasStops(expanded) ? fillingOn(pane)?.progress : undefined;
  if (progress === undefined) return warning;
  const hint = warning === "" ? "; Tab moves on, Esc ends" : "";
  return `: ${progressText("stop", progress, screenWidth() / 2, hint)}${warning}`;
}
