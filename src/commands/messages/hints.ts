// Explains a name that is no snippet's.
import type { Buffer } from "micro/buffer";
import { libraryOf } from "../../editor/library";
import { cutOption } from "../../editor/options";
import { missingStash } from "../../editor/stash";
import { lookUp } from "../../library/look-up";
import { namesLike } from "../../library/names";
import { openSources } from "../../library/sources";
import { failed, type Failure, type Hints } from "../../result";
import { hintFor, mayMeanFolder } from "../../search/hint";
import type { Stash } from "../../store/model/stash";

/**
 * What may explain an unknown name: a similar one, a missing stash, a broken source. Only `p>` looks in the sources.
 */
export function hintsFor(buffer: Buffer, stash: Stash, name: string, withSources: boolean): Hints {
  const whole = libraryOf(buffer, stash);
  if (failed(whole)) return {};
  const library = withSources ? whole : { ...whole, sources: [], projectStart: undefined };
  const names = namesLike(library, name, (prefix) => mayMeanFolder(name, prefix));
  return {
    similar: failed(names) ? undefined : hintFor(name, names),
    missingStash: missingStash(stash),
    brokenSource: openSources(library).problems[0],
    cutOption: withSources ? cutOption(buffer) : undefined,
  };
}

/**
 * The error of a command that takes only full names of the stash, such as `r>`. If the name is that of a source's
 * entry, which the list shows too, the error says where to change the entry.
 */
export function notInStash(buffer: Buffer, stash: Stash, name: string): Failure {
  const library = libraryOf(buffer, stash);
  const meaning = failed(library) ? library : lookUp(library, name);
  if (!failed(meaning) && typeof meaning !== "string") return { failure: "in a source", name, file: meaning.file };
  return { failure: "unknown snippet", name, hints: hintsFor(buffer, stash, name, false) };
}
