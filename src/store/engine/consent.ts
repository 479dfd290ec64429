// A link can lead a plan out of the stash. The user has to allow each such file first.
import { isInside } from "../../disk/path";
import type { Status } from "../../result";
import { isOutside, type Stash } from "../model/stash";
import type { Plan } from "./plan";
import { pathsOf, type Step } from "./steps";

/** The paths of a step that may need consent. Files in `.private/` need none, unless a copy is a link to one. */
function usersPaths({ privateRoot }: Stash, step: Step): string[] {
  return pathsOf(step).filter((path) => step.kind === "write copy" || !isInside(path, privateRoot));
}

export function checkConsent(stash: Stash, { steps, reads = [] }: Plan<unknown>): Status {
  for (const path of reads.concat(steps.flatMap((step) => usersPaths(stash, step)))) {
    if (!isOutside(stash, path)) continue;
    const allowed = stash.consents.get(path);
    if (allowed !== true) return { failure: allowed === undefined ? "needs consent" : "consent refused", path };
  }
  return undefined;
}
