// From a row of the command table to its command.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { chooseSelected, leaveList, selectionIn } from "../../editor/list/list";
import { guarded, perform, type Outcome } from "../../editor/outcome";
import { checkUsable } from "../../editor/settings";
import { failed } from "../../result";
import { toArray } from "../../system/slice";
import { join } from "../../text/native";
import { complete, type Completions, type Subject } from "./complete";
import { pickSnippet } from "./snippet-list";

/** @noSelf */
export interface Command {
  /** `argument` is the command's arguments joined by one space. */
  run: (pane: BufPane, argument: string) => Outcome;
}

/** @noSelf */
export interface Row {
  name: string;
  command: Command;
  completes?: Subject;
  /** Without a name, the command opens the list, in which Enter does this. */
  picksTo?: string;
  /** Inside the list it acts on the selected row, as those that open the list do. */
  takesRow?: true;
}

function runInList(row: Row, pane: BufPane, argument: string): Outcome {
  const selection = selectionIn(pane);
  let name = argument;
  if (selection !== undefined && name === "" && (row.picksTo !== undefined || row.takesRow === true)) {
    const { choices, index } = selection;
    if (index === undefined) return { failure: "no row" };
    if (choices.versionsOf !== undefined) {
      return row.takesRow === true ? chooseSelected(pane) : { failure: "row is a version" };
    }
    name = choices.labels[index];
  }
  const origin = leaveList(pane);
  return failed(origin) ? origin : run(row, origin, name);
}

function run(row: Row, pane: BufPane, argument: string): Outcome {
  const { command } = row;
  if (argument !== "" || row.picksTo === undefined) return command.run(pane, argument);
  return pickSnippet(pane, "", row.picksTo, command.run);
}

export function runCommand(row: Row, pane: BufPane, args: GoSlice<string>): void {
  perform(() => {
    const argument = join(toArray(args), " ");
    const refusal = checkUsable(pane.Buf);
    if (refusal !== undefined) return refusal;
    return pane.Buf.Type.Scratch ? runInList(row, pane, argument) : run(row, pane, argument);
  });
}

/** A bound function returns false if it does nothing, so that a `|` chain goes on. */
export function runBound(action: (pane: BufPane) => boolean, pane: BufPane): boolean {
  return guarded(() => checkUsable(pane.Buf) === undefined && action(pane)) ?? false;
}

export function completeCommand({ completes }: Row, line: Buffer): Completions {
  const none = { endings: [], labels: [] };
  if (completes === undefined) return none;
  return guarded(() => complete(completes, line)) ?? none;
}
