import * as config from "micro/config";
import { toArray } from "../system/slice";
import { replaceAll, trim } from "../text/native";
import { before } from "../text/strings";

/** The filetypes of Micro's syntax files and of the user's. A file's name is often not its filetype. */
export function knownFiletypes(): LuaSet<string> {
  const filetypes = new LuaSet<string>();
  filetypes.add("unknown");
  for (const name of toArray(config.ListRuntimeFiles(config.RTSyntax))) {
    const syntax = `\n${config.ReadRuntimeFile(config.RTSyntax, name)}`;
    const key = "\nfiletype:";
    const start = syntax.indexOf(key);
    if (start < 0) continue;
    const filetype = before(syntax.slice(start + key.length), "\n");
    filetypes.add(trim(replaceAll(replaceAll(filetype, '"', ""), "'", "")));
  }
  return filetypes;
}
