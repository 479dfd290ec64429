// The plugin's options. They are read anew at each use, so that `set` takes effect at once.
import type { SharedBuffer } from "micro/buffer";
import * as config from "micro/config";
import { expandHome } from "../disk/path";
import { failed, type Result, type Status } from "../result";
import { openStash, type Stash } from "../store/model/stash";
import { homeFolder, host, isWindows } from "../system/host";
import { trim } from "../text/native";
import { split } from "../text/strings";

const consents = new LuaMap<string, boolean>();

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

export function currentStash(): Result<Stash> {
  const dir = config.GetGlobalOption("stash.dir");
  if (typeof dir !== "string" || !(dir.startsWith("/") || dir.startsWith("~/"))) return { failure: "relative stash" };
  if (dir.startsWith("~") && !homeFolder().startsWith("/")) return { failure: "no home" };
  const historyLimit = countOption("stash.history");
  if (failed(historyLimit)) return historyLimit;
  return openStash(host, { folder: expandHome(dir, homeFolder()), historyLimit, consents, openFiles: [] });
}
