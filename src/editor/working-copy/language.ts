// Highlights and indents a working copy as its language: `go/for` as Go. A template is not valid Go, so it gets the
// filetype `go-template` with the same colours. Formatters and linters go by the filetype, and leave it alone.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import { resolve } from "../../disk/path";
import { readText } from "../../disk/read";
import { readJson } from "../../formats/json/json";
import { fromJson5 } from "../../formats/json/json5";
import { member } from "../../formats/json/value";
import { failed } from "../../result";
import { fs } from "../../system/file-system";
import { currentFolder } from "../../system/host";
import { readTemplate } from "../../template/text/header";
import { languageOf, syntaxOf, TEMPLATE_SUFFIX } from "../buffers/filetypes";
import { loadSyntax, loadSyntaxOf } from "../buffers/highlight";

const INDENT_OPTIONS = ["tabstospaces", "tabsize", "tabmovement", "autoindent", "keepautoindent", "smartpaste"];
const LANGUAGE_OPTIONS = INDENT_OPTIONS.concat("stash.folders", "comment.type");

/**
 * Applies the `"ft:…"` settings and the plugin `ftoptions`. Micro did so when the buffer opened, but only saw a `.txt`
 * file.
 */
function applyFiletypeSettings(buffer: Buffer): void {
  const path = resolve(fs, `${config.ConfigDir}/settings.json`, currentFolder());
  const text = failed(path) ? path : readText(fs, path);
  const json = failed(text) ? text : readJson(fromJson5(text), () => undefined);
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
  // Copy the rules if they end the file. An `include` makes older Micro search every syntax file at each save.
  const start = syntax.indexOf("\nrules:");
  const isLast = start >= 0 && syntax.indexOf("\ndetect:", start) < 0 && syntax.indexOf("\nfiletype:", start) < 0;
  const rules = isLast ? syntax.slice(start) : `\nrules:\n- include: "${filetype}"\n`;
  config.AddRuntimeFileFromMemory(config.RTSyntax, name, `filetype: ${name}\ndetect:\n  filename: "$."${rules}`);
}

/**
 * Switches between `go` and `go-template` as the line `#!template` comes and goes. Returns whether the filetype
 * changed.
 */
export function followHeader(buffer: Buffer): boolean {
  const filetype = buffer.FileType();
  const isTemplate = readTemplate(buffer.Line(0)) !== undefined;
  if (filetype === "unknown" || filetype === "off" || isTemplate === filetype.endsWith(TEMPLATE_SUFFIX)) return false;
  if (isTemplate) registerTemplateSyntax(filetype);
  loadSyntax(buffer, isTemplate ? filetype + TEMPLATE_SUFFIX : languageOf(buffer));
  return true;
}

/**
 * Makes Alt-/ write Go's comments in a `go-template` buffer. Micro's comment plugin picks its tokens by the filetype, and
 * knows no `go-template`. So this lets it pick once for `go`, and stores the result in the option `commenttype`.
 *
 * In Micro 2.0.14 the plugin also remembers the last filetype, and picks again when that changes. The second call, with
 * the real filetype, prevents that. Another buffer changes it too, so this runs before each use.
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
