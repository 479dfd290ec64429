// What a command gives the list: its rows, and what can be done with them.
import type { BufPane } from "micro";
import type { Result } from "../../result";
import type { Items } from "../../search/items";
import type { Outcome } from "../outcome";

/**
 * What can be done with a row.
 * @noSelf
 */
export interface RowAction {
  /** `origin` is the pane that the list was opened from. */
  run: (index: number, origin: BufPane) => Outcome;
  /** Set if the action changes the stash. It is then refused unless the user has seen the row highlighted. */
  needsSeenRow?: boolean;
  /** Set if the list stays open. Otherwise it closes first. */
  staysOpen?: boolean;
}

/** @noSelf */
export interface Choices extends Items {
  /** What Enter does. `verb` is the word for it in the footer, such as "paste". */
  enter: RowAction;
  verb: string;
  /** The commands that act on a row, for the footer. */
  commands?: string;
  /** Reads the rows again, for `refreshList`. */
  again?: () => Result<Choices>;
  /** Other rows, if this query needs them. */
  forQuery?: (query: string) => Choices | undefined;
  /** The title of a row's preview, which also chooses its syntax colours. By default it is the row's name. */
  titleOf?: (index: number) => string;
}
