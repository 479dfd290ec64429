// Removing many imported snippets at once. They leave no version and nothing is flushed: their source still exists.
import { removeEmptyFolders } from "../../disk/files";
import { parentOf } from "../../disk/path";
import { readText } from "../../disk/read";
import type { Writer } from "../../disk/write";
import { failed, type Result, type Status } from "../../result";
import { lock } from "../engine/lock";
import { inspect, type Snippet } from "../model/snippet";
import { isOutside, type Stash } from "../model/stash";
import { versionsOf } from "../model/versions";
import type { Imported } from "./add";

/** "kept" means that the snippet has or had this text, but is the user's own by now. */
type Outcome = Result<"removed" | "kept" | "other">;

export type TakeBack = (name: string, imported: Imported) => Outcome;

function hasHad({ fs }: Stash, snippet: Snippet, { isSame }: Imported): boolean {
  const isIt = (text: Result<string> | undefined): boolean => typeof text === "string" && isSame(text);
  return (
    isIt(snippet.base.text) || isIt(snippet.record) || versionsOf(snippet).some(({ path }) => isIt(readText(fs, path)))
  );
}

function takeBack(stash: Stash, { fs }: Writer, name: string, imported: Imported): Outcome {
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet.failure === "file" ? snippet : "other";
  const { base, working, winner, backups } = snippet;
  if (winner === undefined) return "other";
  const isOwn = working.exists || backups.length > 0 || base.path !== base.real || isOutside(stash, base.path);
  if (isOwn) return hasHad(stash, snippet, imported) ? "kept" : "other";
  if (!imported.isSame(base.text ?? "")) return "other";
  const failure = fs.remove(base.path);
  removeEmptyFolders(fs, parentOf(base.path), stash.roots.base);
  return failure ?? "removed";
}

/** Holds the lock while `batch` runs. */
export function takeBackSnippets(stash: Stash, batch: (takeBack: TakeBack) => Status): Status {
  const held = lock(stash);
  if (failed(held)) return held;
  const failure = batch((name, imported) => takeBack(stash, held.writer, name, imported));
  held.release();
  return failure;
}
