// What a command gives the list: its rows, and what can be done with them.
import type { BufPane } from "micro";
import { failed, type Result } from "../../result";
import type { Items } from "../../search/items";
import { lineCount, plural } from "../../text/strings";
import { writeClipboard } from "../buffers/clipboard";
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

/** What Copy does, in any list. */
export function copyAction({ read }: Choices): RowAction {
  const run = (index: number): Outcome => {
    const shown = read(index);
    const text = failed(shown) ? shown : (shown.copy?.() ?? shown.text);
    if (failed(text)) return { failure: "cannot", action: "copy", reason: text };
    writeClipboard(text);
    return `Copied ${plural(lineCount(text), "line")}`;
  };
  return { run, staysOpen: true };
}
