// The plugin's options. They are read anew at each use, so that `set` takes effect at once.
import type { Buffer, SharedBuffer } from "micro/buffer";
import * as config from "micro/config";
import { isMissing } from "../disk/files";
import { expandHome, parentOf } from "../disk/path";
import type { Library } from "../library/library";
import { scopeOf } from "../library/scope";
import { OPTIONS } from "../options";
import { failed, type Result, type Status } from "../result";
import { openStash, type Stash } from "../store/model/stash";
import { currentFolder, homeFolder, host, isWindows } from "../system/host";
import { matches } from "../system/regex";
import { trim } from "../text/native";
import { afterLast, split } from "../text/strings";
import { knownFiletypes, languageOf } from "./buffers/filetypes";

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
function listOption(buffer: SharedBuffer, option: string): Result<string[]> {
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
  const [folder, defaultFolder] = [expandHome(dir, homeFolder()), expandHome(OPTIONS.dir, homeFolder())];
  return openStash(host, { folder, defaultFolder, historyLimit, consents, openFiles: [] });
}

/** The stash's folder, if the user has chosen one that does not exist: that is more likely a typo than a new stash. */
export function missingStash({ fs, folder }: Stash): string | undefined {
  return config.GetGlobalOption("stash.dir") !== OPTIONS.dir && isMissing(fs, folder) ? folder : undefined;
}

/** A list option that looks cut short: `set` keeps only the first word of its value. */
export function cutOption(buffer: SharedBuffer): string | undefined {
  return ["stash.sources", "stash.folders"].find((option) => tostring(optionIn(buffer, option)).endsWith(","));
}

export function libraryOf(buffer: Buffer, stash: Stash): Result<Library> {
  const folders = listOption(buffer, "stash.folders");
  if (failed(folders)) return folders;
  const sources = listOption(buffer, "stash.sources");
  if (failed(sources)) return sources;
  const path = buffer.Path === "" ? "" : buffer.AbsPath;
  const scope = scopeOf(folders, languageOf(buffer), afterLast(path, "/"));
  if (failed(scope)) return scope;
  const start = path === "" ? currentFolder() : parentOf(path);
  const projectStart = optionIn(buffer, "stash.project") === false ? undefined : start;
  return { stash, scope, sources, projectStart, path, home: homeFolder(), filetypes: () => knownFiletypes(), matches };
}
