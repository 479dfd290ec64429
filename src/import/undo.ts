// Takes an import back: removes the snippets that it would find there already, unless they have a working copy.
import type { Found } from "../formats/find-files";
import type { Pause } from "../pause";
import { failed, type Status } from "../result";
import { takeBackSnippets, type TakeBack } from "../store/changes/take-back";
import { whyInvalid } from "../store/model/name";
import { foldersIn, namesInFolder, readTrees } from "../store/queries/names";
import { lastIndexOf, lower } from "../text/native";
import { DIGITS } from "../text/scanner";
import { skip } from "../text/strings";
import { offerCandidates, reportUnread, type Candidate, type Importer } from "./candidates";
import { inFolder, stemFor } from "./naming";

export interface Undoing {
  removed: number;
  /** The names that stay. */
  kept: string[];
}

/** The names in the stash, each under itself and under the stem that it would have as `STEM-2`. */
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

/** Every name that imports could have given, with gaps too. A second import gives another if the first was edited. */
function namesFor(candidate: Candidate, stems: LuaMap<string, string[]>): string[] {
  const { folder, prefix } = candidate;
  const name = inFolder(folder, prefix);
  const byPrefix = prefix !== "" && whyInvalid(name) === undefined && stems.has(lower(name)) ? [name] : [];
  return byPrefix.concat(stems.get(lower(stemFor(candidate) ?? "")) ?? []);
}

/** Counts in `undoing` as it goes. */
export function undoImport(importer: Importer, found: Found, undoing: Undoing): Status {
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
