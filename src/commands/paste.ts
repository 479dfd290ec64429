// `p> NAME` pastes a snippet at every cursor.
import type { BufPane } from "micro";
import { placesIn } from "../editor/buffers/cursors";
import { libraryOf } from "../editor/library";
import type { Outcome } from "../editor/outcome";
import type { SourceEntry } from "../library/library";
import { lookUp, type Meaning } from "../library/look-up";
import { failed, type Result } from "../result";
import type { Stash } from "../store/model/stash";
import { hintsFor } from "./messages/hints";
import { paste } from "./pasting/pasting";

function meaningOf({ Buf: buffer }: BufPane, stash: Stash, name: string): Result<Meaning> {
  const library = libraryOf(buffer, stash);
  const meaning = failed(library) ? library : lookUp(library, name);
  if (!failed(meaning) || meaning.failure !== "unknown snippet") return meaning;
  return { ...meaning, hints: hintsFor(buffer, stash, name, true) };
}

export function run(pane: BufPane, name: string): Outcome {
  return paste(
    pane,
    name,
    (stash) => meaningOf(pane, stash, name),
    () => placesIn(pane.Buf),
  );
}

export function runOnEntry(pane: BufPane, entry: SourceEntry): Outcome {
  return paste(
    pane,
    entry.name,
    () => entry,
    () => placesIn(pane.Buf),
  );
}
