import type { Step } from "./steps";

/** What a change will do. Nothing is written until the engine has checked the whole plan. */
export interface Plan<T> {
  /** What the change returns to its caller. */
  value: T;
  steps: Step[];
  /** The real paths whose text the change opens or copies. Outside the stash, they need consent just as writes do. */
  reads?: string[];
  /**
   * What happens to a pane on a working copy that the plan touches. By default it closes, and with "reload" it shows
   * the new text. In both cases unsaved changes make the plan fail. "sync" is like "reload", but leaves unsaved changes
   * alone.
   */
  panes?: "reload" | "sync";
  /** In a rename, the new name. */
  newName?: string;
}
