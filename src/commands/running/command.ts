// What a command's file exports, and what the table in main.ts says about the command.
import type { BufPane } from "micro";
import type { Choices, RowAction } from "../../editor/list/choices";
import type { Outcome } from "../../editor/outcome";
import type { SourceEntry } from "../../library/library";
import type { Result } from "../../result";

/** @noSelf */
export interface Command {
  /** `argument` is the command's arguments joined by one space. */
  run: (pane: BufPane, argument: string) => Outcome;
  /** Runs when the list's selected row is a source's entry. A command without this refuses such a row. */
  runOnEntry?: (pane: BufPane, entry: SourceEntry) => Outcome;
}

export interface CommandSpec {
  name: string;
  command: Command;
  /** What Tab completes in the command's argument. */
  completes?: "scope" | "snippets" | "history" | "paths";
  /** What the command does with the selected row when it is typed inside a list. Without a verb, it ignores the row. */
  verb?: "save" | "paste" | "edit" | "remove" | "restore" | "rename";
  /** Set if the command without a name opens the list, where Enter does what the verb says. */
  picks?: true;
  /**
   * Set if the command may act only on a row that the user has seen highlighted, and not on one that has just arrived.
   */
  needsSeenRow?: true;
  /** Set if the list stays open after the command. */
  staysOpen?: true;
}

/**
 * A list's rows, and what commands that are typed inside the list do with them.
 * @noSelf
 */
export interface CommandChoices extends Choices {
  /** The text that `s>` saves for a row. */
  textOf: (index: number) => Result<string>;
  /** The name that `s>` offers for a row. */
  nameOf?: (index: number) => string;
  /**
   * What a command does with the selected row. Undefined if it ignores the row, and runs as it would outside the list.
   */
  actionFor: (spec: CommandSpec, argument: string) => Result<RowAction> | undefined;
}

export function actsOnRow({ verb }: CommandSpec, argument: string): boolean {
  return argument === "" && verb !== undefined;
}
