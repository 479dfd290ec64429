import type { Buffer } from "micro/buffer";
import { cutOption, libraryOf, missingStash } from "../../editor/settings";
import { namesLike } from "../../library/names";
import { openSources } from "../../library/sources";
import { failed, type Hints } from "../../result";
import { hintFor, mayMeanFolder } from "../../search/hint";
import type { Stash } from "../../store/model/stash";

/** What may explain an unknown name. Sources count only for a command that looks in them. */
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
