// `expand`, which replaces the name before the cursor with its snippet.
import type { BufPane } from "micro";
import { placesIn, textBefore, wordPlace, type Place } from "../../editor/buffers/cursors";
import { isCycling } from "../../editor/events/cycling";
import { report } from "../../editor/outcome";
import { currentStash, libraryOf } from "../../editor/settings";
import { fillingForTab } from "../../editor/template/keys";
import { lookUpAny, type Meaning } from "../../library/look-up";
import { failed } from "../../result";
import { characterCount, join } from "../../text/native";
import { isEmpty } from "../../text/position";
import { closersOf, namesEnding } from "../../text/trigger";
import { paste } from "../shared/pasting";

/** The name that every cursor stands at the end of, and what it means. */
function nameAtCursors({ Buf: buffer }: BufPane, places: Place[]): { name: string; meaning: Meaning } | undefined {
  const candidates = places.map(({ to }) => namesEnding(textBefore(buffer, to)));
  const stash = candidates.some((names) => names.length === 0) ? undefined : currentStash();
  if (stash === undefined || failed(stash)) return undefined;
  const library = libraryOf(buffer, stash);
  if (failed(library)) {
    report(library);
    return undefined;
  }
  const found = lookUpAny(library, candidates[0]);
  const first = join(candidates[0], " ");
  const agrees = (names: string[]): boolean =>
    join(names, " ") === first || lookUpAny(library, names)?.name === found?.name;
  return found !== undefined && candidates.every((names) => agrees(names)) ? found : undefined;
}

/** The name before a cursor, with the brackets that Micro closed while it was typed. */
function namePlace({ Buf: buffer }: BufPane, place: Place, name: string): Place {
  const after = buffer.Line(place.to.Y).slice(textBefore(buffer, place.to).length);
  const closers = buffer.Settings.autoclose === false ? 0 : closersOf(name, after);
  return { ...wordPlace(place, characterCount(name)), to: { X: place.to.X + closers, Y: place.to.Y } };
}

export function expand(pane: BufPane): boolean {
  if (pane.Buf.Type.Readonly || isCycling(pane) || fillingForTab(pane) !== undefined) return false;
  const places = placesIn(pane.Buf);
  const found = places.every((place) => isEmpty(place)) ? nameAtCursors(pane, places) : undefined;
  if (found === undefined) return false;
  const { name, meaning } = found;
  const names = places.map((place) => namePlace(pane, place, name));
  report(
    paste(
      pane,
      name,
      () => meaning,
      () => names,
    ),
  );
  return true;
}
