// The bindable function `pick`, which opens the list with the word before the cursor as the query. Enter replaces the
// word.
import type { BufPane } from "micro";
import { placeOf, placesIn, textBefore, wordPlace, type Place } from "../../editor/buffers/cursors";
import { perform, type Outcome } from "../../editor/outcome";
import type { Meaning } from "../../library/look-up";
import { startOfNameEnding, wordEnding } from "../../library/trigger";
import { characterCount } from "../../text/native";
import { isEmpty } from "../../text/position";
import { pickSnippet } from "../listing/snippet-list";
import { paste } from "../pasting/pasting";

/**
 * What Enter replaces at each cursor: the word if it still comes before that cursor, with the words before it if they
 * start the chosen name. Otherwise it replaces the selection, if any.
 */
function wordPlaces({ Buf: buffer }: BufPane, word: string, name: string): Place[] {
  return placesIn(buffer).map((place) => {
    const text = textBefore(buffer, place.to);
    if (word === "" || !isEmpty(place) || wordEnding(text) !== word) return place;
    const lead = startOfNameEnding(text.slice(0, -word.length), name);
    return wordPlace(place, characterCount(lead + word));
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
      () => wordPlaces(origin, word, name),
    );
  return pickSnippet(pane, word, "paste", {
    command: {
      run: (origin, name) => replaceWord(origin, name, name),
      runOnEntry: (origin, entry) => replaceWord(origin, entry.prefix + entry.name, entry),
    },
  });
}

export function pick(pane: BufPane): boolean {
  if (pane.Buf.Type.Scratch) return false;
  perform(() => openFor(pane));
  return true;
}
