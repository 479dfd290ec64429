import { isBlank } from "../../text/strings";
import type { Side } from "./stash";

/** A snippet's two copies, and the text at which they were last equal. A missing file is undefined. */
export interface Texts {
  base?: string;
  working?: string;
  record?: string;
}

export interface Verdict {
  /** The copy whose text a sync keeps. Undefined if there is no snippet. */
  winner?: Side;
  /** Set if the user may expect the other copy to win. */
  surprise?: "emptied" | "conflict";
}

export function decide({ base, working, record }: Texts): Verdict {
  if (working === undefined) return { winner: base === undefined ? undefined : "base" };
  // A working copy that is left alone with its recorded text was removed on another machine.
  if (base === undefined) return { winner: isBlank(working) || working === record ? undefined : "working" };
  if (working === base || working === record) return { winner: "base" };
  // An emptied working copy is more often a torn save than a wish to lose the text.
  if (isBlank(working) && !isBlank(base)) return { winner: "base", surprise: "emptied" };
  return { winner: "working", surprise: base === record ? undefined : "conflict" };
}
