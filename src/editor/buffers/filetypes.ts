import * as config from "micro/config";
import { toArray } from "../../system/slice";
import { replaceAll, trim } from "../../text/native";

const KEY = "filetype:";

let filetypes: LuaSet<string> | undefined;

function filetypeOf(syntax: string): string | undefined {
  const key = syntax.startsWith(KEY) ? 0 : syntax.indexOf(`\n${KEY}`) + 1;
  if (key === 0 && !syntax.startsWith(KEY)) return undefined;
  const end = syntax.indexOf("\n", key);
  const value = syntax.slice(key + KEY.length, end < 0 ? syntax.length : end);
  return trim(replaceAll(replaceAll(value, '"', ""), "'", ""));
}

/** The filetypes of Micro's syntax files and of the user's. A file's name is often not its filetype. */
export function knownFiletypes(): LuaSet<string> {
  if (filetypes !== undefined) return filetypes;
  filetypes = new LuaSet();
  filetypes.add("unknown");
  for (const name of toArray(config.ListRuntimeFiles(config.RTSyntax))) {
    filetypes.add(filetypeOf(config.ReadRuntimeFile(config.RTSyntax, name)) ?? "unknown");
  }
  return filetypes;
}
