// From a row of the command table to its command.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import type { RowAction } from "../../editor/list/choices";
import { actOnRow, choicesIn, leaveList } from "../../editor/list/list";
import { checkUsable } from "../../editor/options";
import { guarded, perform, type Outcome } from "../../editor/outcome";
import { failed } from "../../result";
import { toArray } from "../../system/slice";
import { join } from "../../text/native";
import { pickSnippet } from "../listing/snippet-list";
import { saveText } from "../save";
import type { CommandChoices, Row } from "./command";
import { complete, type Completions } from "./complete";

function run(row: Row, pane: BufPane, argument: string): Outcome {
  const refusal = checkUsable(pane.Buf);
  if (refusal !== undefined) return refusal;
  if (argument !== "" || row.picksTo === undefined) return row.command.run(pane, argument);
  return pickSnippet(pane, "", row.picksTo, row);
}

function savingCopy({ textOf }: CommandChoices, name: string): RowAction {
  return {
    isCareful: true,
    staysOpen: true,
    run: (index) => {
      const text = textOf(index);
      return failed(text) ? { failure: "cannot", action: "save a copy", reason: text } : saveText(name, text);
    },
  };
}

function runInList(row: Row, pane: BufPane, argument: string): Outcome {
  const choices = choicesIn(pane) as CommandChoices | undefined;
  const action =
    choices !== undefined && row.name === "s>" ? savingCopy(choices, argument) : choices?.actionFor(row, argument);
  if (action !== undefined) return failed(action) ? action : actOnRow(pane, action);
  const origin = leaveList(pane);
  return failed(origin) ? origin : run(row, origin, argument);
}

export function runCommand(row: Row, pane: BufPane, args: GoSlice<string>): void {
  perform(() => {
    const argument = join(toArray(args), " ");
    return pane.Buf.Type.Scratch ? runInList(row, pane, argument) : run(row, pane, argument);
  });
}

export function completeCommand({ completes }: Row, line: Buffer): Completions {
  const completions = guarded(() => {
    const pane = micro.CurPane();
    if (completes === undefined || pane === undefined || checkUsable(pane.Buf) !== undefined) return undefined;
    return complete(completes, line, pane.Buf);
  });
  return completions ?? { endings: [], labels: [] };
}
