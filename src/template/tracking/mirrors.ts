// Works out the new text of each mirror whose stop has changed. Stash only ever replaces mirror text that it wrote
// itself.
import type { Result, Status } from "../../result";
import { indented, unindented } from "../text/indent";
import type { Transform } from "../text/syntax";
import { applyTransform, type Budget } from "../text/transform";
import { holdsNoField, isLive, noteChange, type Field, type Stop } from "./fields";
import { textOfField, type Tracker } from "./tracker";
import { rewriteOf, textAfter, type Rewrite, type Rewrites } from "./writes";

/**
 * When mirrors are updated. While "typing", the current stop's transformed mirrors wait, and "saving" updates them too.
 * A stop that is itself a transform, as in a lone `${1/a/b/}`, is transformed only on "leaving" it.
 */
export type Moment = "typing" | "saving" | "leaving";

function rewriteMirror(tracker: Tracker, rewrites: Rewrites, mirror: Field, rewrite: Rewrite): void {
  if (rewrite.appended === undefined && textOfField(tracker, mirror) !== rewrite.old) {
    mirror.state.isDropped = true;
    return;
  }
  rewrites.set(mirror, rewrite);
  noteChange(mirror.parent);
}

/** Replaces the text of the stop itself, unless it contains other fields. */
export function rewriteStop(tracker: Tracker, rewrites: Rewrites, { field }: Stop, text: string): void {
  const old = textOfField(tracker, field);
  if (!holdsNoField(field) || old === text) return;
  rewrites.set(field, rewriteOf(old, text));
  noteChange(field.parent);
}

function transformed(budget: Budget, { indentation }: Stop, transform: Transform, text: string): Result<string> {
  const result = applyTransform(transform, unindented(text, indentation), budget);
  return typeof result === "string" ? indented(result, indentation) : result;
}

function updateStop(tracker: Tracker, rewrites: Rewrites, stop: Stop, moment: Moment, budget: Budget): Status {
  const stopTransform = stop.field.transform;
  if (stop.mirrors.length === 0 && stopTransform === undefined) return undefined;
  const text = textAfter(tracker, rewrites, stop.field);
  if (text.length * stop.timesShown > stop.allowance.bytes) return budget.tooLarge;
  let change: Rewrite | undefined;
  for (const mirror of stop.mirrors) {
    if (!isLive(mirror)) continue;
    const { transform, text: old = "" } = mirror;
    if (transform !== undefined && moment === "typing") {
      stop.field.state.isDue = true;
      continue;
    }
    const shown = transform === undefined ? text : transformed(budget, stop, transform, text);
    if (typeof shown !== "string") return shown;
    if (old === shown) continue;
    if (transform !== undefined && (budget.bytes -= shown.length) < 0) return budget.tooLarge;
    if (change?.old !== old || change.text !== shown) change = rewriteOf(old, shown);
    rewriteMirror(tracker, rewrites, mirror, change);
  }
  // If a stop has no plain occurrence, the user types into the transformed one, and it is transformed in place on
  // leaving.
  if (stopTransform !== undefined && moment !== "leaving") stop.field.state.isDue = true;
  if (stopTransform === undefined || moment !== "leaving") return undefined;
  const shown = transformed(budget, stop, stopTransform, text);
  if (typeof shown !== "string") return shown;
  rewriteStop(tracker, rewrites, stop, shown);
  return undefined;
}

/** Adds the mirrors' new texts to `rewrites`. */
export function updateMirrors(tracker: Tracker, rewrites: Rewrites, moment: Moment): Status {
  const budgets = new LuaMap<Budget, Budget>();
  for (const stop of tracker.stops) {
    if (stop.field.state.isDue === undefined || !isLive(stop.field)) continue;
    stop.field.state.isDue = undefined;
    const budget = budgets.get(stop.allowance) ?? { ...stop.allowance };
    budgets.set(stop.allowance, budget);
    const failure = updateStop(tracker, rewrites, stop, stop.visit === tracker.current ? moment : "leaving", budget);
    if (failure !== undefined) return failure;
  }
  return undefined;
}
