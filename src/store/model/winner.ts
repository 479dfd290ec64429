// Which of a snippet's two copies a sync keeps. docs/storage.md has these rules as a table.
import { isBlank } from "../../text/strings";
import type { Side } from "./stash";

/** A snippet's two copies, and the text at which they were last equal. A missing file is undefined. */
export interface Texts {
  base?: string;
  working?: string;
  record?: string;
}

export interface Verdict {
  /** The copy whose text counts. Undefined if there is no snippet. */
  winner?: Side;
  /** Set if the user may expect the other copy to win: that one was blank, or its text becomes a version. */
  surprise?: "blank" | "displaced";
  /** A copy whose conflict keeps a sync from writing. It is the winner too if there is nothing to paste. */
  conflict?: Side;
}

/** Whether a text has git's three marker lines, in their order. */
function hasMarkers(text: string): boolean {
  if (!text.includes("<<<<<<<")) return false;
  const lines = `\n${text}\n`;
  const ours = lines.indexOf("\n<<<<<<< ");
  const middle = ours < 0 ? -1 : lines.indexOf("\n=======\n", ours);
  return middle >= 0 && lines.indexOf("\n>>>>>>> ", middle) >= 0;
}

/** Markers that the record has too are part of the snippet, as in one about git. */
export function hasConflict(text: string, record: string | undefined): boolean {
  return record !== undefined && hasMarkers(text) && !hasMarkers(record);
}

export function decide({ base, working, record }: Texts): Verdict {
  if (working === undefined) return { winner: base === undefined ? undefined : "base" };
  // A working copy that is left alone with its recorded text was removed on another machine.
  if (base === undefined) return { winner: isBlank(working) || working === record ? undefined : "working" };

  const [baseConflicts, workingConflicts] = [hasConflict(base, record), hasConflict(working, record)];
  if (base === working && !baseConflicts) return { winner: "base" };
  const baseIsGood = !baseConflicts && !isBlank(base);
  const workingIsGood = !workingConflicts && !isBlank(working);
  // An emptied copy is more often a torn save than a wish to lose the text.
  if (baseIsGood && isBlank(working)) return { winner: "base", surprise: "blank" };
  if (workingIsGood && isBlank(base)) return { winner: "working", surprise: "blank" };
  if (baseConflicts && workingIsGood && working !== record) return { winner: "working", surprise: "displaced" };
  if (workingConflicts) return { winner: baseIsGood ? "base" : "working", conflict: "working" };
  if (baseConflicts) return { winner: workingIsGood ? "working" : "base", conflict: "base" };
  if (working === record) return { winner: "base", surprise: "displaced" };
  return { winner: "working", surprise: base === record ? undefined : "displaced" };
}
