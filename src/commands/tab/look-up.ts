// The one look-up of a key or a suggestion: which name ends at the cursors, or which names the word there begins.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { isCycling } from "../../editor/bindings/cycling";
import { snapshotOf } from "../../editor/buffers/activity";
import { placesIn, textBefore } from "../../editor/buffers/cursors";
import { canCompleteAt, isAtWordEnd } from "../../editor/buffers/words";
import { libraryOf } from "../../editor/library";
import { optionIn } from "../../editor/options";
import { checkSourcesLater } from "../../editor/preload";
import { currentStash } from "../../editor/stash";
import { namesBegunBy, readKeyNames, type KeyNames } from "../../library/key-names";
import type { Library } from "../../library/library";
import { lookUpAny, type Known } from "../../library/look-up";
import { firstWordEnding, namesEnding, type Endings } from "../../library/trigger";
import type { Pause } from "../../pause";
import { failed, type Result } from "../../result";
import type { BegunName, FoundName, LookUp } from "../../tab/plan";
import { join } from "../../text/native";
import { isEmpty } from "../../text/position";
import { isBlank } from "../../text/strings";
import { factsOfSnippet } from "./found-name";

export type AtCursors = Known & FoundName;

/**
 * What a look-up goes by.
 * @noSelf
 */
export interface Means {
  isTab: boolean;
  /** Called only if there is something to look up. */
  library: () => Library | undefined;
  /** Without these, the names are read from the disk when they are needed. */
  names?: KeyNames;
  pause: Pause;
}

/** The text that a key last replaced, and the pane just before that. */
let last: { text: string; snapshot: string } | undefined;

/** Call this before a key expands or completes a text. */
export function noteReplacing(pane: BufPane, text: string): void {
  last = { text, snapshot: snapshotOf(pane) };
}

function wasUndone(pane: BufPane, text: string): boolean {
  return last?.text === text && pane.Buf.RedoStack.Size > 0 && last.snapshot === snapshotOf(pane);
}

export function libraryForKey(buffer: Buffer): Result<Library | undefined> {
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

function once<T>(compute: () => T): () => T {
  const memory: { value?: T; isKnown?: true } = {};
  return () => {
    if (memory.isKnown === undefined) [memory.value, memory.isKnown] = [compute(), true];
    return memory.value as T;
  };
}

function leadOf(line: string, name: string): string {
  return line.slice(0, line.length - name.length);
}

/** The name that ends each of these lines. */
function nameEnding(library: Library, lines: string[], isTab: boolean): Known | undefined {
  const key = { isTab, startsLine: (name: string) => lines.every((line) => isBlank(leadOf(line, name))) };
  const find = ({ names, insideWord }: Endings): Known | undefined => lookUpAny(library, names, { ...key, insideWord });
  const candidates = lines.map((line) => namesEnding(line));
  const found = find(candidates[0]);
  const first = join(candidates[0].names, " ");
  const agrees = (endings: Endings): boolean =>
    join(endings.names, " ") === first || find(endings)?.name === found?.name;
  return candidates.every((endings) => agrees(endings)) ? found : undefined;
}

/** Nothing is found with a selection, or while Tab is cycling through word completions. */
export function lookUpAt(pane: BufPane, { isTab, library: open, names, pause }: Means): LookUp<AtCursors> {
  const { Buf: buffer } = pane;
  const places = placesIn(buffer);
  const lines = places.map(({ to }) => textBefore(buffer, to));
  const hasText = places.every((place, index) => isEmpty(place) && !isBlank(lines[index].slice(-1)));
  const library = once(() => (hasText && !buffer.Type.Readonly && !isCycling(pane) ? open() : undefined));
  const canComplete = once(() => canCompleteAt(buffer, places[0].to, pause));

  const name = once((): AtCursors | undefined => {
    const opened = library();
    const known = opened === undefined ? undefined : nameEnding(opened, lines, isTab);
    if (opened === undefined || known === undefined) return undefined;
    const leads = lines.map((line) => leadOf(line, known.name));
    return {
      ...known,
      ...factsOfSnippet(buffer, opened.stash, known),
      leads,
      wasUndone: wasUndone(pane, known.name),
      canComplete,
    };
  });

  const begun = once((): BegunName | undefined => {
    const word =
      places.length === 1 && optionIn(buffer, "stash.suggest") !== false ? firstWordEnding(lines[0]) : undefined;
    const opened =
      word === undefined || !isAtWordEnd(buffer, places[0].to) || name() !== undefined ? undefined : library();
    if (word === undefined || opened === undefined) return undefined;
    const all = namesBegunBy(opened, names ?? readKeyNames(opened, pause), word);
    return all.length === 0 ? undefined : { word, names: all, wasUndone: wasUndone(pane, word), canComplete };
  });

  return { name, begun };
}
