// Failures are returned as values and never thrown: in Micro's Lua, catching an error corrupts the variables that
// closures share. Code tells failures apart by their `failure` field, and wording.ts turns them into text.

/** A system call that failed. */
export interface FileFailure {
  failure: "file";
  cause: "missing" | "exists" | "cross-device" | "no space" | "denied" | "unsupported" | "refused name" | "other";
  /** The system's message, such as "permission denied". */
  detail: string;
  path: string;
  /** Set if a write could not even open the file, which is therefore unchanged. */
  isUnopened?: boolean;
  /** After a failed overwrite, the backup file that has the new text. */
  backup?: string;
}

/** What is wrong at a path, although the system calls worked. */
export type PathFault =
  | "link loop"
  | "long link"
  | "dangling link"
  | "link into private"
  | "link out of folder"
  | "unreadable folder"
  | "too large to move"
  | "lock taken"
  | "lock lost"
  | "needs consent"
  | "consent refused"
  | "conflict"
  | "no such path"
  | "no snippet files"
  | "stash in use"
  | "project too large"
  | "too many folders"
  | "relative source";

/** Why a file's bytes cannot be used as text. */
export type TextFault = "too large" | "bad UTF-8" | "bad UTF-16" | "NUL byte";

/** Why another editor's file is too large to read. */
export type SizeFault = "too many values" | "too many entries" | "too many entries in source";

export type TemplateFault =
  | "template too long"
  | "template too deep"
  | "too many stops"
  | "grows too large"
  | "too many matches"
  | "transform too slow"
  | "entry too long"
  | "entry has too many dollars"
  | "entry has long lines"
  | "entry grows too large"
  | "entry matches too often";

/** Why a command cannot work on the snippet of this name. */
export type NameFault =
  | "name taken"
  | "new name taken"
  | "exists again"
  | "unsaved changes"
  | "blank snippet"
  | "blank selection"
  | "two names"
  | "no versions";

/** Failures whose message is always the same. */
export type PlainFault =
  | "Windows"
  | "plugin off"
  | "plugin off in buffer"
  | "no home"
  | "relative stash"
  | "no room for list"
  | "no row"
  | "row is a version"
  | "row is a clip"
  | "row has changed"
  | "list pane gone"
  | "list of another stash"
  | "import needs path"
  | "import running"
  | "folder links out"
  | "copy is outside"
  | "language too long"
  | "blank variable"
  | "variable is a template"
  | "not a working copy"
  | "selection cuts syntax"
  | "selections differ"
  | "stop already"
  | "reloaded"
  | "lost track"
  | "stop changed"
  | "turned off"
  | "bad insert arguments";

/** What the error for an unknown name can add. */
export interface Hints {
  similar?: string;
  /** The stash's folder, if the user has set one that does not exist. */
  missingStash?: string;
  brokenSource?: { reason: Failure; isPartlyRead?: boolean };
  /** An option whose value ends in a comma, which happens when `set` cuts an unquoted value at a space. */
  cutOption?: string;
}

export type Failure =
  | FileFailure
  | { failure: PathFault; path: string }
  | { failure: "not a file" | "not a folder"; found: string; path: string }
  | { failure: "not a snippet file"; extensions: string[]; path: string }
  | { failure: TextFault | SizeFault; path?: string }
  | { failure: "syntax"; line: number; column: number; detail: string; path?: string }
  | { failure: TemplateFault | PlainFault }
  | { failure: NameFault; name: string }
  | { failure: "unknown snippet"; name: string; hints?: Hints }
  | { failure: "copies differ"; name: string; base: string; working: string }
  | { failure: "bad name"; name: string; detail: string }
  | { failure: "bad folder"; part: string; detail: string }
  | { failure: "local option" | "not a count" | "not a list"; option: string }
  | { failure: "read-only buffer"; action: string }
  | { failure: "skipped entry"; name: string; file: string; reason: string }
  | { failure: "in a source"; name: string; file: string }
  | { failure: "bug"; detail: string }
  // These wrap another failure, and say what was being done.
  | { failure: "cannot"; action: string; reason: Failure }
  | { failure: "bad selection" | "bad template" | "bad variable"; name: string; reason: Failure }
  | { failure: "filling ended" | "bad import folder"; reason: Failure };

export type Result<T> = T | Failure;

/** The result of work that returns no value. `a() ?? b()` runs `b` only if `a` has succeeded. */
export type Status = Failure | undefined;

export function failed(result: unknown): result is Failure {
  return type(result) === "table" && (result as Partial<Failure>).failure !== undefined;
}

export function hasCause(result: unknown, cause: FileFailure["cause"]): boolean {
  return failed(result) && result.failure === "file" && result.cause === cause;
}

/** The file at fault, if there is one. */
export function pathOf(failure: Failure): string | undefined {
  return "path" in failure ? failure.path : undefined;
}
