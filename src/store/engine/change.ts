// The one way to change a snippet: inspect it, plan the steps, check them and apply them, all under the lock.
import { isMissing } from "../../disk/files";
import { failed, type Result, type Status } from "../../result";
import { inspect, inspectToRead, type Snippet } from "../model/snippet";
import { spelledAsOnDisk } from "../model/spelling";
import type { OpenFile, Stash } from "../model/stash";
import { apply } from "./apply";
import { checkConsent } from "./consent";
import { withLock } from "./lock";
import { isSamePath, touchedFiles } from "./open-copies";
import type { Plan } from "./plan";

/** @noSelf */
type Planner<T> = (snippet: Snippet) => Result<Plan<T>>;

export interface Attempt<T> {
  /** The plan's result. It is valid even if `problem` says that the steps could not be carried out. */
  value: T;
  problem: Status;
}

interface CheckedPlan<T> extends Plan<T>, Attempt<T> {
  touched: OpenFile[];
}

function prepare<T>(stash: Stash, name: string, planner: Planner<T>, look: typeof inspect): Result<CheckedPlan<T>> {
  const snippet = look(stash, spelledAsOnDisk(stash, name));
  if (failed(snippet)) return snippet;
  const plan = planner(snippet);
  if (failed(plan)) return plan;
  const touched = touchedFiles(stash, snippet, plan);
  const unsaved = plan.panes === "sync" ? undefined : touched.find((file) => file.isModified);
  if (unsaved !== undefined) {
    const isOldName = isSamePath(stash.fs, unsaved.real, snippet.working.real);
    return { failure: "unsaved changes", name: isOldName ? name : (plan.newName ?? name) };
  }
  const blocked = plan.steps.length > 0 ? snippet.privateFiles.blocked : undefined;
  return { ...plan, touched, problem: blocked ?? checkConsent(stash, plan) };
}

function wasEverWritten({ fs, privateRoot }: Stash): boolean {
  return !isMissing(fs, privateRoot);
}

/** Like `change`, for a caller that can use the plan's value even if the stash cannot be written. */
export function attempt<T>(stash: Stash, name: string, planner: Planner<T>, look = inspectToRead): Result<Attempt<T>> {
  // Locking creates `.private/`, and a refused command must create nothing. While that folder is missing no Micro is
  // writing, so the plan can be tried without the lock.
  if (!wasEverWritten(stash)) {
    const trial = prepare(stash, name, planner, look);
    const writes = !failed(trial) && trial.problem === undefined && trial.steps.length > 0;
    if (!writes && !wasEverWritten(stash)) return trial;
  }
  return withLock(stash, (writer) => {
    const plan = prepare(stash, name, planner, look);
    if (failed(plan) || plan.steps.length === 0) return plan;
    plan.problem = failed(writer) ? writer : (plan.problem ?? apply(stash, writer, plan.steps));
    const closes = plan.panes === undefined && plan.problem === undefined;
    for (const file of plan.touched) file.due = closes ? "close" : "reload";
    return plan;
  });
}

export function change<T>(stash: Stash, name: string, planner: Planner<T>): Result<T> {
  const result = attempt(stash, name, planner, inspect);
  return failed(result) ? result : (result.problem ?? result.value);
}
