// What a buffer can paste. This is the one way in, and it answers two questions: what a name means in this buffer
// (look-up.ts), and what there is and how near (catalog.ts for the list, names.ts for completion and hints).
import type { Entry } from "../formats/entry";
import type { Filetypes } from "../formats/languages/languages";
import type { Stash } from "../store/model/stash";
import type { Scope } from "./scope";

/** @noSelf */
export interface Library {
  stash: Stash;
  scope: Scope;
  /** The parts of `stash.sources`, as the user wrote them. */
  sources: string[];
  /** Where the search for a project starts. Undefined if `stash.project` is off. */
  projectStart?: string;
  /** The buffer's file, or nothing. */
  path: string;
  home: string;
  filetypes: Filetypes;
  /** Whether a regex of Go's matches a text. */
  matches: (regex: string, text: string) => boolean;
  /** If this is set, a large source answers from what is known of it, and this is called. */
  recheckLater?: () => void;
}

/** A snippet that is read in place, from a project's or another editor's file. */
export interface SourceEntry extends Pick<Entry, "expands" | "losses"> {
  name: string;
  description: string;
  /** Empty if it only repeats the name. */
  title: string;
  /** In the template syntax. */
  body: string;
  /** Whether the buffer gets it only as JSX, and is no JSX file. */
  isOnlyForJsx: boolean;
  origin: "project" | "source";
  /** For a project's entry, the folder that holds its `.vscode/`. */
  project?: string;
  /** 0 for the project, and then each source in its order. */
  rank: number;
  file: string;
  line: number;
}
