// Loads and searches a list's rows in slices, so that no key waits for them.
import { isFinal, loadRows, needsSearch, type Finder } from "../../search/finder";
import { search } from "../../search/search";
import { inSlices, type Task } from "../slices";

/** With the drawing that follows, about one frame. */
const SLICE_SECONDS = 0.008;

/** @noSelf */
export interface Work {
  /** Drops the search for the last query, and works on the new one for a slice. */
  restartSearch: () => void;
  /** Works without a break, for Enter. */
  runUntil: (isDone: () => boolean) => void;
  cancel: () => void;
}

/** `show` is called whenever there may be something new to draw. */
export function startWork(finder: Finder, show: () => void): Work {
  let searching: Task | undefined;
  let isQuiet = false;
  const ensureSearch = (): Task | undefined => {
    if (searching?.isDone !== false && needsSearch(finder))
      searching = start((pause) => {
        search(finder, pause);
      });
    return searching?.isDone === false ? searching : undefined;
  };
  const start = (work: (pause: () => void) => void): Task =>
    inSlices({
      work,
      sliceSeconds: SLICE_SECONDS,
      afterSlice: (_, hasFailed) => {
        // Work that has met a bug counts as done, since it would only meet it again.
        if (hasFailed) finder.searched = finder.names.length;
        finder.isLoaded = loading.isDone;
        ensureSearch();
        if (!isQuiet) show();
      },
    });
  const loading = start((pause) => {
    loadRows(finder, pause);
  });
  const quietly = (action: () => void): void => {
    isQuiet = true;
    action();
    isQuiet = false;
  };
  return {
    restartSearch: () => {
      searching?.cancel();
      quietly(() => {
        if (finder.names.length === 0) loading.step();
        if (loading.isDone) ensureSearch()?.step();
        else ensureSearch();
      });
      show();
    },
    runUntil: (isDone) => {
      quietly(() => {
        while (!isDone() && !isFinal(finder)) (loading.isDone ? ensureSearch() : loading)?.step();
      });
    },
    cancel: () => {
      loading.cancel();
      searching?.cancel();
    },
  };
}
