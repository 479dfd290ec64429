// Chooses the name for an imported entry.
import { failed, type Result } from "../result";
import type { AddSnippet } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import { replaceAll, trim } from "../text/native";
import type { Candidate } from "./candidates";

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
 * The name for a candidate that cannot have its prefix: `go/For-Loop` for the title "For Loop". `-2`, `-3` may follow
 * it.
 */
export function stemFor({ folder, prefix, title }: Candidate): string | undefined {
  const stems = [replaceAll(trim(title), " ", "-"), prefix, "snippet"].map((stem) => inFolder(folder, stem));
  return stems.find((one) => (whyInvalid(one) ?? whyInvalid(one + LONGEST_SUFFIX)) === undefined);
}

/**
 * Adds a candidate under its prefix. If another text has that name, it tries the stem, `STEM-2` and so on. A name that
 * already holds the candidate's text counts as success.
 */
export function addUnderName(add: AddSnippet, candidate: Candidate): Result<Named> {
  const { folder, prefix } = candidate;
  let name = inFolder(folder, prefix);
  const invalid = prefix === "" ? undefined : whyInvalid(name);
  let reason = prefix === "" ? "it has no prefix" : undefined;
  if (invalid !== undefined) reason = `"${prefix}" cannot be a name: ${invalid}`;
  let outcome = reason === undefined ? add(name, candidate) : "taken";
  if (outcome === "taken") {
    reason ??= `"${name}" holds another text`;
    const stem = stemFor(candidate);
    if (stem === undefined) return { failure: "language too long" };
    for (let number = 1; outcome === "taken"; number++) {
      name = number === 1 ? stem : `${stem}-${number}`;
      outcome = add(name, candidate);
    }
  }
  return failed(outcome) ? outcome : { name, isNew: outcome === "added", reason };
}
