// The plugin's options. They are read anew at each use, so that `set` takes effect at once.
import type { SharedBuffer } from "micro/buffer";
import * as config from "micro/config";
import type { Result, Status } from "../result";
import { isWindows } from "../system/host";
import { trim } from "../text/native";
import { split } from "../text/strings";

/** A buffer's own value. One that was opened before the plugin was turned on has none. */
export function optionIn(buffer: SharedBuffer, option: string): unknown {
  return buffer.Settings[option] ?? config.GetGlobalOption(option);
}

/** Micro keeps running a plugin's commands and bound functions while it is off, so each has to ask. */
export function checkIsOn(buffer: SharedBuffer): Status {
  if (isWindows()) return { failure: "Windows" };
  if (config.GetGlobalOption("stash") === false) return { failure: "plugin off" };
  return buffer.Settings.stash === false ? { failure: "plugin off in buffer" } : undefined;
}

/** Why the stash cannot be used from this buffer, if so. */
export function checkUsable(buffer: SharedBuffer): Status {
  const option = ["stash.dir", "stash.history"].find((name) => optionIn(buffer, name) !== config.GetGlobalOption(name));
  return checkIsOn(buffer) ?? (option === undefined ? undefined : { failure: "local option", option });
}

export function countOption(option: string): Result<number> {
  const value = config.GetGlobalOption(option);
  return typeof value === "number" && value >= 0 && value % 1 === 0 ? value : { failure: "not a count", option };
}

/** The parts between an option's commas, without empty ones. */
export function listOption(buffer: SharedBuffer, option: string): Result<string[]> {
  const value = optionIn(buffer, option);
  if (typeof value !== "string") return { failure: "not a list", option };
  if (value === "") return [];
  return split(value, ",")
    .map((part) => trim(part))
    .filter((part) => part !== "");
}

/** A list option that looks cut short: `set` keeps only the first word of its value. */
export function cutOption(buffer: SharedBuffer): string | undefined {
  return ["stash.sources", "stash.folders"].find((option) => tostring(optionIn(buffer, option)).endsWith(","));
}
