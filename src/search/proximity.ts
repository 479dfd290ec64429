// How near a row is to the buffer that the list was opened for. library/scope.ts works it out, and the ranking uses it.

/** The rows of one folder share one of these. The examples are for `go/for`, seen from a Go file. */
export interface Proximity {
  /** What the full name has before the short name: `go/`. */
  prefix: string;
  /** From 0 for the top level up to `FARTHEST`. */
  distance: number;
  /** Whether `p>` finds the row by its short name, `for`. */
  isInScope: boolean;
  /** Whether the row is in scope, or is the user's own. */
  isNear: boolean;
  /** True for a snippet that the user saved or edited. */
  isOwn?: boolean;
}

export const FARTHEST = 63;

export const NEAREST: Proximity = { prefix: "", distance: 0, isInScope: true, isNear: true };
