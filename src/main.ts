// All that runs when Micro starts: the options, the commands and the bindable functions. The rest loads on use.
import type { BufPane } from "micro";
import * as config from "micro/config";
import { completeCommand, runBound, runCommand, type Row } from "./commands/shared/dispatch";
import * as edit from "./commands/edit";
import { expand } from "./commands/functions/expand";
import { insert } from "./commands/functions/insert";
import { nextStop, previousStop } from "./commands/functions/stops";
import * as help from "./commands/help";
import * as importFiles from "./commands/import";
import * as list from "./commands/list";
import * as paste from "./commands/paste";
import * as remove from "./commands/remove";
import * as rename from "./commands/rename";
import * as restore from "./commands/restore";
import * as save from "./commands/save";

const COMMANDS: Row[] = [
  { name: "s>", command: save, completes: "snippets" },
  { name: "p>", command: paste, completes: "snippets", picksTo: "paste" },
  { name: "e>", command: edit, completes: "snippets", picksTo: "edit" },
  { name: "r>", command: remove, completes: "snippets", picksTo: "remove" },
  { name: "l>", command: list, completes: "snippets" },
  { name: "h>", command: help },
  { name: "u>", command: restore, completes: "history", takesRow: true },
  { name: "m>", command: rename, completes: "snippets", picksTo: "rename" },
  { name: "i>", command: importFiles, completes: "paths" },
];

/** Each is wrapped, since naming the function itself would load its module at start-up. */
const BINDABLE: Record<string, (pane: BufPane) => boolean> = {
  expand: (pane) => expand(pane),
  nextStop: (pane) => nextStop(pane),
  previousStop: (pane) => previousStop(pane),
};

const HELP_PAGES = ["stash", "stash-templates"];

const OPTIONS = { dir: "~/.cache/micro/stash-plugin", history: 20 };

/** As options of each buffer, also the global ones: Micro 2.0.11 drops a plugin's global option from settings.json. */
function registerOptions(): void {
  for (const [name, value] of pairs(OPTIONS)) config.RegisterCommonOption("stash", name, value);
}

export function start(): void {
  for (const [name, action] of pairs(BINDABLE)) _M[name] = (pane: BufPane): boolean => runBound(action, pane);
  _M.insert = (pane: unknown, body: unknown): boolean => insert(pane, body);

  // Micro opens its first files between `preinit` and `init`, and calls only `init` if the plugin is turned on later.
  _M.preinit = registerOptions;
  _M.init = (): void => {
    registerOptions();
    for (const page of HELP_PAGES) config.AddRuntimeFile("stash", config.RTHelp, `help/${page}.md`);
    for (const row of COMMANDS) {
      config.MakeCommand(
        row.name,
        (pane, args) => {
          runCommand(row, pane, args);
        },
        (line) => {
          const { endings, labels } = completeCommand(row, line);
          return $multi(endings, labels);
        },
      );
    }
  };
}
