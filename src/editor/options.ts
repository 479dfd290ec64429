// Reads the plugin's options. Nothing is cached, so that `set` takes effect at once.
import type { SharedBuffer } from "micro/buffer";
import * as config from "micro/config";
import type { Result, Status } from "../result";
import { isWindows } from "../system/host";
import { trim } from "../text/native";
import { split } from "../text/strings";

/** An option's value in a buffer. A buffer that was opened before Stash was turned on has only the global value. */
export function optionIn(buffer: SharedBuffer, option: string): unknown {
  return buffer.Settings[option] ?? config.GetGlobalOption(option);
}

/** Micro still runs a plugin's commands and bound functions after `set stash off`, so each of them has to check. */
export function checkIsOn(buffer: SharedBuffer): Status {
  if (isWindows()) return { failure: "Windows" };
  if (config.GetGlobalOption("stash") === false) return { failure: "plugin off" };
  return buffer.Settings.stash === false ? { failure: "plugin off in buffer" } : undefined;
}

/** Fails if Stash is off, or if `setlocal` has changed an option that can only be global. */
export function checkUsable(buffer: SharedBuffer): Status {
  const option = ["stash.dir", "stash.history"].find((name) => optionIn(buffer, name) !== config.GetGlobalOption(name));
  return checkIsOn(buffer) ?? (option === undefined ? undefined : { failure: "local option", option });
}

export function countOption(option: string): Result<number> {
  const value = config.GetGlobalOption(option);
  return typeof value === "number" && value >= 0 && value % 1 === 0 ? value : { failure: "not a count", option };
}

/** The comma-separated parts of an option, without empty ones. */
export function listOption(buffer: SharedBuffer, option: string): Result<string[]> {
  const value = optionIn(buffer, option);
  if (typeof value !== "string") return { failure: "not a list", option };
  if (value === "") return [];
  return split(value, ",")
    .map((part) => trim(part))
    .filter((part) => part !== "");
}

/** The name of a list option whose value ends in a comma. `set stash.sources a, b` without quotes keeps only `a,`. */
export function cutOption(buffer: SharedBuffer): string | undefined {
  return ["stash.sources", "stash.folders"].find((option) => tostring(optionIn(buffer, option)).endsWith(","));
}
