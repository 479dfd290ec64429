// Turns the snippets of another stash into candidates. That stash is only read.
import { failed, type Result, type Status } from "../result";
import type { Imported } from "../store/changes/add";
import { currentText, inspectToRead, type Snippet } from "../store/model/snippet";
import { isOutside, type Stash } from "../store/model/stash";
import { isBlank } from "../text/strings";
import { causeOf } from "../wording";
import type { Candidate, Importer, Take } from "./candidates";
import type { OtherStash } from "./find";
import { fingerprintOf } from "./fingerprint";

/** Fewer than a collection's, since each of these is flushed. */
const BATCH = 8;

/** The text that `p>` would paste from there. */
function pastedText(stash: Stash, snippet: Snippet): Result<string> {
  const { name, base, working, winner, conflict } = snippet;
  const text = currentText(snippet);
  if (failed(text)) return text;
  if (conflict !== undefined && conflict === winner) return { failure: "conflict", path: conflict.path };
  if (![base, working].some((copy) => copy.text === text && !isOutside(stash, copy.real)))
    return { failure: "copy is outside" };
  return isBlank(text) ? { failure: "blank snippet", name } : text;
}

/** Whether the copy that loses has a text which the winner was not made from. */
function leavesTextBehind({ base, working, winner, record, surprise, conflict }: Snippet): boolean {
  const { text } = winner === base ? working : base;
  return conflict !== undefined || (surprise !== undefined && surprise !== "blank" && text !== record);
}

function candidateFor({ report }: Importer, stash: Stash, name: string): Candidate | undefined {
  const snippet = inspectToRead(stash, name);
  const text = failed(snippet) ? snippet : pastedText(stash, snippet);
  if (failed(text)) report.skipped.push(`${name}: ${causeOf(text)}`);
  if (failed(snippet) || failed(text)) return undefined;
  if (leavesTextBehind(snippet)) {
    const loser = snippet.winner === snippet.base ? "working" : "base";
    report.notes.push(`${name}: its ${loser} copy has another text, which stays there`);
  }
  if (snippet.mayConflict === true) report.notes.push(`${name}: it has conflict markers`);
  const fromStash = { isOwn: snippet.working.exists };
  const imported: Imported = { text, isSame: (other) => other === text, fromStash };
  return { ...imported, where: name, folder: "", prefix: name, title: "", fingerprints: () => [fingerprintOf(text)] };
}

export function offerSnippets(run: Importer, { stash, names }: OtherStash, take: Take): Status {
  run.report.otherStash = stash.folder;
  // Backwards, so that `x-2` has its own name before `x` might need another.
  table.sort(names);
  names.reverse();
  for (let start = 0; start < names.length; start += BATCH) {
    run.pause();
    const batch = names.slice(start, start + BATCH).flatMap((name) => candidateFor(run, stash, name) ?? []);
    const failure = batch.length === 0 ? undefined : take(batch);
    if (failure !== undefined) return failure;
  }
  return undefined;
}
