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

/** The texts by which an import is recognised, also after the user has edited it. */
function pastTexts({ fs }: Stash, snippet: Snippet): string[] {
  const versions = versionsOf(snippet).map(({ path }) => readText(fs, path));
  const texts = [snippet.base.text ?? "", snippet.record ?? ""].concat(
    versions.map((text) => (failed(text) ? "" : text)),
  );
  return texts.filter((text) => text !== "");
}

export function pastTextsOf(stash: Stash, name: string): string[] {
  const snippet = inspect(stash, name);
  return failed(snippet) ? [] : pastTexts(stash, snippet);
}

function planTakeBack(stash: Stash, snippet: Snippet, imported: Imported): Plan<TakenBack> {
  const { base, working, winner, backups } = snippet;
  if (winner === undefined) return { value: "other", steps: [] };
  const isOwn = working.exists || backups.length > 0 || base.path !== base.real || isOutside(stash, base.path);
  if (isOwn)
    return { value: pastTexts(stash, snippet).some((text) => imported.isSame(text)) ? "kept" : "other", steps: [] };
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
