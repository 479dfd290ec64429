// The bindable function `pick`, which opens the list with the word before the cursor as the query. Enter replaces the
// word.
import type { BufPane } from "micro";
import { placeOf, placesIn, textBefore, wordPlace, type Place } from "../../editor/buffers/cursors";
import { perform, type Outcome } from "../../editor/outcome";
import type { Meaning } from "../../library/look-up";
import { wordEnding } from "../../library/trigger";
import { characterCount } from "../../text/native";
import { isEmpty } from "../../text/position";
import { pickSnippet } from "../listing/snippet-list";
import { paste } from "../pasting/pasting";

/**
 * What Enter replaces at each cursor: the word if it still comes before that cursor, and otherwise the selection, if
 * any.
 */
function wordPlaces({ Buf: buffer }: BufPane, word: string): Place[] {
  return placesIn(buffer).map((place) => {
    const hasWord = word !== "" && isEmpty(place) && wordEnding(textBefore(buffer, place.to)) === word;
    return hasWord ? wordPlace(place, characterCount(word)) : place;
  });
}

function openFor(pane: BufPane): Outcome {
  const place = placeOf(pane.Buf, pane.Buf.GetActiveCursor());
  const word = isEmpty(place) ? wordEnding(textBefore(pane.Buf, place.to)) : "";
  const replaceWord = (origin: BufPane, name: string, meaning: Meaning): Outcome =>
    paste(
      origin,
      name,
      () => meaning,
      () => wordPlaces(origin, word),
    );
  return pickSnippet(pane, word, "paste", {
    command: {
      run: (origin, name) => replaceWord(origin, name, name),
      runOnEntry: (origin, entry) => replaceWord(origin, entry.name, entry),
    },
  });
}

export function pick(pane: BufPane): boolean {
  if (pane.Buf.Type.Scratch) return false;
  perform(() => openFor(pane));
  return true;
}
