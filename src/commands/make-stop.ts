// `t>` makes the selection in a working copy a stop, and a plain text a template.
import type { BufPane } from "micro";
import { placesIn, positionOf, replaceAt, setCursors, textIn, wholeText } from "../editor/buffers/cursors";
import { announceEdit } from "../editor/events/actions";
import type { Outcome } from "../editor/outcome";
import { isWorkingCopy } from "../editor/working-copy/watch";
import { failed } from "../result";
import { regexes } from "../system/regex";
import { FULL_ALLOWANCE } from "../template/text/limits";
import { makeStop } from "../template/text/make-stop";
import { endOf, ORIGIN, type Position } from "../text/position";
import { plural } from "../text/strings";

const ACTION = "make a stop";

export function run(pane: BufPane, argument: string): Outcome {
  const { Buf: buffer } = pane;
  if (!isWorkingCopy(buffer) || argument !== "") return { failure: "not a working copy" };
  if (buffer.Type.Readonly) return { failure: "read-only buffer", action: ACTION };
  const places = placesIn(buffer);
  const offsetOf = (position: Position): number => textIn(buffer, { from: ORIGIN, to: position }).length;
  const selections = places.map(({ from, to }) => ({ start: offsetOf(from), end: offsetOf(to) }));
  const made = makeStop(wholeText(buffer), selections, { ...FULL_ALLOWANCE, regexes });
  if (failed(made)) return { failure: "cannot", action: ACTION, reason: made };
  replaceAt(pane, [{ ...places[0], from: ORIGIN, to: positionOf(buffer.End()) }], [made.text]);
  const caret = endOf(ORIGIN, made.text.slice(0, made.cursor));
  setCursors(pane, [{ from: caret, to: caret }]);
  pane.Relocate();
  announceEdit(pane);
  return `Made stop ${made.number}, with ${plural(made.mirrors, "mirror")}: Ctrl-S saves`;
}
