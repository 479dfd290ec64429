// Writes what the mirrors owe their stops. A mirror only ever replaces text that it wrote itself.
import type { Result, Status } from "../../result";
import { replaceAll } from "../../text/native";
import { endOf, ORIGIN, type Position } from "../../text/position";
import { indented, unindented } from "../text/indent";
import type { Transform } from "../text/syntax";
import { applyTransform, type Budget } from "../text/transform";
import { holdsNoField, isLive, noteChange, type Field, type Mark, type Stop } from "./fields";
import { rangeOf, resize, windowOf } from "./marks";
import { textOfField, type Tracker } from "./tracker";

/** The current stop's transformed mirrors wait while one is typing. It is itself transformed only on leaving. */
export type Moment = "typing" | "saving" | "leaving";

/** How one text becomes another. The mirrors of a stop share one, so it is worked out once. */
interface Rewrite {
  old: string;
  text: string;
  /** What is added after the old text, if that stays. */
  appended?: string;
  extent: Position;
}

function rewriteOf(old: string, text: string): Rewrite {
  const appended = string.sub(text, 1, old.length) === old ? string.sub(text, old.length + 1) : undefined;
  return { old, text, appended, extent: endOf(ORIGIN, text) };
}

function write(tracker: Tracker, field: Field, { old, text, appended, extent }: Rewrite): void {
  const { document, marks } = tracker;
  const range = rangeOf(marks, field);
  if (appended !== undefined) {
    document.replace({ from: range.to, to: range.to }, appended);
  } else if (document.read(range) === old) {
    document.replace(range, text);
  } else {
    field.isDropped = true;
    return;
  }
  field.text = text;
  resize(marks, field, extent);
  if (field.parent?.parent !== undefined) noteChange(field.parent);
}

/** Replaces a stop's own text, unless a template was pasted into it. */
export function rewriteStop(tracker: Tracker, { field }: Stop, text: string): void {
  if (holdsNoField(field)) write(tracker, field, rewriteOf(textOfField(tracker, field), text));
}

function transformed(budget: Budget, { indentation }: Stop, transform: Transform, text: string): Result<string> {
  const result = applyTransform(transform, unindented(text, indentation), budget);
  return typeof result === "string" ? indented(result, indentation) : result;
}

function withoutBlanks(text: string): string {
  return replaceAll(replaceAll(text, " ", ""), "\t", "");
}

/** A mirror that something else has changed goes on only if it lost no more than blanks, or changed as its stop did. */
function checkDisturbed(tracker: Tracker, mirror: Field, stopText: string): void {
  const { text: written = "" } = mirror;
  const text = textOfField(tracker, mirror);
  const isTrimmed = text.length <= written.length && withoutBlanks(text) === withoutBlanks(written);
  if (isTrimmed || text === stopText) mirror.text = text;
  else mirror.isDropped = true;
  mirror.isDisturbed = undefined;
}

function updateStop(tracker: Tracker, stop: Stop, moment: Moment, budget: Budget): Status {
  const own = stop.field.transform;
  if (stop.mirrors.length === 0 && own === undefined) return undefined;
  const text = textOfField(tracker, stop.field);
  if (text.length * stop.timesShown > stop.allowance.bytes) return budget.tooLarge;
  let change: Rewrite | undefined;
  for (const mirror of stop.mirrors) {
    if (mirror.isDisturbed !== undefined) checkDisturbed(tracker, mirror, text);
    if (!isLive(mirror)) continue;
    const { transform, text: old = "" } = mirror;
    if (transform !== undefined && moment === "typing") {
      stop.due = "transformed";
      continue;
    }
    const shown = transform === undefined ? text : transformed(budget, stop, transform, text);
    if (typeof shown !== "string") return shown;
    if (old === shown) continue;
    if (transform !== undefined && (budget.bytes -= shown.length) < 0) return budget.tooLarge;
    if (change?.old !== old || change.text !== shown) change = rewriteOf(old, shown);
    write(tracker, mirror, change);
  }
  // A stop that only occurs transformed is edited there, and then transformed where it stands.
  if (own !== undefined && moment !== "leaving") stop.due = "transformed";
  if (own === undefined || moment !== "leaving") return undefined;
  const shown = transformed(budget, stop, own, text);
  if (typeof shown !== "string") return shown;
  rewriteStop(tracker, stop, shown);
  return undefined;
}

export function updateMirrors(tracker: Tracker, moment: Moment): Status {
  const budgets = new LuaMap<Budget, Budget>();
  for (const stop of tracker.stops) {
    const own = stop.visit === tracker.current ? moment : "leaving";
    if (stop.due === undefined || (stop.due === "transformed" && own === "typing")) continue;
    stop.due = undefined;
    const budget = budgets.get(stop.allowance) ?? { ...stop.allowance };
    budgets.set(stop.allowance, budget);
    const failure = isLive(stop.field) ? updateStop(tracker, stop, own, budget) : undefined;
    if (failure !== undefined) return failure;
  }
  return undefined;
}

export function hasMirrorsDue({ stops }: Tracker): boolean {
  return stops.some(({ due }) => due !== undefined);
}

/** The mark that a cursor should stay with while mirrors change beside it, if it is at one. */
export function anchorAt({ marks, current }: Tracker, position: Position): Mark | undefined {
  const { first, last } = windowOf(marks, { from: position, to: position });
  for (let index = last - 1; index >= first; index--) {
    if (marks.all[index].field.stop?.visit === current) return marks.all[index];
  }
  return first < last ? marks.all[first] : undefined;
}
