// How work ends. Every call from Micro into the plugin passes through here, since an error would end the editor.
import * as micro from "micro";
import { failed, type Failure } from "../result";
import { visible } from "../text/display";
import { releaseMemory } from "./memory";

/** A message, a refusal, or nothing to say. */
export type Outcome = string | Failure | undefined;

export function report(outcome: Outcome): void {
  if (failed(outcome)) micro.InfoBar().Error(visible(outcome.error));
  else if (outcome !== undefined) micro.InfoBar().Message(visible(outcome));
}

/** A panic in Go names no Lua line, so it gets the first from the traceback. */
function located(error: unknown): string {
  const message = tostring(error);
  const place = "[%w.-]+:%d+:";
  if (string.match(message, `^${place}`)[0] !== undefined) return message;
  return `${string.match(debug.traceback("", 2), place)[0] ?? ""} ${message}`;
}

export function bug(error: string): Failure {
  return { error: `Stash has a bug: ${error}` };
}

/** The action's value, or undefined after an unexpected error. */
export function guarded<T>(action: () => T): T | undefined {
  let value: T | undefined;
  const [succeeded, error] = xpcall(() => {
    value = action();
  }, located);
  if (!succeeded) report(bug(error));
  return value;
}

export function perform(action: () => Outcome): void {
  guarded(() => {
    report(action());
  });
  releaseMemory();
}
