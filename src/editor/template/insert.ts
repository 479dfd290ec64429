// Pasting a template: an instance for each cursor, which either starts filling in or joins the one that is under way.
import type { BufPane } from "micro";
import { failed, type Result, type Status } from "../../result";
import { noteChange, type Stop } from "../../template/tracking/fields";
import { checkRoom, hostsOf, nest } from "../../template/tracking/nesting";
import { track } from "../../template/tracking/tracker";
import { join } from "../../text/native";
import { moved, ORIGIN } from "../../text/position";
import { replaceAt, setCursors, type Place } from "../buffers/cursors";
import { asOneUndo } from "../buffers/undo";
import { announceEdit } from "../events/actions";
import { screenWidth } from "../panes/panes";
import { documentOf } from "./document";
import { expandAt, type Expanded, type Use } from "./expand";
import { abandon, catchUp, fillingOn, isOver, newFilling, selectCurrent, update, type Filling } from "./filling";
import { listenToKeys } from "./keys";
import { progressText } from "./progress";

function textsOf({ expansions }: Expanded): string[] {
  return expansions.map((expansion) => expansion.text);
}

function hasStops({ expansions }: Expanded): boolean {
  return expansions.some(({ stops }) => stops.some(({ number }) => number !== 0));
}

/** A template without stops is only text, and places for the cursors. */
function pasteWithoutStops(pane: BufPane, places: Place[], expanded: Expanded): void {
  const starts = replaceAt(pane, places, textsOf(expanded));
  const ends = expanded.expansions.flatMap(({ stops }, index) =>
    stops.map(({ field }) => ({
      from: moved(field.from, ORIGIN, starts[index]),
      to: moved(field.to, ORIGIN, starts[index]),
    })),
  );
  setCursors(pane, ends);
  pane.Relocate();
}

function checkAll({ tracker }: Filling, hosts: Stop[], { expansions, sourceBytes }: Expanded): Status {
  return hosts.reduce<Status>(
    (failure, host, index) => failure ?? checkRoom(tracker, host, expansions[index], sourceBytes),
    undefined,
  );
}

/** Gives the filling that the template starts or joins, unless it has no stops. */
function paste(pane: BufPane, places: Place[], expanded: Expanded): Result<Filling | undefined> {
  const outer = fillingOn(pane);
  const hosts = outer?.buffer === pane.Buf && catchUp(outer) ? hostsOf(outer.tracker, places) : undefined;
  const refusal = outer === undefined || hosts === undefined ? undefined : checkAll(outer, hosts, expanded);
  if (refusal !== undefined) return refusal;
  // Its transformed mirrors are up to date, as no cursor is in a stop. Writing now would move the places.
  if (outer !== undefined && hosts === undefined) abandon(outer);

  if (!hasStops(expanded)) {
    pasteWithoutStops(pane, places, expanded);
    if (outer !== undefined) update(outer, "typing");
    return undefined;
  }
  const { expansions, sourceBytes, allowance } = expanded;
  const starts = replaceAt(pane, places, textsOf(expanded));
  let filling = outer;
  if (filling !== undefined && hosts !== undefined && catchUp(filling)) {
    nest(filling.tracker, hosts[0], expansions, starts, sourceBytes, allowance);
    // An empty template makes no edit, and the timeline must have its stops all the same.
    noteChange(hosts[0].field);
  } else {
    filling = newFilling(pane, track(expansions, starts, sourceBytes, documentOf(pane.Buf), allowance), listenToKeys);
  }
  update(filling, "typing");
  if (!isOver(filling)) selectCurrent(filling);
  return filling;
}

/** Returns what the message should add. */
export function insertTemplate(pane: BufPane, places: Place[], body: string, use: Use = {}): Result<string> {
  const expanded = expandAt(pane.Buf, places, body, use);
  if (failed(expanded)) return expanded;
  const filling = asOneUndo(pane.Buf, () => paste(pane, places, expanded));
  if (failed(filling)) return filling;
  announceEdit(pane);
  const warning = join([""].concat(expanded.warnings), "; ");
  if (filling === undefined || isOver(filling)) return warning;
  const progress = progressText(filling.tracker, screenWidth() / 2, warning === "" ? "; Tab moves on, Esc ends" : "");
  return `: stop ${progress}${warning}`;
}
