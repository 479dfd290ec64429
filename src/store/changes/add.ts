// Adds many snippets at once, for an import. Only base copies are written, each by a rename. For speed nothing is
// flushed: after a power cut, the files can be imported again.
import { isMissing, makeFolders } from "../../disk/files";
import { childOf, resolve } from "../../disk/path";
import type { Writer } from "../../disk/write";
import { failed, hasCause, pathOf, type Result, type Status } from "../../result";
import { lastIndexOf } from "../../text/native";
import { apply } from "../engine/apply";
import { withLock } from "../engine/lock";
import { touchedFiles } from "../engine/open-copies";
import { clearNameSteps, writeCopyStep } from "../engine/steps";
import { EXTENSION } from "../model/name";
import { privateSnippets } from "../model/private-files";
import { inspect } from "../model/snippet";
import { isOutside, type Stash } from "../model/stash";

type Added = Result<"added" | "same" | "taken">;

/** @noSelf */
export interface Imported {
  text: string;
  /**
   * Whether a snippet's text counts as this import, even if it differs: earlier releases converted entries differently.
   */
  isSame: (other: string) => boolean;
}

/**
 * The name must be valid. A failure that has a path comes from the disk, and stops the import. Any other affects only
 * this name.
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
}

function openFolder(stash: Stash, { fs }: Writer, prefix: string): Result<TargetFolder> {
  const real = resolve(fs, prefix, stash.roots.base);
  if (failed(real)) return { failure: "bad import folder", reason: real };
  if (isOutside(stash, childOf(real, EXTENSION))) return { failure: "folder links out" };
  const failure = makeFolders(fs, real);
  // A file where the folder should be affects only this folder's entries. Any other failure would hit the next folder
  // too.
  if (failure?.failure === "not a folder" && pathOf(failure) !== stash.roots.base) {
    return { failure: "bad import folder", reason: failure };
  }
  if (failure !== undefined) return failure;
  const siblings = [stash.roots.working, privateSnippets(stash)].map((root) => `${root}/${prefix}`);
  return { start: childOf(real, ""), siblings: siblings.filter((folder) => !isMissing(stash.fs, folder)) };
}

/** The slow way, by a plan. It is for a name that has some file already, or whose folder is on another disk. */
function addCarefully(stash: Stash, writer: Writer, name: string, { text, isSame }: Imported): Added {
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet.failure === "file" ? snippet : "taken";
  const { winner, base, working, privateFiles } = snippet;
  if (winner !== undefined) return isSame(winner.text ?? "") ? "same" : "taken";
  if (working.exists && isOutside(stash, working.path)) return "taken";
  const steps = [...clearNameSteps(snippet), writeCopyStep(snippet, base, text)];
  if (touchedFiles(stash, snippet, { value: true, steps }).length > 0) return "taken";
  return privateFiles.blocked ?? apply(stash, writer, steps) ?? "added";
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
    let isFree = isMissing(fs, folder.start + file);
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
