// Shows messages and catches errors. Every call from Micro into Stash goes through `guarded`, since an uncaught error
// would end the editor.
import * as micro from "micro";
import { failed, type Failure } from "../result";
import { homeFolder } from "../system/host";
import { visible } from "../text/display";
import { messageOf } from "../wording";
import { releaseMemory } from "./memory";

/** How a command ends: with a message, with a failure, or with nothing to say. */
export type Outcome = string | Failure | undefined;

export function worded(failure: Failure): string {
  return messageOf(failure, homeFolder());
}

export function report(outcome: Outcome): void {
  if (failed(outcome)) micro.InfoBar().Error(visible(worded(outcome)));
  else if (outcome !== undefined) micro.InfoBar().Message(visible(outcome));
}

/** An error's message with its module and line. A Go panic has neither, so they are taken from the traceback. */
function located(error: unknown): string {
  const message = tostring(error);
  const place = "[%w.-]+:%d+:";
  if (string.match(message, `^${place}`)[0] !== undefined) return message;
  return `${string.match(debug.traceback("", 2), place)[0] ?? ""} ${message}`;
}

export function bug(error: string): Failure {
  return { failure: "bug", detail: error };
}

/** Wording a message loads other modules. If the error is in one of those, it is shown as it is. */
function reportBug(error: string): void {
  const [isReported] = xpcall(() => {
    report(bug(error));
  }, tostring);
  if (!isReported) micro.InfoBar().Error(`Stash: ${error}`);
}

/** Returns the action's value. If the action throws, this shows the error as a bug and returns undefined. */
export function guarded<T>(action: () => T): T | undefined {
  const result: { value?: T } = {};
  const [succeeded, error] = xpcall(() => {
    result.value = action();
  }, located);
  if (!succeeded) reportBug(error);
  return result.value;
}

/** Runs a command, or the callback of its prompt, and shows the outcome. */
export function perform(action: () => Outcome): void {
  guarded(() => {
    report(action());
  });
  releaseMemory();
}
