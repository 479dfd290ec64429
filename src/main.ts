// All that runs when Micro starts: the options, the commands and the bindable functions. The rest loads on use.
import type { BufPane } from "micro";
import * as config from "micro/config";
import type * as Dispatch from "./commands/dispatch";

type Command = Dispatch.Command;

const COMMANDS: Dispatch.Row[] = [
  { name: "s>", load: () => require("./commands/save") as Command, completes: "snippets" },
  { name: "p>", load: () => require("./commands/paste") as Command, completes: "snippets", picksTo: "paste" },
  { name: "e>", load: () => require("./commands/edit") as Command, completes: "snippets", picksTo: "edit" },
  { name: "r>", load: () => require("./commands/remove") as Command, completes: "snippets", picksTo: "remove" },
  { name: "l>", load: () => require("./commands/list") as Command, completes: "snippets" },
  { name: "h>", load: () => require("./commands/help") as Command },
  { name: "u>", load: () => require("./commands/restore") as Command, completes: "history", takesRow: true },
  { name: "m>", load: () => require("./commands/rename") as Command, completes: "snippets", picksTo: "rename" },
  { name: "i>", load: () => require("./commands/import") as Command, completes: "paths" },
];

const OPTIONS = { dir: "~/.cache/micro/stash-plugin", history: 20 };

function dispatch(): typeof Dispatch {
  return require("./commands/dispatch") as typeof Dispatch;
}

for (const name of ["expand", "nextStop", "previousStop"] as const) {
  _M[name] = (pane: BufPane): boolean => dispatch().runBound(name, pane);
}

_M.init = (): void => {
  // Not global options: Micro 2.0.11 drops the user's value of one from settings.json.
  for (const [name, value] of pairs(OPTIONS)) config.RegisterCommonOption("stash", name, value);
  config.AddRuntimeFile("stash", config.RTHelp, "help/stash.md");
  for (const row of COMMANDS) {
    config.MakeCommand(
      row.name,
      (pane, args) => {
        dispatch().runCommand(row, pane, args);
      },
      (line) => {
        const { endings, labels } = dispatch().completeCommand(row, line);
        return $multi(endings, labels);
      },
    );
  }
};
