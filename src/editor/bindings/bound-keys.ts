// Finds out whether a key is bound to `lua:stash.tab`. Lua cannot list Micro's bindings, but can ask about one key. So
// the user's files say which keys to ask about.
import * as micro from "micro";
import type { BufPane } from "micro";
import * as config from "micro/config";
import { resolve } from "../../disk/path";
import { readText } from "../../disk/read";
import { fs } from "../../system/file-system";
import { absolutePath } from "../../system/host";
import { allMatches, withoutMatches } from "../../system/regex";
import { awaitTyping } from "../events/permanent-hooks";
import { rememberMessage } from "../panes/info-bar";

const ACTION = "lua:stash.tab";
/** A binding in JSON5, whose keys may have either quote or none. */
const VALUE = `["']?\\s*:\\s*["'][^"'\\n]*lua:stash\\.tab`;
const BINDING = `[^\\s"'{]+${VALUE}`;

/** The signature of bindings.json when a key last ran the function. Another plugin may have bound that key. */
let pressedAt: string | undefined;
let mentions = { bindings: "", init: "" };
let isBound: boolean | undefined;

function pathOf(file: string): string {
  return `${config.ConfigDir}/${file}`;
}

/** A file's text if it names the function, and otherwise an empty text. */
function mentionIn(file: string): string {
  const real = resolve(fs, absolutePath(pathOf(file)));
  const text = typeof real === "string" ? readText(fs, real) : real;
  return typeof text === "string" && text.includes(ACTION) ? text : "";
}

function runsTab(pane: BufPane, key: string): boolean {
  const restore = rememberMessage();
  pane.ShowKeyCmd([key]);
  const { Msg } = micro.InfoBar();
  restore();
  return Msg.includes(ACTION);
}

export function noteTabPressed(): void {
  const signature = fs.signature(pathOf("bindings.json"));
  if (signature !== pressedAt) awaitTyping();
  pressedAt = signature;
}

/** Reads the user's files again, after anything that may have changed a binding. Returns false if that rules one out. */
export function rereadBindings(): boolean {
  const wasPressed = pressedAt !== undefined && pressedAt === fs.signature(pathOf("bindings.json"));
  mentions = { bindings: mentionIn("bindings.json"), init: mentionIn("init.lua") };
  isBound = wasPressed ? true : mentions.bindings + mentions.init === "" ? false : undefined;
  return isBound !== false;
}

export function isTabBound(pane: BufPane): boolean {
  if (isBound !== undefined) return isBound;
  // During a prompt, the info bar would not take the answer.
  if (micro.InfoBar().HasPrompt) return false;
  const keys = allMatches(BINDING, mentions.bindings).map((binding) => withoutMatches(VALUE, binding));
  return (isBound = keys.concat(mentions.init === "" ? [] : ["Tab"]).some((key) => runsTab(pane, key)));
}
