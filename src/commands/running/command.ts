// The shape of a command, and of its row in the table of main.ts.
import type { BufPane } from "micro";
import type { Choices, RowAction } from "../../editor/list/choices";
import type { Outcome } from "../../editor/outcome";
import type { SourceEntry } from "../../library/library";
import type { Result } from "../../result";

/** @noSelf */
export interface Command {
  /** `argument` is the command's arguments joined by one space. */
  run: (pane: BufPane, argument: string) => Outcome;
  /** What it does with a list's row that is a source's entry. Without this, it is refused there. */
  runOnEntry?: (pane: BufPane, entry: SourceEntry) => Outcome;
}

export interface CommandSpec {
  name: string;
  command: Command;
  completes?: "scope" | "snippets" | "history" | "paths";
  /** Without a name, the command opens the list, in which Enter does this. */
  picksTo?: string;
  /** Inside the list it acts on the selected row, as those that open the list do. */
  takesRow?: true;
  /** It acts only on a row that the user has seen highlighted. */
  needsSeenRow?: true;
  /** Inside the list, that stays open after it. */
  staysOpen?: true;
}

/**
 * A list's rows, with what the commands do to them.
 * @noSelf
 */
export interface CommandChoices extends Choices {
  /** What `s>` saves of a row. */
  textOf: (index: number) => Result<string>;
  /** Undefined if the command has nothing to do with the row, and runs as it would outside the list. */
  actionFor: (spec: CommandSpec, argument: string) => Result<RowAction> | undefined;
}

export function actsOnRow({ picksTo, takesRow }: CommandSpec, argument: string): boolean {
  return argument === "" && (picksTo !== undefined || takesRow === true);
}
