// Finds the snippet name that ends at the cursors, and replaces it with the snippet.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { isCycling } from "../../editor/bindings/cycling";
import { snapshotOf } from "../../editor/buffers/activity";
import { placesIn, textBefore, wholeText, wordPlace, type Place } from "../../editor/buffers/cursors";
import { libraryOf } from "../../editor/library";
import { report } from "../../editor/outcome";
import { checkSourcesLater } from "../../editor/preload";
import { currentStash } from "../../editor/stash";
import { previewTemplate } from "../../editor/template/preview";
import type { Library } from "../../library/library";
import { lookUpAny, type Known, type Meaning } from "../../library/look-up";
import { closersOf, namesEnding, type Endings } from "../../library/trigger";
import { failed, type Result } from "../../result";
import type { Stash } from "../../store/model/stash";
import { describe } from "../../store/queries/describe";
import { hasWorkingCopy } from "../../store/queries/names";
import { matches } from "../../system/regex";
import type { FoundName } from "../../tab/plan";
import { readTemplate } from "../../template/text/header";
import { characterCount, join } from "../../text/native";
import { isEmpty } from "../../text/position";
import { isBlank } from "../../text/strings";
import { shownText } from "../listing/shown";
import { paste } from "./pasting";

export type AtCursors = Known & FoundName;

/** The name that was last expanded, and the pane just before that. */
let last: { name: string; snapshot: string } | undefined;

function leadOf(line: string, name: string): string {
  return line.slice(0, line.length - name.length);
}

function libraryForKey(buffer: Buffer): Result<Library | undefined> {
  const stash = currentStash();
  // A stash that cannot be opened is for the commands to report. Tab goes on as an ordinary key.
  if (failed(stash)) return undefined;
  const library = libraryOf(buffer, stash);
  if (failed(library)) return library;
  library.recheckLater = () => {
    checkSourcesLater(buffer);
  };
  return library;
}

function textToPaste(buffer: Buffer, stash: Stash, meaning: Meaning): string {
  if (typeof meaning !== "string") return previewTemplate(buffer, meaning.body, meaning.project).text;
  const snippet = describe(stash, meaning);
  const shown = failed(snippet) ? { text: "" } : shownText(buffer, snippet.text);
  return shown.preview?.().text ?? shown.text;
}

/**
 * Whether Tab treats the snippet as the user's own. Plain text counts even without a working copy: a machine that
 * shares only `snippets/` has no working copies, and an import is always a template.
 */
function isOwn(stash: Stash, meaning: Meaning): boolean {
  if (typeof meaning !== "string") return false;
  if (hasWorkingCopy(stash, meaning)) return true;
  const snippet = describe(stash, meaning);
  return !failed(snippet) && readTemplate(snippet.text) === undefined;
}

function described(pane: BufPane, { stash }: Library, known: Known, lines: string[]): AtCursors {
  const { name, meaning } = known;
  const { Buf: buffer } = pane;
  return {
    ...known,
    leads: lines.map((line) => leadOf(line, name)),
    wasUndone: last?.name === name && buffer.RedoStack.Size > 0 && last.snapshot === snapshotOf(pane),
    isOnlyForJsx: typeof meaning !== "string" && meaning.isOnlyForJsx,
    isOwn: () => isOwn(stash, meaning),
    text: () => textToPaste(buffer, stash, meaning),
    // This is asked only of one letter, which is safe in a regex.
    canComplete: () => matches(`(^|[^\\pL\\pN_])${name}[\\pL\\pN_]`, wholeText(buffer)),
  };
}

/** The name that ends at every cursor, and what it means. Undefined while Tab is cycling through word completions. */
export function nameAtCursors(pane: BufPane, isTab: boolean): Result<AtCursors | undefined> {
  const buffer = pane.Buf;
  if (buffer.Type.Readonly || isCycling(pane)) return undefined;
  const places = placesIn(buffer);
  const lines = places.map(({ to }) => textBefore(buffer, to));
  const candidates = lines.map((line) => namesEnding(line));
  const hasNames = places.every((place, index) => isEmpty(place) && candidates[index].names.length > 0);
  const library = hasNames ? libraryForKey(buffer) : undefined;
  if (library === undefined || failed(library)) return library;
  const key = { isTab, startsLine: (name: string) => lines.every((line) => isBlank(leadOf(line, name))) };
  const find = ({ names, insideWord }: Endings): Known | undefined => lookUpAny(library, names, { ...key, insideWord });
  const found = find(candidates[0]);
  const first = join(candidates[0].names, " ");
  const agrees = (endings: Endings): boolean =>
    join(endings.names, " ") === first || find(endings)?.name === found?.name;
  if (found === undefined || !candidates.every((endings) => agrees(endings))) return undefined;
  return described(pane, library, found, lines);
}

/**
 * The range to replace. Typing the name `f(` makes Micro add `)` after the cursor, and that bracket is replaced too.
 */
function namePlace({ Buf: buffer }: BufPane, place: Place, name: string): Place {
  const after = buffer.Line(place.to.Y).slice(textBefore(buffer, place.to).length);
  const closers = buffer.Settings.autoclose === false ? 0 : closersOf(name, after);
  return { ...wordPlace(place, characterCount(name)), to: { X: place.to.X + closers, Y: place.to.Y } };
}

export function replaceName(pane: BufPane, { name, meaning }: AtCursors): void {
  last = { name, snapshot: snapshotOf(pane) };
  const names = placesIn(pane.Buf).map((place) => namePlace(pane, place, name));
  report(
    paste(
      pane,
      name,
      () => meaning,
      () => names,
    ),
  );
}
