// The bindable functions `tab` and `expand`. Each carries out what tab/plan.ts decides.
import type { BufPane } from "micro";
import { noteTabPressed } from "../../editor/bindings/bound-keys";
import { placesIn, replaceAt, textBefore, wordPlace, type Place } from "../../editor/buffers/cursors";
import { announceEdit, completeWord, isLeftToMicro } from "../../editor/events/actions";
import { report } from "../../editor/outcome";
import { moveOrEnd, stopViewIn } from "../../editor/template/keys";
import type { Library } from "../../library/library";
import { closersOf } from "../../library/trigger";
import { failed, type Failure } from "../../result";
import { planTab, type BegunName } from "../../tab/plan";
import { characterCount } from "../../text/native";
import { paste } from "../pasting/pasting";
import { libraryForKey, lookUpAt, noteReplacing, type AtCursors } from "../tab/look-up";
import { suggestAfterKey } from "../tab/suggesting";

/**
 * The range to replace. Typing the name `f(` makes Micro add `)` after the cursor, and that bracket is replaced too.
 */
function namePlace({ Buf: buffer }: BufPane, place: Place, name: string): Place {
  const after = buffer.Line(place.to.Y).slice(textBefore(buffer, place.to).length);
  const closers = buffer.Settings.autoclose === false ? 0 : closersOf(name, after);
  return { ...wordPlace(place, characterCount(name)), to: { X: place.to.X + closers, Y: place.to.Y } };
}

function expandName(pane: BufPane, { name, meaning }: AtCursors): void {
  noteReplacing(pane, name);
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

function completeName(pane: BufPane, { word, names: [name] }: BegunName): void {
  noteReplacing(pane, word);
  replaceAt(pane, placesIn(pane.Buf), [name.slice(word.length)]);
  announceEdit(pane);
  suggestAfterKey(pane, true);
}

export function pressTab(pane: BufPane, key: "tab" | "expand"): boolean {
  if (key === "tab") noteTabPressed();
  const opening: { problem?: Failure } = {};
  const library = (): Library | undefined => {
    const opened = libraryForKey(pane.Buf);
    if (!failed(opened)) return opened;
    opening.problem = opened;
    return undefined;
  };
  const plan = planTab(
    key,
    stopViewIn(pane),
    lookUpAt(pane, { isTab: key === "tab", library, pause: () => undefined }),
  );
  if (moveOrEnd(pane, plan)) return true;
  report(opening.problem);
  switch (plan.kind) {
    case "complete name":
      if (isLeftToMicro(pane)) completeName(pane, plan.begun);
      return true;
    case "complete first":
    case "expand":
      if (plan.kind === "expand" || !completeWord(pane)) expandName(pane, plan.found);
      return true;
    default:
      return false;
  }
}
