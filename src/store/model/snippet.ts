// Reads all that the disk holds for one name, and works out which copy wins. Nothing here writes.
import { contentOf } from "../../disk/read";
import { failed, type Failure, type Result } from "../../result";
import { readCopy, type Copy } from "./copy";
import { whyInvalid, whyUnsafe } from "./name";
import { BACKUP, findPrivateFiles, readPrivate, RECORD, unreadable, type PrivateFiles } from "./private-files";
import { isShared, type Stash } from "./stash";
import { decide, hasMarkers, type Verdict } from "./winner";

/** A backup that an interrupted write left behind. It holds the new text. */
export interface Backup {
  copy: Copy;
  bytes: string;
  /** Whether the copy is half written. `inspect` then reports the backup's text as the copy's. */
  torn: boolean;
}

export interface Snippet {
  name: string;
  base: Copy;
  working: Copy;
  /** Whether both copies resolve to one file. */
  isOneFile: boolean;
  /** The text at which the two copies were last equal. */
  record?: string;
  backups: Backup[];
  privateFiles: PrivateFiles;
  /** The copy whose text counts. Undefined if there is no snippet. */
  winner?: Copy;
  surprise?: Verdict["surprise"];
  /** A copy with git's conflict markers, which keep a sync from writing. */
  conflict?: Copy;
  /** Set if the text has conflict markers that may be git's or the user's own. It is then pasted, but not recorded. */
  mayConflict?: boolean;
  /** Set if a copy cannot be read as text. The snippet can then only be removed or renamed. */
  refusal?: Failure;
}

export function unknown(name: string): Failure {
  return { failure: "unknown snippet", name };
}

export function isUnknown(result: unknown): boolean {
  return failed(result) && result.failure === "unknown snippet";
}

function isTorn(copy: Copy, backup: string): boolean {
  return copy.bytes !== undefined && (copy.text === undefined || backup.startsWith(copy.bytes));
}

function readBackups(stash: Stash, files: PrivateFiles, copies: Copy[]): Result<Backup[]> {
  const backups: Backup[] = [];
  for (const copy of copies) {
    const bytes = readPrivate(stash.fs, files, BACKUP[copy.side]);
    if (failed(bytes)) return bytes;
    if (bytes !== undefined) backups.push({ copy, bytes, torn: isTorn(copy, bytes) });
  }
  return backups;
}

type Kept = Pick<Snippet, "privateFiles" | "record" | "backups">;

function readKept(stash: Stash, privateFiles: Result<PrivateFiles>, copies: Copy[]): Result<Kept> {
  if (failed(privateFiles)) return privateFiles;
  const without = (failure: Failure): Result<Kept> => readKept(stash, unreadable(privateFiles.folder, failure), copies);
  const record = readPrivate(stash.fs, privateFiles, RECORD);
  if (failed(record)) return without(record);
  const backups = readBackups(stash, privateFiles, copies);
  return failed(backups) ? without(backups) : { privateFiles, record, backups };
}

function takeText(copy: Copy, bytes: string): void {
  const { text, refusal } = contentOf(copy.real, bytes);
  copy.bytes = bytes;
  copy.text = text;
  copy.refusal = refusal;
}

/** Without a record, only a stash that is not shared can be sure that git did not write a text's markers. */
function hasUnexplainedMarkers(stash: Stash, { winner, record }: Snippet): boolean {
  return hasMarkers(winner?.text ?? "") && (record === undefined ? isShared(stash) : !hasMarkers(record));
}

/** Like `inspect`, but succeeds even if `.private/` cannot be read. That is enough for pasting and listing. */
export function inspectToRead(stash: Stash, name: string): Result<Snippet> {
  const invalid = whyInvalid(name);
  if (invalid !== undefined && whyUnsafe(name) !== undefined) return { failure: "bad name", name, detail: invalid };
  const base = readCopy(stash, "base", name);
  if (invalid !== undefined && (failed(base) || !base.exists)) return { failure: "bad name", name, detail: invalid };
  if (failed(base)) return base;
  const working = readCopy(stash, "working", name);
  if (failed(working)) return working;
  const kept = readKept(stash, findPrivateFiles(stash, name), [base, working]);
  if (failed(kept)) return kept;
  const { privateFiles, record, backups } = kept;

  const isOneFile =
    base.real === working.real ||
    (base.exists && base.bytes === working.bytes && stash.fs.isSameEntry(base.real, working.real));
  for (const { copy, bytes, torn } of backups) {
    if (torn) for (const same of isOneFile ? [base, working] : [copy]) takeText(same, bytes);
  }

  const snippet: Snippet = { name, base, working, isOneFile, record, backups, privateFiles };
  snippet.refusal = base.refusal ?? working.refusal;
  if (snippet.refusal === undefined) {
    const differ = base.exists && working.exists && base.text !== working.text;
    const mayBePulled = differ && isShared(stash) && !stash.fs.isNewer(working.real, base.real);
    const { winner, surprise, conflict } = decide({ base: base.text, working: working.text, record, mayBePulled });
    snippet.winner = winner === undefined ? undefined : snippet[winner];
    snippet.surprise = surprise;
    snippet.conflict = conflict === undefined ? undefined : snippet[conflict];
    snippet.mayConflict = conflict === undefined && base.exists && hasUnexplainedMarkers(stash, snippet);
  } else {
    // The copies cannot be compared, so the winner is whichever can be read.
    snippet.winner = [working, base].find((copy) => copy.text !== undefined) ?? (base.exists ? base : working);
  }
  return snippet;
}

export function inspect(stash: Stash, name: string): Result<Snippet> {
  const snippet = inspectToRead(stash, name);
  const blocked = failed(snippet) ? undefined : snippet.privateFiles.blocked;
  return blocked?.failure === "file" ? blocked : snippet;
}

/**
 * Whether a name is a snippet's. A lone working copy may be blank, or left over from a removal. An unreadable file
 * counts as a snippet, so that the user gets to see what is wrong with it.
 */
export function isSnippet(stash: Stash, name: string): boolean {
  const snippet = inspectToRead(stash, name);
  return failed(snippet) || snippet.winner !== undefined;
}

/** The text that a sync would keep. */
export function currentText(snippet: Snippet): Result<string> {
  return snippet.refusal ?? snippet.winner?.text ?? unknown(snippet.name);
}

/**
 * The existing copies, in a safe order for removing them: after a crash halfway, the snippet still has the same text.
 */
export function loserFirst({ base, working, winner, isOneFile }: Snippet): Copy[] {
  if (base.path === working.path) return base.exists ? [base] : [];
  const baseFirst = isOneFile ? base.path !== base.real && working.path === working.real : winner === working;
  return (baseFirst ? [base, working] : [working, base]).filter((copy) => copy.exists);
}
