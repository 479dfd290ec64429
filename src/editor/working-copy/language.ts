// A working copy is highlighted and indented as its language. A template is no code of that language, so it gets a
// filetype of its own with the same colours: formatters and linters go by the filetype.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import { resolve } from "../../disk/path";
import { readText } from "../../disk/read";
import { readJson } from "../../formats/json/json";
import { member } from "../../formats/json/value";
import { failed } from "../../result";
import { fs } from "../../system/file-system";
import { currentFolder } from "../../system/host";
import { readTemplate } from "../../template/text/header";
import { languageOf, syntaxOf, TEMPLATE_SUFFIX } from "../buffers/filetypes";
import { loadSyntax, loadSyntaxOf } from "../buffers/highlight";

const INDENT_OPTIONS = ["tabstospaces", "tabsize", "tabmovement", "autoindent", "keepautoindent", "smartpaste"];
const LANGUAGE_OPTIONS = INDENT_OPTIONS.concat("stash.folders", "comment.type");

/** Micro applies `"ft:…"` settings and its plugin `ftoptions` when a buffer opens, before its language is known here. */
function applyFiletypeSettings(buffer: Buffer): void {
  const path = resolve(fs, `${config.ConfigDir}/settings.json`, currentFolder());
  const text = failed(path) ? path : readText(fs, path);
  const json = failed(text) ? text : readJson(text, () => undefined);
  const settings = failed(json) ? undefined : member(json.value, `ft:${buffer.FileType()}`);
  for (const option of LANGUAGE_OPTIONS) {
    const value = member(settings, option);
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
  loadSyntax(buffer, isTemplate ? filetype + TEMPLATE_SUFFIX : languageOf(buffer));
  return true;
}

/**
 * Has Micro's comment plugin choose a template's comments by its language. That of Micro 2.0.14 chooses anew after it
 * has worked on another filetype, so this must come before each use, and show it the template's filetype last.
 */
export function useCommentsOfLanguage(buffer: Buffer): void {
  const { comment } = _G as { comment?: { updateCommentType?: (this: void, buffer: Buffer) => void } };
  const { Settings } = buffer;
  const { filetype } = Settings;
  if (comment?.updateCommentType === undefined || filetype === languageOf(buffer)) return;
  Settings.filetype = languageOf(buffer);
  comment.updateCommentType(buffer);
  const { commenttype } = Settings;
  Settings.filetype = filetype;
  comment.updateCommentType(buffer);
  if (commenttype !== undefined) Settings.commenttype = commenttype;
}

export function setLanguage(buffer: Buffer, name: string): void {
  loadSyntaxOf(buffer, name);
  applyFiletypeSettings(buffer);
  followHeader(buffer);
}
