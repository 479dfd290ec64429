// Runs the commands of the table in main.ts, inside the list or outside it.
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
import type { CommandChoices, CommandSpec } from "./command";
import { complete, type Completions } from "./complete";

function run(spec: CommandSpec, pane: BufPane, argument: string): Outcome {
  const refusal = checkUsable(pane.Buf);
  if (refusal !== undefined) return refusal;
  const { command, picks, verb } = spec;
  if (argument !== "" || picks !== true || verb === undefined) return command.run(pane, argument);
  return pickSnippet(pane, "", verb, spec);
}

function savingCopy({ textOf, nameOf }: CommandChoices, name: string): RowAction {
  return {
    needsSeenRow: true,
    staysOpen: true,
    run: (index) => {
      const text = textOf(index);
      return failed(text)
        ? { failure: "cannot", action: "save a copy", reason: text }
        : saveText(name, text, nameOf?.(index));
    },
  };
}

function runInList(spec: CommandSpec, pane: BufPane, argument: string): Outcome {
  const choices = choicesIn(pane) as CommandChoices | undefined;
  const action =
    choices !== undefined && spec.verb === "save" ? savingCopy(choices, argument) : choices?.actionFor(spec, argument);
  if (action !== undefined) return failed(action) ? action : actOnRow(pane, action);
  const origin = leaveList(pane);
  return failed(origin) ? origin : run(spec, origin, argument);
}

export function runCommand(spec: CommandSpec, pane: BufPane, args: GoSlice<string>): void {
  perform(() => {
    const argument = join(toArray(args), " ");
    return pane.Buf.Type.Scratch ? runInList(spec, pane, argument) : run(spec, pane, argument);
  });
}

export function completeCommand({ completes }: CommandSpec, line: Buffer): Completions {
  const completions = guarded(() => {
    const pane = micro.CurPane();
    if (completes === undefined || pane === undefined || checkUsable(pane.Buf) !== undefined) return undefined;
    return complete(completes, line, pane.Buf);
  });
  return completions ?? { endings: [], labels: [] };
}
