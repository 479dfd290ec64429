// The name that an imported entry gets.
import { failed, type Result } from "../result";
import type { AddSnippet } from "../store/changes/add";
import { whyInvalid } from "../store/model/name";
import { replaceAll, trim } from "../text/native";
import type { Candidate } from "./candidates";

/** Room for the `-2` that may follow. */
const LONGEST_SUFFIX = "-99999";

export interface Named {
  name: string;
  isNew: boolean;
  /** Why the name is not the prefix. */
  reason?: string;
}

export function inFolder(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** The name for a candidate that cannot have its prefix. `-2`, `-3` and so on may follow it. */
export function stemFor({ folder, prefix, title }: Candidate): string | undefined {
  const stems = [replaceAll(trim(title), " ", "-"), prefix, "snippet"].map((stem) => inFolder(folder, stem));
  return stems.find((one) => (whyInvalid(one) ?? whyInvalid(one + LONGEST_SUFFIX)) === undefined);
}

/** Adds the text under the prefix, or else under the first name that is free or has it already. */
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
