// Adds many snippets at once, for an import. A collection's get only a base copy, each by a rename, and for speed nothing
// is flushed: after a power cut, the files can be imported again.
import { isMissing, makeFolders } from "../../disk/files";
import { childOf, resolve } from "../../disk/path";
import type { Writer } from "../../disk/write";
import { failed, hasCause, pathOf, type Result, type Status } from "../../result";
import { lastIndexOf } from "../../text/native";
import { apply } from "../engine/apply";
import { withLock } from "../engine/lock";
import { touchedFiles } from "../engine/open-copies";
import { clearNameSteps, createCopiesSteps, writeCopyStep, type Step } from "../engine/steps";
import { EXTENSION } from "../model/name";
import { privateSnippets } from "../model/private-files";
import { inspect, type Snippet } from "../model/snippet";
import { isOutside, type Side, type Stash } from "../model/stash";
import { planSync } from "./sync";

/** Another snippet has the name. `text` is missing if that snippet cannot be read. */
interface Taken {
  text?: string;
}

type Added = Result<"added" | "same" | Taken>;

/** @noSelf */
export interface Imported {
  text: string;
  /**
   * Whether a snippet's text counts as this import, even if it differs: earlier releases converted entries differently.
   */
  isSame: (other: string) => boolean;
  /** Set for a snippet of another stash, which the user is going to delete. Its files are flushed. */
  fromStash?: { isOwn: boolean };
}

/**
 * The name must be valid. A failure that has a path comes from the disk, and stops the import, unless the disk only
 * refuses the name. Any other failure affects only this name.
 */
export type AddSnippet = (name: string, imported: Imported) => Added;

interface TargetFolder {
  /** The real folder of the base copies, with its slash. */
  start: string;
  /**
   * The folders of the same name in `editing/` and `.private/`, if they exist. A name that is in none of the three is
   * free.
   */
  siblings: string[];
  /** Why the folder of the same name in `editing/` cannot be written to. */
  noWorkingCopies: Status;
}

function realFolder(stash: Stash, side: Side, prefix: string): Result<string> {
  const real = resolve(stash.fs, prefix, stash.roots[side]);
  if (failed(real)) return { failure: "bad import folder", reason: real };
  return isOutside(stash, childOf(real, EXTENSION)) ? { failure: "folder links out" } : real;
}

function whyNoFolder({ fs }: Stash, path: string): Status {
  const entry = fs.lstat(path);
  if (!failed(entry) && (entry.kind === "folder" || entry.kind === "missing")) return undefined;
  return {
    failure: "bad import folder",
    reason: failed(entry) ? entry : { failure: "not a folder", found: entry.kind, path },
  };
}

function openFolder(stash: Stash, { fs }: Writer, prefix: string): Result<TargetFolder> {
  const [real, working] = [realFolder(stash, "base", prefix), realFolder(stash, "working", prefix)];
  if (failed(real)) return real;
  const failure = makeFolders(fs, real);
  // A file where the folder should be affects only this folder's entries. Any other failure would hit the next folder
  // too.
  if (failure?.failure === "not a folder" && pathOf(failure) !== stash.roots.base) {
    return { failure: "bad import folder", reason: failure };
  }
  if (failure !== undefined) return failure;
  const folders = [stash.roots.working, privateSnippets(stash)].map((root) => `${root}/${prefix}`);
  const siblings = folders.filter((folder) => !isMissing(stash.fs, folder));
  return {
    start: childOf(real, ""),
    siblings,
    noWorkingCopies: failed(working) ? working : whyNoFolder(stash, working),
  };
}

/** An own snippet gets a working copy even if its text is there already, as after an import that was interrupted. */
function addSteps(snippet: Snippet, { text, fromStash }: Imported): Step[] {
  const { winner, base, working } = snippet;
  const isOwn = fromStash?.isOwn === true;
  if (winner === undefined)
    return clearNameSteps(snippet).concat(
      isOwn ? createCopiesSteps(snippet, text, text) : writeCopyStep(snippet, base, text),
    );
  const plan = isOwn && !working.exists ? planSync(snippet, true) : undefined;
  return plan === undefined || failed(plan) ? [] : plan.steps;
}

/**
 * The slow way, by a plan. It is for a snippet of another stash, a name that has some file already, and a folder that is
 * on another disk.
 */
function addCarefully(stash: Stash, writer: Writer, name: string, imported: Imported): Added {
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet.failure === "file" ? snippet : {};
  const { winner, working, privateFiles } = snippet;
  if (winner !== undefined && !imported.isSame(winner.text ?? "")) return { text: winner.text };
  const steps = addSteps(snippet, imported);
  if (steps.length === 0) return "same";
  if (working.exists && isOutside(stash, working.path)) return {};
  if (touchedFiles(stash, snippet, { value: true, steps }).length > 0) return {};
  return privateFiles.blocked ?? apply(stash, writer, steps) ?? (winner === undefined ? "added" : "same");
}

function adder(stash: Stash, writer: Writer): AddSnippet {
  const { fs, temporary } = writer;
  const folders = new LuaMap<string, Result<TargetFolder>>();
  return (name, imported) => {
    const cut = lastIndexOf(name, "/") + 1;
    const prefix = string.sub(name, 1, cut);
    const file = string.sub(name, cut + 1) + EXTENSION;
    const folder = folders.get(prefix) ?? openFolder(stash, writer, prefix);
    folders.set(prefix, folder);
    if (failed(folder)) return folder;
    if (imported.fromStash !== undefined && folder.noWorkingCopies !== undefined) return folder.noWorkingCopies;
    let isFree = imported.fromStash === undefined && isMissing(fs, folder.start + file);
    for (const sibling of folder.siblings) isFree &&= isMissing(fs, sibling + file);
    if (isFree) {
      const unplaced = fs.write(temporary, imported.text) ?? fs.rename(temporary, folder.start + file);
      if (!hasCause(unplaced, "cross-device")) return unplaced ?? "added";
    }
    return addCarefully(stash, writer, name, imported);
  };
}

/** Holds the lock while `batch` runs. */
export function addSnippets(stash: Stash, batch: (add: AddSnippet) => Status): Status {
  return withLock(stash, (writer) => (failed(writer) ? writer : batch(adder(stash, writer))));
}
