// `i> --undo`: removes the snippets that importing the same files would find present. Edited snippets stay.
import type { Pause } from "../pause";
import { failed, type Status } from "../result";
import { pastTextsOf, takeBackSnippets, type TakeBack } from "../store/changes/take-back";
import { whyInvalid } from "../store/model/name";
import { folded } from "../store/model/spelling";
import { foldersIn, namesInFolder, readTrees } from "../store/queries/names";
import { lastIndexOf } from "../text/native";
import { DIGITS } from "../text/scanner";
import { skip } from "../text/strings";
import { offerCandidates, reportUnread, type Candidate, type Importer } from "./candidates";
import type { Importable } from "./find";
import { fingerprintOf } from "./fingerprint";
import { inFolder, stemsFor } from "./naming";

export interface Undoing {
  removed: number;
  /** The snippets that stay, since the user has edited them. */
  kept: string[];
}

type Groups = LuaMap<string, string[]>;

function addTo(groups: Groups, key: string, name: string): void {
  const names = groups.get(key) ?? [];
  names.push(name);
  groups.set(key, names);
}

/** Groups the stash's names by lower-case stem: `go/For-Loop` and `go/For-Loop-2` both go under `go/for-loop`. */
function byStem(names: string[], pause: Pause): Groups {
  const stems: Groups = new LuaMap();
  for (const name of names) {
    const dash = lastIndexOf(name, "-");
    const isNumbered = dash > 0 && skip(name.slice(dash + 1), DIGITS) === "";
    for (const stem of isNumbered ? [name, name.slice(0, dash)] : [name]) addTo(stems, folded(stem), name);
    pause();
  }
  return stems;
}

/** Groups names by the fingerprints of the texts that they have or had. */
function byFingerprint({ stash, pause }: Importer, names: string[]): Groups {
  const groups: Groups = new LuaMap();
  for (const name of names) {
    for (const text of pastTextsOf(stash, name)) addTo(groups, fingerprintOf(text), name);
    pause();
  }
  return groups;
}

/**
 * Returns a function that finds every name that an import could have given to a candidate. There can be several: if
 * `go/for` was edited, a second import added `go/For-Loop`. Each stem's snippets are read once.
 */
function nameFinder(importer: Importer, stems: Groups): (candidate: Candidate) => string[] {
  const indexes = new LuaMap<string, Groups>();
  const namesUnder = (stem: string, candidate: Candidate): string[] => {
    const names = stems.get(stem) ?? [];
    if (names.length <= 1) return names;
    const index = indexes.get(stem) ?? byFingerprint(importer, names);
    indexes.set(stem, index);
    return candidate.fingerprints().flatMap((fingerprint) => index.get(fingerprint) ?? []);
  };
  return (candidate) => {
    const { folder, prefix } = candidate;
    const name = inFolder(folder, prefix);
    const byPrefix = prefix !== "" && whyInvalid(name) === undefined && stems.has(folded(name)) ? [name] : [];
    return byPrefix.concat(stemsFor(candidate).flatMap((stem) => namesUnder(folded(stem), candidate)));
  };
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
  const namesFor = nameFinder(importer, byStem(names, pause));
  const kept = new LuaSet<string>();
  const undoOne = (takeBack: TakeBack, candidate: Candidate, possible: string[]): Status => {
    for (const name of possible) {
      const outcome = takeBack(name, candidate);
      if (failed(outcome)) return outcome;
      if (outcome === "removed") undoing.removed++;
      if (outcome !== "kept" || kept.has(name)) continue;
      kept.add(name);
      undoing.kept.push(name);
    }
    return undefined;
  };
  return offerCandidates(importer, found, (batch) => {
    // Finding the names may pause, so it comes before the lock.
    const possible = batch.map((candidate) => namesFor(candidate));
    return takeBackSnippets(stash, (takeBack) =>
      batch.reduce<Status>((failure, one, index) => failure ?? undoOne(takeBack, one, possible[index]), undefined),
    );
  });
}
