// Removes many imported snippets at once. No version is kept and nothing is flushed, since they can be imported again.
import { readText } from "../../disk/read";
import type { Writer } from "../../disk/write";
import { failed, type Result, type Status } from "../../result";
import { apply } from "../engine/apply";
import { withLock } from "../engine/lock";
import type { Plan } from "../engine/plan";
import { inspect, type Snippet } from "../model/snippet";
import { isOutside, type Stash } from "../model/stash";
import { versionsOf } from "../model/versions";
import type { Imported } from "./add";

/**
 * "kept": the snippet has or had the imported text, but the user has made it their own. "other": it is not this
 * import's.
 */
type TakenBack = "removed" | "kept" | "other";

export type TakeBack = (name: string, imported: Imported) => Result<TakenBack>;

function onceHadText({ fs }: Stash, snippet: Snippet, { isSame }: Imported): boolean {
  const isIt = (text: Result<string> | undefined): boolean => typeof text === "string" && isSame(text);
  return (
    isIt(snippet.base.text) || isIt(snippet.record) || versionsOf(snippet).some(({ path }) => isIt(readText(fs, path)))
  );
}

function planTakeBack(stash: Stash, snippet: Snippet, imported: Imported): Plan<TakenBack> {
  const { base, working, winner, backups } = snippet;
  if (winner === undefined) return { value: "other", steps: [] };
  const isOwn = working.exists || backups.length > 0 || base.path !== base.real || isOutside(stash, base.path);
  if (isOwn) return { value: onceHadText(stash, snippet, imported) ? "kept" : "other", steps: [] };
  if (!imported.isSame(base.text ?? "")) return { value: "other", steps: [] };
  return { value: "removed", steps: [{ kind: "remove", path: base.path }] };
}

function remover(stash: Stash, writer: Writer): TakeBack {
  const unflushed: Writer = { ...writer, fs: { ...writer.fs, flush: () => undefined } };
  return (name, imported) => {
    const snippet = inspect(stash, name);
    if (failed(snippet)) return snippet.failure === "file" ? snippet : "other";
    const { value, steps } = planTakeBack(stash, snippet, imported);
    return apply(stash, unflushed, steps) ?? value;
  };
}

/** Holds the lock while `batch` runs. */
export function takeBackSnippets(stash: Stash, batch: (takeBack: TakeBack) => Status): Status {
  return withLock(stash, (writer) => (failed(writer) ? writer : batch(remover(stash, writer))));
}
