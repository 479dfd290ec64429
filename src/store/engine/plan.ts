import type { Step } from "./steps";

/** What a change intends. Nothing is written until the engine has checked all of it. */
export interface Plan<T> {
  value: T;
  steps: Step[];
  /** Real paths whose text the change opens, or copies into the stash. */
  reads?: string[];
  /**
   * What becomes of a pane that shows a working copy which the plan touches. By default it closes, and unsaved changes
   * refuse the plan. With "reload" it shows the new text instead. "sync" does that too, and lets unsaved changes be.
   */
  panes?: "reload" | "sync";
  /** The snippet's other name, in a rename. */
  newName?: string;
}
