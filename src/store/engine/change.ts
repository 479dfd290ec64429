// Runs a plan: under the lock, and only if the user allows what it does outside the stash.
import { failed, type Result, type Status } from "../../result";
import { apply, pathsOf } from "./apply";
import { isMissing } from "../../disk/files";
import { lock } from "./lock";
import { isInside } from "../../disk/path";
import { inspect, type Snippet } from "../model/snippet";
import { isOutside, type Stash } from "../model/stash";
import type { Step } from "./steps";

export interface Plan<T> {
  value: T;
  steps: Step[];
  /** Real paths whose text the change opens, or copies into the stash. */
  sources?: string[];
}

/** @noSelf */
type Planner<T> = (snippet: Snippet) => Result<Plan<T>>;

export interface Attempt<T> {
  /** What the plan promised, even if it could not be carried out. */
  value: T;
  failure: Status;
}

/** The paths of a step that are not the plugin's own files. A copy is none, even if its link leads among them. */
function usersPaths({ privateRoot }: Stash, step: Step): string[] {
  return pathsOf(step).filter((path) => step.kind === "write copy" || !isInside(path, privateRoot));
}

function checkConsent(stash: Stash, { steps, sources = [] }: Plan<unknown>): Status {
  const changed = steps.flatMap((step) => usersPaths(stash, step));
  for (const path of [...sources, ...changed]) {
    if (!isOutside(stash, path)) continue;
    const allowed = stash.consents.get(path);
    if (allowed === undefined) return { error: "outside the stash", path, needsConsent: path };
    if (!allowed) return { error: "you said no to a file outside the stash", path };
  }
  return undefined;
}

function prepare<T>(stash: Stash, name: string, planner: Planner<T>): Result<Plan<T> & Attempt<T>> {
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet;
  const plan = planner(snippet);
  if (failed(plan)) return plan;
  const blocked = plan.steps.length > 0 ? snippet.privateFiles.blocked : undefined;
  return { ...plan, failure: blocked ?? checkConsent(stash, plan) };
}

function wasEverWritten({ fs, privateRoot }: Stash): boolean {
  return !isMissing(fs, privateRoot);
}

export function attempt<T>(stash: Stash, name: string, planner: Planner<T>): Result<Attempt<T>> {
  // Locking creates `.private/`, which a refusal must not. While that is missing, no Micro is writing.
  if (!wasEverWritten(stash)) {
    const trial = prepare(stash, name, planner);
    const writes = !failed(trial) && trial.failure === undefined && trial.steps.length > 0;
    if (!writes && !wasEverWritten(stash)) return trial;
  }
  const held = lock(stash);
  const plan = prepare(stash, name, planner);
  if (!failed(plan) && plan.steps.length > 0) {
    if (failed(held)) plan.failure = held;
    else plan.failure ??= apply(stash, held.temporary, plan.steps);
  }
  if (!failed(held)) held.release();
  return plan;
}

export function change<T>(stash: Stash, name: string, planner: Planner<T>): Result<T> {
  const result = attempt(stash, name, planner);
  return failed(result) ? result : (result.failure ?? result.value);
}
