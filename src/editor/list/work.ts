// Loads and searches a list's rows in slices, so that no key waits for them.
import type { Pause } from "../../disk/host";
import { isFinal, loadRows, needsSearch, selectedItem, type Finder } from "../../search/finder";
import { search } from "../../search/search";
import { inSlices, type Task } from "../events/slices";

/** With the drawing that follows, about one frame. */
const SLICE_SECONDS = 0.004;
/** How often the counts and the rows below the selected one are drawn while work goes on. */
const DRAW_SECONDS = 0.05;

/** @noSelf */
export interface Work {
  /** Drops the search for the last query, and works on the new one for a slice. */
  restartSearch: () => void;
  /** Works without a break, until the condition holds, all is done or the slices are used up. */
  runUntil: (isDone: () => boolean, slices?: number) => void;
  cancel: () => void;
}

/** `draw` is called when there is something new to show, and always when another row is selected. */
export function startWork(finder: Finder, draw: () => void): Work {
  let searching: Task | undefined;
  let isQuiet = false;
  let drawn: { item?: number; time: number } = { time: 0 };
  const show = (): void => {
    draw();
    drawn = { item: selectedItem(finder), time: os.clock() };
  };
  const afterSlice = (isDone: boolean, hasFailed: boolean): void => {
    // Work that has met a bug counts as done, since it would only meet it again.
    if (hasFailed) finder.searched = finder.names.length;
    finder.isLoaded = loading.isDone;
    ensureSearch();
    const isNews = isDone || selectedItem(finder) !== drawn.item || os.clock() > drawn.time + DRAW_SECONDS;
    if (isNews && !isQuiet) show();
  };
  const start = (work: (finder: Finder, pause: Pause) => void): Task =>
    inSlices({
      work: (pause) => {
        work(finder, pause);
      },
      sliceSeconds: SLICE_SECONDS,
      afterSlice,
    });
  const ensureSearch = (): Task | undefined => {
    if (searching?.isDone !== false && needsSearch(finder)) searching = start(search);
    return searching?.isDone === false ? searching : undefined;
  };
  const loading = start(loadRows);
  const runUntil = (isDone: () => boolean, slices = Infinity): void => {
    isQuiet = true;
    for (let left = slices; left > 0 && !isDone() && !isFinal(finder); left--) {
      (loading.isDone ? ensureSearch() : loading)?.step();
    }
    isQuiet = false;
  };
  return {
    restartSearch: () => {
      searching?.cancel();
      runUntil(() => false, 1);
      ensureSearch();
      show();
    },
    runUntil,
    cancel: () => {
      loading.cancel();
      searching?.cancel();
    },
  };
}
