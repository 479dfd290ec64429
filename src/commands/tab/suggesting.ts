// Works out a suggestion after each typed key. Most keys end at a look into the names in memory. The rest of the work
// runs in slices, so a suggestion that takes long comes later, and holds no key up.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { positionOf, textBefore } from "../../editor/buffers/cursors";
import { hasCompletingPlugin } from "../../editor/events/actions";
import { afterEvent, cancel, isDone, startNow, type Task } from "../../editor/events/deferred";
import { withPauses } from "../../editor/library";
import { checkUsable } from "../../editor/options";
import { answer, isWanted, newRequest, type Request } from "../../editor/suggestion/display";
import { stopViewIn } from "../../editor/template/keys";
import { beginsAnyName, mayEndInName, readKeyNames, type KeyNames } from "../../library/key-names";
import type { Library } from "../../library/library";
import { firstWordEnding, unspacedEnding } from "../../library/trigger";
import type { Pause } from "../../pause";
import { failed } from "../../result";
import { planTab } from "../../tab/plan";
import { suggestionOf } from "../../tab/suggestion";
import type { Position } from "../../text/position";
import { libraryForKey, lookUpAt } from "./look-up";

/** Short, since a key has to wait for the running slice. */
const SLICE_SECONDS = 0.003;

interface Loaded {
  buffer: Buffer;
  library: Library;
  names: KeyNames;
}

const state: {
  loaded?: Loaded;
  /** Whether `loaded` has been checked against the disk, or is being checked, since this word was begun. */
  isChecked?: boolean;
  /** Where the last key left the cursor. */
  caret?: Position;
  request?: Request;
  loading?: Task;
  planning?: Task;
} = {};

function load(buffer: Buffer, pause: Pause): Loaded | undefined {
  const library = checkUsable(buffer) ?? libraryForKey(buffer);
  if (library === undefined || failed(library)) return undefined;
  const names = readKeyNames(withPauses(library, pause), pause);
  return { buffer, library: { ...library, indexes: names.indexes }, names };
}

function lineFor({ pane }: Request, { library, names }: Loaded, pause: Pause): string | undefined {
  // A project's entries can have thousands of globs to match.
  const matches = (regex: string, text: string): boolean => {
    pause();
    return library.matches(regex, text);
  };
  const lookUp = lookUpAt(pane, { isTab: true, library: () => ({ ...library, matches }), names, pause });
  const plan = planTab("tab", stopViewIn(pane), lookUp);
  if (plan.kind === "complete first" && hasCompletingPlugin()) return undefined;
  return suggestionOf(plan, lookUp.begun()?.names ?? []);
}

/** Planning is dropped at the next key. Loading goes on, or fast typing would never let it finish. */
function proceed(): void {
  const { request, loaded, isChecked } = state;
  if (request === undefined || !isDone(state.loading)) return;
  if (!isWanted(request) || (isChecked === true && loaded?.buffer !== request.buffer)) {
    answer(request, undefined);
  } else if (isChecked !== true || loaded === undefined) {
    state.isChecked = true;
    state.loading = startNow({
      sliceSeconds: SLICE_SECONDS,
      work: (pause) => {
        state.loaded = load(request.buffer, pause);
        return undefined;
      },
      afterSlice: (hasEnded) => {
        if (hasEnded) proceed();
      },
    });
  } else {
    const result: { line?: string } = {};
    state.planning = startNow({
      sliceSeconds: SLICE_SECONDS,
      beforeSlice: () => {
        if (!isWanted(request)) cancel(state.planning);
      },
      work: (pause) => {
        result.line = lineFor(request, loaded, pause);
        return undefined;
      },
      afterSlice: (hasEnded) => {
        if (hasEnded) answer(request, result.line);
      },
    });
  }
}

/** False if the names in memory rule a suggestion out. They are checked again at the first word of each line. */
function maySuggest(buffer: Buffer, before: string, ending: string): boolean {
  const { loaded, isChecked } = state;
  if (loaded?.buffer !== buffer || mayEndInName(loaded.names, ending)) return true;
  const word = firstWordEnding(before);
  return word !== undefined && (isChecked !== true || beginsAnyName(loaded.names, word));
}

/** `mayHaveChanged` is true for the first key after a command, which may have changed snippets or options. */
export function suggestAfterKey(pane: BufPane, mayHaveChanged: boolean): void {
  const buffer = pane.Buf;
  cancel(state.planning);
  if (mayHaveChanged) state.loaded = undefined;
  if (buffer.Settings["stash.suggest"] === false || buffer.NumCursors() > 1) return;
  const [last, caret] = [state.caret, positionOf(pane.Cursor)];
  const before = textBefore(buffer, caret);
  const ending = unspacedEnding(before);
  const isSameWord = ending.length > 1 && last?.Y === caret.Y && Math.abs(last.X - caret.X) === 1;
  if (!isSameWord || mayHaveChanged || (isDone(state.loading) && state.loaded?.buffer !== buffer))
    state.isChecked = false;
  state.caret = caret;
  if (ending === "" || !maySuggest(buffer, before, ending)) return;
  state.request = newRequest(pane);
  afterEvent(proceed);
}
