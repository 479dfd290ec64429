// The functions for key bindings. Each returns false if it does nothing, so that a `|` chain goes on.
import type { BufPane } from "micro";
import { placesIn, textIn, type Place } from "../../editor/cursors";
import { report } from "../../editor/outcome";
import { fillingForTab } from "../../editor/template/keys";
import { endChain } from "../../editor/micro-features";
import { failed } from "../../result";
import { namesEnding } from "../../search/trigger";
import { inspect } from "../../store/model/snippet";
import { characterCount } from "../../text/native";
import { isSame } from "../../text/position";
import { namesToTry, paste } from "../paste";
import { currentStash } from "../../editor/settings";

/** The name that every cursor stands at the end of. */
function nameAtCursors(pane: BufPane, places: Place[]): string | undefined {
  const stash = currentStash();
  if (failed(stash)) return undefined;
  const exists = (name: string): boolean => {
    const snippet = inspect(stash, name);
    return !failed(snippet) && snippet.winner !== undefined;
  };
  const names = places.map(({ to }) => {
    const candidates = namesEnding(textIn(pane.Buf, { from: { X: 0, Y: to.Y }, to }));
    return candidates.find((name) => namesToTry(pane, name).some((tried) => exists(tried))) ?? "";
  });
  return names[0] !== "" && names.every((name) => name === names[0]) ? names[0] : undefined;
}

export function expand(pane: BufPane): boolean {
  if (pane.Buf.Type.Readonly || fillingForTab(pane) !== undefined) return false;
  const places = placesIn(pane.Buf);
  const name = places.every(({ from, to }) => isSame(from, to)) ? nameAtCursors(pane, places) : undefined;
  if (name === undefined) return false;
  const length = characterCount(name);
  const names = places.map((place): Place => ({
    ...place,
    from: { X: place.to.X - length, Y: place.to.Y },
    isWord: true,
  }));
  report(paste(pane, name, () => names));
  endChain(places.length);
  return true;
}
