// All that runs when Micro starts: the tables of commands, bindable functions and hooks.
//
// The build loads each module when one of its names is first read. So `save` in a table costs nothing, but `pick` must
// be wrapped as `(pane) => pick(pane)`, or its module would be compiled at every start.
import type { BufPane } from "micro";
import * as config from "micro/config";
import * as clips from "./commands/clips";
import * as edit from "./commands/edit";
import { awaitFirstEdit } from "./commands/editing/opened-by-path";
import { insert } from "./commands/functions/insert";
import { pick } from "./commands/functions/pick";
import { pressTab } from "./commands/functions/tab";
import * as help from "./commands/help";
import * as importFiles from "./commands/import";
import * as list from "./commands/list";
import * as makeStop from "./commands/make-stop";
import * as paste from "./commands/paste";
import * as remove from "./commands/remove";
import * as rename from "./commands/rename";
import * as restore from "./commands/restore";
import type { CommandSpec } from "./commands/running/command";
import { completeCommand, runCommand } from "./commands/running/dispatch";
import * as save from "./commands/save";
import { afterTyping } from "./commands/tab/typing";
import { runBound } from "./editor/bindings/chains";
import { noteCompletion } from "./editor/bindings/cycling";
import { afterCopy, beforeCopy } from "./editor/clips/recorder";
import { setPermanentHooks, type PermanentListeners } from "./editor/events/permanent-hooks";
import { moveToStop } from "./editor/template/keys";
import { OPTIONS } from "./options";

const COMMANDS: CommandSpec[] = [
  { name: "s>", command: save, completes: "snippets", verb: "save" },
  { name: "p>", command: paste, completes: "scope", verb: "paste", picks: true },
  { name: "e>", command: edit, completes: "snippets", verb: "edit", picks: true },
  {
    name: "r>",
    command: remove,
    completes: "snippets",
    verb: "remove",
    picks: true,
    needsSeenRow: true,
    staysOpen: true,
  },
  { name: "l>", command: list, completes: "snippets" },
  { name: "h>", command: help },
  { name: "t>", command: makeStop },
  { name: "u>", command: restore, completes: "history", verb: "restore" },
  {
    name: "m>",
    command: rename,
    completes: "snippets",
    verb: "rename",
    picks: true,
    needsSeenRow: true,
    staysOpen: true,
  },
  { name: "i>", command: importFiles, completes: "paths" },
  { name: "c>", command: clips },
];

/** The functions for `bindings.json`, such as `lua:stash.tab`. Each returns whether it has used the key. */
const BINDABLE: Record<string, (pane: BufPane) => boolean> = {
  expand: (pane) => pressTab(pane, "expand"),
  tab: (pane) => pressTab(pane, "tab"),
  pick: (pane) => pick(pane),
  nextStop: (pane) => moveToStop(pane, 1),
  previousStop: (pane) => moveToStop(pane, -1),
};

const HOOKS: PermanentListeners = {
  onTextFile: () => {
    awaitFirstEdit();
  },
  onTyping: (pane, changes) => afterTyping(pane, changes),
  beforeCopy: (intent, pane) => {
    beforeCopy(intent, pane);
  },
  afterCopy: (pane) => {
    afterCopy(pane);
  },
  afterCompletion: (pane) => {
    noteCompletion(pane);
  },
};

const HELP_PAGES = ["stash", "stash-templates", "stash-import"];

/**
 * Even the global options are registered as per-buffer ones: Micro 2.0.11 drops a plugin's global options from
 * settings.json.
 */
function registerOptions(): void {
  for (const [name, value] of pairs(OPTIONS)) config.RegisterCommonOption("stash", name, value);
}

function init(): void {
  registerOptions();
  for (const page of HELP_PAGES) config.AddRuntimeFile("stash", config.RTHelp, `help/${page}.md`);
  for (const spec of COMMANDS) {
    config.MakeCommand(
      spec.name,
      (pane, args) => {
        runCommand(spec, pane, args);
      },
      (line) => {
        const { endings, labels } = completeCommand(spec, line);
        return $multi(endings, labels);
      },
    );
  }
}

/** Sets the plugin's globals, which is where Micro looks for everything. */
export function start(): void {
  // The options must exist before Micro opens its first files, which is before `init`. But a plugin that is turned on
  // later gets only `init`, so both register them.
  _M.preinit = registerOptions;
  _M.init = init;
  for (const [name, action] of pairs(BINDABLE)) _M[name] = (pane: BufPane): boolean => runBound(action, pane);
  _M.insert = (pane: unknown, body: unknown): boolean => insert(pane, body);
  setPermanentHooks(HOOKS);
}
