// Opens the stash that the options name.
import * as config from "micro/config";
import { isMissing } from "../disk/files";
import { expandHome } from "../disk/path";
import { OPTIONS } from "../options";
import { failed, type Result } from "../result";
import { openStash, type Stash } from "../store/model/stash";
import { homeFolder, host } from "../system/host";
import { countOption } from "./options";

/** The user's answers about files outside the stash. They last until Micro exits. */
const consents = new LuaMap<string, boolean>();

export function currentStash(): Result<Stash> {
  const dir = config.GetGlobalOption("stash.dir");
  if (typeof dir !== "string" || !(dir.startsWith("/") || dir.startsWith("~/"))) return { failure: "relative stash" };
  if (dir.startsWith("~") && !homeFolder().startsWith("/")) return { failure: "no home" };
  const historyLimit = countOption("stash.history");
  if (failed(historyLimit)) return historyLimit;
  const [folder, defaultFolder] = [expandHome(dir, homeFolder()), expandHome(OPTIONS.dir, homeFolder())];
  return openStash(host, { folder, defaultFolder, historyLimit, consents, openFiles: [] });
}

/** The stash's folder, if `stash.dir` names one that does not exist. That is more likely a typo than a new stash. */
export function missingStash({ fs, folder }: Stash): string | undefined {
  return config.GetGlobalOption("stash.dir") !== OPTIONS.dir && isMissing(fs, folder) ? folder : undefined;
}
