// The filetypes that Micro knows, read from its syntax files.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import type { Pause } from "../../pause";
import { toArray } from "../../system/slice";
import { replaceAll, trim } from "../../text/native";

const KEY = "filetype:";

/** Ends the filetype of a template's working copy, such as `go-template`. */
export const TEMPLATE_SUFFIX = "-template";

let known: { filetypes: LuaSet<string>; files: LuaMap<string, string> } | undefined;

function filetypeOf(syntax: string): string | undefined {
  const key = syntax.startsWith(KEY) ? 0 : syntax.indexOf(`\n${KEY}`) + 1;
  if (key === 0 && !syntax.startsWith(KEY)) return undefined;
  const end = syntax.indexOf("\n", key);
  const value = syntax.slice(key + KEY.length, end < 0 ? syntax.length : end);
  return trim(replaceAll(replaceAll(value, '"', ""), "'", ""));
}

/**
 * Reads every syntax file, since a file's name often differs from its filetype. The user's files come first, and win.
 */
function readAll(pause?: Pause): NonNullable<typeof known> {
  const found = { filetypes: new LuaSet<string>(), files: new LuaMap<string, string>() };
  found.filetypes.add("unknown");
  for (const name of toArray(config.ListRuntimeFiles(config.RTSyntax))) {
    const filetype = filetypeOf(config.ReadRuntimeFile(config.RTSyntax, name)) ?? "unknown";
    found.filetypes.add(filetype);
    found.files.set(filetype, found.files.get(filetype) ?? name);
    pause?.();
  }
  return found;
}

/** A buffer's filetype, without the suffix of a template's working copy: `go` for `go-template`. */
export function languageOf(buffer: Buffer): string {
  const filetype = buffer.FileType();
  return filetype.endsWith(TEMPLATE_SUFFIX) ? filetype.slice(0, -TEMPLATE_SUFFIX.length) : filetype;
}

/** The filetypes of Micro's syntax files and of the user's. */
export function knownFiletypes(pause?: Pause): LuaSet<string> {
  return (known ??= readAll(pause)).filetypes;
}

/** The text of a filetype's syntax file. */
export function syntaxOf(filetype: string): string | undefined {
  const name = (known ??= readAll()).files.get(filetype);
  return name === undefined ? undefined : config.ReadRuntimeFile(config.RTSyntax, name);
}
