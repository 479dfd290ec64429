// Adding many snippets at once, for an import. Only base copies are written, each whole by a rename, and none is
// flushed: their source still exists.
import { failed, type Result, type Status } from "../../result";
import { lastIndexOf } from "../../text/native";
import { apply } from "../engine/apply";
import { isMissing, makeFolders } from "../../disk/files";
import { lock } from "../engine/lock";
import { EXTENSION } from "../model/name";
import { childOf, resolve } from "../../disk/path";
import { privateSnippets } from "../model/private-files";
import { clearing } from "./save";
import { inspect } from "../model/snippet";
import { isOutside, type Stash } from "../model/stash";
import { writing } from "../engine/steps";

type Added = Result<"added" | "same" | "taken">;

/** The name must be valid. A failure with a path is the disk's, and one without is this name's alone. */
export type Add = (name: string, text: string) => Added;

interface Folder {
  /** The real folder of the base copies, with its slash. */
  start: string;
  /** Its namesakes in `editing/` and `.private/`, if they exist. A name with no entry in any of these is free. */
  namesakes: string[];
}

function openFolder(stash: Stash, prefix: string): Result<Folder> {
  const real = resolve(stash.fs, prefix, stash.roots.base);
  if (failed(real)) return { error: `its folder is ${real.error}` };
  if (isOutside(stash, childOf(real, EXTENSION))) return { error: "its folder is a link out of the stash" };
  const failure = makeFolders(stash.fs, real);
  if (failure !== undefined) return prefix === "" ? failure : { error: `its folder cannot be made: ${failure.error}` };
  const namesakes = [stash.roots.working, privateSnippets(stash)].map((root) => `${root}/${prefix}`);
  return { start: childOf(real, ""), namesakes: namesakes.filter((folder) => !isMissing(stash.fs, folder)) };
}

/** For a name that has some file already. */
function addCarefully(stash: Stash, temporary: string, name: string, text: string): Added {
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet.error === "permission denied" ? snippet : "taken";
  const { winner, base, working, privateFiles } = snippet;
  if (winner !== undefined) return winner.text === text ? "same" : "taken";
  if (working.exists && isOutside(stash, working.path)) return "taken";
  const steps = [...clearing(snippet), writing(snippet, base, text)];
  return privateFiles.blocked ?? apply(stash, temporary, steps) ?? "added";
}

/** Holds the lock while `batch` runs. */
export function addSnippets(stash: Stash, batch: (add: Add) => Status): Status {
  const held = lock(stash);
  if (failed(held)) return held;
  const { fs } = stash;
  const folders = new LuaMap<string, Result<Folder>>();
  const failure = batch((name, text) => {
    const cut = lastIndexOf(name, "/") + 1;
    const prefix = string.sub(name, 1, cut);
    const file = string.sub(name, cut + 1) + EXTENSION;
    const folder = folders.get(prefix) ?? openFolder(stash, prefix);
    folders.set(prefix, folder);
    if (failed(folder)) return folder;
    let isFree = isMissing(fs, folder.start + file);
    for (const namesake of folder.namesakes) isFree &&= isMissing(fs, namesake + file);
    if (isFree) {
      const unplaced = fs.write(held.temporary, text) ?? fs.rename(held.temporary, folder.start + file);
      if (unplaced?.code !== "cross-device") return unplaced ?? "added";
    }
    return addCarefully(stash, held.temporary, name, text);
  });
  held.release();
  return failure;
}
