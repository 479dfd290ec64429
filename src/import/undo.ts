// `i> --undo`: removes the snippets that importing the same files would find present. Edited snippets stay.
import type { Pause } from "../pause";
import { failed, type Status } from "../result";
import { takeBackSnippets, type TakeBack } from "../store/changes/take-back";
import { whyInvalid } from "../store/model/name";
import { foldersIn, namesInFolder, readTrees } from "../store/queries/names";
import { lastIndexOf, lower } from "../text/native";
import { DIGITS } from "../text/scanner";
import { skip } from "../text/strings";
import { offerCandidates, reportUnread, type Candidate, type Importer } from "./candidates";
import type { Importable } from "./find";
import { inFolder, stemFor } from "./naming";

export interface Undoing {
  removed: number;
  /** The snippets that stay, since the user has edited them. */
  kept: string[];
}

/** Groups the stash's names by lower-case stem: `go/For-Loop` and `go/For-Loop-2` both go under `go/for-loop`. */
function byStem(names: string[], pause: Pause): LuaMap<string, string[]> {
  const stems = new LuaMap<string, string[]>();
  for (const name of names) {
    const dash = lastIndexOf(name, "-");
    const isNumbered = dash > 0 && skip(name.slice(dash + 1), DIGITS) === "";
    for (const stem of isNumbered ? [name, name.slice(0, dash)] : [name]) {
      const all = stems.get(lower(stem)) ?? [];
      all.push(name);
      stems.set(lower(stem), all);
    }
    pause();
  }
  return stems;
}

/**
 * Every name in the stash that an import could have given to this candidate. There can be several: if `go/for` was
 * edited, a second import added `go/For-Loop`.
 */
function namesFor(candidate: Candidate, stems: LuaMap<string, string[]>): string[] {
  const { folder, prefix } = candidate;
  const name = inFolder(folder, prefix);
  const byPrefix = prefix !== "" && whyInvalid(name) === undefined && stems.has(lower(name)) ? [name] : [];
  return byPrefix.concat(stems.get(lower(stemFor(candidate) ?? "")) ?? []);
}

/** Updates `undoing` as it goes, so that progress can be shown. */
export function undoImport(importer: Importer, found: Importable, undoing: Undoing): Status {
  const { stash, pause } = importer;
  const trees = readTrees(stash, () => true);
  if (failed(trees)) return trees;
  for (const prefix of trees.base.unreadable) {
    reportUnread(importer, prefix, { failure: "unreadable folder", path: prefix });
  }
  const names = foldersIn(trees).flatMap((prefix) => namesInFolder(stash, trees, prefix, ""));
  if (names.length === 0) return undefined;
  const stems = byStem(names, pause);
  const kept = new LuaSet<string>();
  const undoOne = (takeBack: TakeBack, candidate: Candidate): Status => {
    for (const name of namesFor(candidate, stems)) {
      const outcome = takeBack(name, candidate);
      if (failed(outcome)) return outcome;
      if (outcome === "removed") undoing.removed++;
      if (outcome !== "kept" || kept.has(name)) continue;
      kept.add(name);
      undoing.kept.push(name);
    }
    return undefined;
  };
  return offerCandidates(importer, found, (batch) =>
    takeBackSnippets(stash, (takeBack) =>
      batch.reduce<Status>((failure, one) => failure ?? undoOne(takeBack, one), undefined),
    ),
  );
}
