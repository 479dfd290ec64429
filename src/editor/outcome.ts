// How work ends. Every call from Micro into the plugin passes through here, since an error would end the editor.
import * as micro from "micro";
import { failed, type Failure } from "../result";
import { homeFolder } from "../system/host";
import { visible } from "../text/display";
import { messageOf } from "../wording";
import { releaseMemory } from "./memory";

/** A message, a refusal, or nothing to say. */
export type Outcome = string | Failure | undefined;

export function worded(failure: Failure): string {
  return messageOf(failure, homeFolder());
}

export function report(outcome: Outcome): void {
  if (failed(outcome)) micro.InfoBar().Error(visible(worded(outcome)));
  else if (outcome !== undefined) micro.InfoBar().Message(visible(outcome));
}

/** An error with its module and line. A panic in Go names neither, so it gets the first from the traceback. */
function located(error: unknown): string {
  const message = tostring(error);
  const place = "[%w.-]+:%d+:";
  if (string.match(message, `^${place}`)[0] !== undefined) return message;
  return `${string.match(debug.traceback("", 2), place)[0] ?? ""} ${message}`;
}

export function bug(error: string): Failure {
  return { failure: "bug", detail: error };
}

/** The action's value, or undefined after an unexpected error. */
export function guarded<T>(action: () => T): T | undefined {
  const result: { value?: T } = {};
  const [succeeded, error] = xpcall(() => {
    result.value = action();
  }, located);
  if (!succeeded) report(bug(error));
  return result.value;
}

/** Runs a command or the answer to its question, and shows how it ended. */
export function perform(action: () => Outcome): void {
  guarded(() => {
    report(action());
  });
  releaseMemory();
}
