// Chooses the name for an imported entry.
import { mayBeRefused } from "../disk/refused-names";
import { failed, hasCause, type Result } from "../result";
import type { AddSnippet } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import { replaceAll, trim } from "../text/native";
import { causeOf } from "../wording";
import type { Candidate } from "./candidates";
import { fingerprintOf } from "./fingerprint";

/** A name must leave room for a number after it. */
const LONGEST_SUFFIX = "-99999";

export interface Named {
  name: string;
  isNew: boolean;
  /** Set if the entry could not have its prefix as its name: why not. */
  reason?: string;
}

export function inFolder(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/**
 * The names for a candidate that cannot have its prefix: `go/For-Loop` for the title "For Loop". `-2`, `-3` may follow.
 * The first serves, unless the disk refuses it.
 */
export function stemsFor({ folder, prefix, title }: Candidate): string[] {
  const all = [replaceAll(trim(title), " ", "-"), prefix, "snippet"].map((stem) => inFolder(folder, stem));
  const valid = all.filter((stem) => (whyInvalid(stem) ?? whyInvalid(stem + LONGEST_SUFFIX)) === undefined);
  const safe = valid.findIndex((stem) => !mayBeRefused(stem));
  return safe < 0 ? valid : valid.slice(0, safe + 1);
}

/** What an import has seen of `STEM`, `STEM-2` and so on. With it, many entries of one prefix take linear time. */
interface Series {
  /** How many of the names have been tried. */
  tried: number;
  /** The first name that holds each text, by its fingerprint. */
  names: LuaMap<string, string>;
}

export type SeriesByStem = LuaMap<string, Series>;

type Placed = Result<Pick<Named, "name" | "isNew">>;

/** Undefined if another text has the name. */
function place(add: AddSnippet, name: string, candidate: Candidate, series?: Series): Placed | undefined {
  const outcome = add(name, candidate);
  if (failed(outcome)) return outcome;
  const text = typeof outcome === "string" ? candidate.text : outcome.text;
  if (series !== undefined && text !== undefined) {
    const fingerprint = fingerprintOf(text);
    series.names.set(fingerprint, series.names.get(fingerprint) ?? name);
  }
  return typeof outcome === "string" ? { name, isNew: outcome === "added" } : undefined;
}

function placeInSeries(add: AddSnippet, stem: string, candidate: Candidate, series: Series): Placed {
  let placed: Placed | undefined;
  for (const fingerprint of candidate.fingerprints()) {
    const name = series.names.get(fingerprint);
    if (name !== undefined) placed ??= place(add, name, candidate);
  }
  while (placed === undefined) {
    placed = place(add, series.tried === 0 ? stem : `${stem}-${series.tried + 1}`, candidate, series);
    if (!failed(placed)) series.tried++;
  }
  return placed;
}

function placeUnderStem(add: AddSnippet, candidate: Candidate, seen: SeriesByStem): Placed {
  let placed: Placed = { failure: "language too long" };
  for (const stem of stemsFor(candidate)) {
    const series = seen.get(stem) ?? { tried: 0, names: new LuaMap() };
    seen.set(stem, series);
    placed = placeInSeries(add, stem, candidate, series);
    if (!hasCause(placed, "refused name")) break;
  }
  return placed;
}

/**
 * Adds a candidate under its prefix. If another text has that name, it tries the stem, `STEM-2` and so on. A name that
 * already holds the candidate's text counts as success.
 */
export function addUnderName(add: AddSnippet, candidate: Candidate, seen: SeriesByStem): Result<Named> {
  const { folder, prefix } = candidate;
  const name = inFolder(folder, prefix);
  let invalid = prefix === "" ? undefined : whyInvalid(name);
  const placed = prefix === "" || invalid !== undefined ? undefined : place(add, name, candidate);
  if (failed(placed) && hasCause(placed, "refused name")) invalid = causeOf(placed);
  else if (placed !== undefined) return placed;
  let reason = prefix === "" ? "it has no prefix" : `"${name}" holds another text`;
  if (invalid !== undefined) reason = `"${prefix}" cannot be a name: ${invalid}`;
  const renamed = placeUnderStem(add, candidate, seen);
  return failed(renamed) ? renamed : { ...renamed, reason };
}
