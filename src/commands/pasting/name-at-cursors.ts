// Finds the snippet name that ends at the cursors, and replaces it with the snippet. `expand` and `tab` share this.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { isCycling } from "../../editor/bindings/cycling";
import { placesIn, textBefore, wordPlace, type Place } from "../../editor/buffers/cursors";
import { libraryOf } from "../../editor/library";
import { report } from "../../editor/outcome";
import { checkSourcesLater } from "../../editor/preload";
import { currentStash } from "../../editor/stash";
import type { Library } from "../../library/library";
import { lookUpAny, type Known } from "../../library/look-up";
import { closersOf, namesEnding, type Endings } from "../../library/trigger";
import { failed } from "../../result";
import { characterCount, join } from "../../text/native";
import { isEmpty } from "../../text/position";
import { isBlank } from "../../text/strings";
import { paste } from "./pasting";

export interface AtCursors extends Known {
  library: Library;
  places: Place[];
  /** For each cursor, the text of its line before the name. */
  leads: string[];
}

function leadOf(line: string, name: string): string {
  return line.slice(0, line.length - name.length);
}

function libraryForKey(buffer: Buffer): Library | undefined {
  const stash = currentStash();
  // A stash that cannot be opened is for the commands to report. Tab goes on as an ordinary key.
  if (failed(stash)) return undefined;
  const library = libraryOf(buffer, stash);
  if (failed(library)) {
    report(library);
    return undefined;
  }
  library.recheckLater = () => {
    checkSourcesLater(buffer);
  };
  return library;
}

/** The name that ends at every cursor, and what it means. Undefined while Tab is cycling through word completions. */
export function nameAtCursors(pane: BufPane, isTab: boolean): AtCursors | undefined {
  const buffer = pane.Buf;
  if (buffer.Type.Readonly || isCycling(pane)) return undefined;
  const places = placesIn(buffer);
  const lines = places.map(({ to }) => textBefore(buffer, to));
  const candidates = lines.map((line) => namesEnding(line));
  const hasNames = places.every((place, index) => isEmpty(place) && candidates[index].names.length > 0);
  const library = hasNames ? libraryForKey(buffer) : undefined;
  if (library === undefined) return undefined;
  const key = { isTab, startsLine: (name: string) => lines.every((line) => isBlank(leadOf(line, name))) };
  const find = ({ names, insideWord }: Endings): Known | undefined => lookUpAny(library, names, { ...key, insideWord });
  const found = find(candidates[0]);
  const first = join(candidates[0].names, " ");
  const agrees = (endings: Endings): boolean =>
    join(endings.names, " ") === first || find(endings)?.name === found?.name;
  if (found === undefined || !candidates.every((endings) => agrees(endings))) return undefined;
  return { ...found, library, places, leads: lines.map((line) => leadOf(line, found.name)) };
}

/**
 * The range to replace. Typing the name `f(` makes Micro add `)` after the cursor, and that bracket is replaced too.
 */
function namePlace({ Buf: buffer }: BufPane, place: Place, name: string): Place {
  const after = buffer.Line(place.to.Y).slice(textBefore(buffer, place.to).length);
  const closers = buffer.Settings.autoclose === false ? 0 : closersOf(name, after);
  return { ...wordPlace(place, characterCount(name)), to: { X: place.to.X + closers, Y: place.to.Y } };
}

export function replaceName(pane: BufPane, { name, meaning, places }: AtCursors): void {
  const names = places.map((place) => namePlace(pane, place, name));
  report(
    paste(
      pane,
      name,
      () => meaning,
      () => names,
    ),
  );
}
