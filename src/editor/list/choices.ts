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
  /** Set if it changes the stash, and so may act only on a row that the user has seen highlighted. */
  needsSeenRow?: boolean;
  /** Set if the list stays open. Otherwise it closes first. */
  staysOpen?: boolean;
}

/** @noSelf */
export interface Choices extends Items {
  /** What Enter does, and that in a word. */
  enter: RowAction;
  verb: string;
  /** The commands that act on a row, for the footer. */
  commands?: string;
  /** The rows as they are now, for `refreshList`. */
  again?: () => Result<Choices>;
  /** The name or path by which a row's preview is titled and highlighted, if that is not the row's own name. */
  titleOf?: (index: number) => string;
}
