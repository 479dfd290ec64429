import * as config from "micro/config";
import type { Result } from "../result";
import { expandHome } from "../disk/path";
import type { Settings } from "../store/model/stash";
import { homeFolder } from "../system/host";

const consents = new LuaMap<string, boolean>();

/** Read anew for each command, so that `set` takes effect at once. */
export function readSettings(): Result<Settings> {
  const dir = config.GetGlobalOption("stash.dir");
  const historyLimit = config.GetGlobalOption("stash.history");
  if (typeof dir !== "string" || !(dir.startsWith("/") || dir.startsWith("~/"))) {
    return { error: "stash.dir must start with / or ~/: change it with set stash.dir" };
  }
  if (dir.startsWith("~") && !homeFolder().startsWith("/")) {
    return { error: "HOME is not set: set it, or set stash.dir to a path that starts with /" };
  }
  if (typeof historyLimit !== "number" || !(historyLimit >= 0) || historyLimit % 1 !== 0) {
    return { error: "stash.history must be a whole number from 0 up: change it with set stash.history" };
  }
  return { folder: expandHome(dir, homeFolder()), historyLimit, consents };
}
