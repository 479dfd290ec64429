// Which of a snippet's two copies a sync keeps. docs/storage.md has these rules as a table.
import { isBlank } from "../../text/strings";
import type { Side } from "./stash";

/** A snippet's two copies, and the text at which they were last equal. A missing file is undefined. */
export interface Texts {
  base?: string;
  working?: string;
  record?: string;
  /** True if a pull may have brought the base copy: the stash is shared, and the working copy is not the newer file. */
  mayBePulled?: boolean;
}

export interface Verdict {
  /** The copy whose text counts. Undefined if there is no snippet. */
  winner?: Side;
  /**
   * Set if the user may have expected the other copy to win. That copy was "blank", or is "displaced" into the history.
   * "differ" means that only the files' times favour the winner, so nothing is written until the user has chosen.
   */
  surprise?: "blank" | "displaced" | "differ";
  /**
   * The copy that has git's conflict markers, which keep a sync from writing. It is also the winner if no copy is
   * clean.
   */
  conflict?: Side;
}

/** Whether a text has git's three marker lines, in their order. */
export function hasMarkers(text: string): boolean {
  if (!text.includes("<<<<<<<")) return false;
  const lines = `\n${text}\n`;
  const ours = lines.indexOf("\n<<<<<<< ");
  const middle = ours < 0 ? -1 : lines.indexOf("\n=======\n", ours);
  return middle >= 0 && lines.indexOf("\n>>>>>>> ", middle) >= 0;
}

/**
 * Whether a text has new conflict markers. If the earlier text had them too, they are content, as in a snippet about
 * git.
 */
export function hasConflict(text: string, earlier: string | undefined): boolean {
  return earlier !== undefined && hasMarkers(text) && !hasMarkers(earlier);
}

export function decide({ base, working, record, mayBePulled = false }: Texts): Verdict {
  if (working === undefined) return { winner: base === undefined ? undefined : "base" };
  // If the base copy is gone and the working copy is unchanged, another machine has removed the snippet.
  if (base === undefined) return { winner: isBlank(working) || working === record ? undefined : "working" };

  const [baseConflicts, workingConflicts] = [
    hasConflict(base, record ?? working),
    hasConflict(working, record ?? base),
  ];
  if (base === working && !baseConflicts) return { winner: "base" };
  const baseIsGood = !baseConflicts && !isBlank(base);
  const workingIsGood = !workingConflicts && !isBlank(working);
  // A blank copy is more likely an interrupted save than a wish to lose the text.
  if (baseIsGood && isBlank(working)) return { winner: "base", surprise: "blank" };
  if (workingIsGood && isBlank(base)) return { winner: "working", surprise: "blank" };
  const isSavedSince = record !== undefined && working !== record && !mayBePulled;
  if (baseConflicts && workingIsGood && isSavedSince) return { winner: "working", surprise: "displaced" };
  if (workingConflicts) return { winner: baseIsGood ? "base" : "working", conflict: "working" };
  if (baseConflicts) return { winner: workingIsGood ? "working" : "base", conflict: "base" };
  if (working === record) return { winner: "base", surprise: "displaced" };
  if (base === record) return { winner: "working" };
  return mayBePulled ? { winner: "base", surprise: "differ" } : { winner: "working", surprise: "displaced" };
}
