// A library is all that one buffer can paste: the stash's snippets, and the entries of its project and sources. It
// answers two questions. look-up.ts says what a name means in this buffer. catalog.ts (for the list) and names.ts (for
// completion and hints) say what there is.
import type { Entry } from "../formats/entry";
import type { Filetypes } from "../formats/languages/languages";
import type { Stash } from "../store/model/stash";
import type { Scope } from "./scope";
import type { Index } from "./source-index";

/** @noSelf */
export interface Library {
  stash: Stash;
  scope: Scope;
  /** The parts of `stash.sources`, as the user wrote them. */
  sources: string[];
  /** Where the search for a project starts. Undefined if `stash.project` is off. */
  projectStart?: string;
  /** The path of the buffer's file. Empty if it has none. */
  path: string;
  home: string;
  filetypes: Filetypes;
  /** Whether a regex, in Go's syntax, matches a text. */
  matches: (regex: string, text: string) => boolean;
  /**
   * Set by Tab, which cannot wait for hundreds of folders to be checked for changes. The cached entries of such a
   * source are then used unchecked, and this is called to have them checked in the background.
   */
  recheckLater?: () => void;
  /** Set for a suggestion, which checks the sources once for a word: the indexes to use as they are. */
  indexes?: Index[];
}

/** A snippet that is read in place, from a project's or another editor's file. */
export interface SourceEntry extends Pick<Entry, "expands" | "losses"> {
  kind: "entry";
  name: string;
  /** What its full name has before `name`: `go/`. Empty for an entry that is for all languages. */
  prefix: string;
  description: string;
  /** Empty if the title only repeats the name. */
  title: string;
  /** In the template syntax. */
  body: string;
  /** True for an entry that is only for JSX, seen from a plain `.js` or `.ts` file. */
  isOnlyForJsx: boolean;
  origin: "project" | "source";
  /** For a project's entry, the folder that holds its `.vscode/`. */
  project?: string;
  /** 0 for the project, 1 for the first of `stash.sources`, and so on. */
  rank: number;
  file: string;
  line: number;
}
