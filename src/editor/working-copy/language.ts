// A working copy is highlighted and indented as its language. A template is no code of that language, so it gets a
// filetype of its own with the same colours: formatters and linters go by the filetype.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import { resolve } from "../../disk/path";
import { readText } from "../../disk/read";
import { readJson } from "../../formats/json";
import { member } from "../../formats/json-value";
import { failed } from "../../result";
import { fs } from "../../system/file-system";
import { currentFolder } from "../../system/host";
import { readTemplate } from "../../template/text/header";
import { syntaxOf } from "../buffers/filetypes";
import { loadSyntax, loadSyntaxOf } from "../buffers/highlight";

const TEMPLATE_SUFFIX = "-template";
const INDENT_OPTIONS = ["tabstospaces", "tabsize", "tabmovement", "autoindent", "keepautoindent", "smartpaste"];

/** Micro applies `"ft:…"` settings and its plugin `ftoptions` when a buffer opens, before its language is known here. */
function indentAsFiletype(buffer: Buffer): void {
  const path = resolve(fs, `${config.ConfigDir}/settings.json`, currentFolder());
  const text = failed(path) ? path : readText(fs, path);
  const json = failed(text) ? text : readJson(text, () => undefined);
  const own = failed(json) ? undefined : member(json.value, `ft:${buffer.FileType()}`);
  for (const option of INDENT_OPTIONS) {
    const value = member(own, option);
    if (typeof value !== "object" && type(value) === type(buffer.Settings[option])) buffer.Settings[option] = value;
  }
  const { ftoptions } = _G as { ftoptions?: { onBufferOpen?: (this: void, buffer: Buffer) => void } };
  if (config.GetGlobalOption("ftoptions") !== false) ftoptions?.onBufferOpen?.(buffer);
}

const registered = new LuaSet<string>();

function registerTemplateSyntax(filetype: string): void {
  const name = filetype + TEMPLATE_SUFFIX;
  if (registered.has(name)) return;
  registered.add(name);
  const syntax = syntaxOf(filetype) ?? "";
  // Rules that are included are looked for in every syntax file, at each save on older Micro. A copy is faster.
  const start = syntax.indexOf("\nrules:");
  const isLast = start >= 0 && syntax.indexOf("\ndetect:", start) < 0 && syntax.indexOf("\nfiletype:", start) < 0;
  const rules = isLast ? syntax.slice(start) : `\nrules:\n- include: "${filetype}"\n`;
  config.AddRuntimeFileFromMemory(config.RTSyntax, name, `filetype: ${name}\ndetect:\n  filename: "$."${rules}`);
}

/** Gives the buffer the filetype that fits its first line as that is now. True if it has changed. */
export function followHeader(buffer: Buffer): boolean {
  const filetype = buffer.FileType();
  const isTemplate = readTemplate(buffer.Line(0)) !== undefined;
  if (filetype === "unknown" || filetype === "off" || isTemplate === filetype.endsWith(TEMPLATE_SUFFIX)) return false;
  if (isTemplate) registerTemplateSyntax(filetype);
  loadSyntax(buffer, isTemplate ? filetype + TEMPLATE_SUFFIX : filetype.slice(0, -TEMPLATE_SUFFIX.length));
  return true;
}

export function setLanguage(buffer: Buffer, name: string): void {
  loadSyntaxOf(buffer, name);
  indentAsFiletype(buffer);
  followHeader(buffer);
}
