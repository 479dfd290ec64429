// Loads and searches a list's rows in slices, so that no key waits for them.
import type { Pause } from "../../pause";
import { isFinal, loadRows, needsSearch, type Finder } from "../../search/finder";
import { search } from "../../search/search";
import { selectedItem } from "../../search/selection";
import { cancel, inSlices, isDone, runSlice, type Task } from "../events/deferred";

/** Together with the redraw that follows it, a slice takes about one frame. */
const SLICE_SECONDS = 0.004;
/** How often the list is redrawn while work goes on. A change of the selected row is drawn at once. */
const DRAW_SECONDS = 0.05;

/** @noSelf */
export interface Work {
  finder: Finder;
  /** Called when there is something new to show, and always when another row is selected. */
  draw: () => void;
  loading?: Task;
  searching?: Task;
  /** Set while a key runs the work itself. The key draws once at the end, so the slices do not. */
  isQuiet: boolean;
  drawn: { item?: number; time: number };
}

function show(work: Work): void {
  work.draw();
  work.drawn = { item: selectedItem(work.finder), time: os.clock() };
}

function start(work: Work, job: (finder: Finder, pause: Pause) => void): Task {
  const { finder } = work;
  return inSlices({
    work: (pause) => {
      job(finder, pause);
      return undefined;
    },
    sliceSeconds: SLICE_SECONDS,
    afterSlice: (hasEnded, failure) => {
      // After a bug, count the search as done: starting it again would only repeat the error.
      if (failure !== undefined) finder.searched = finder.names.length;
      finder.isLoaded = isDone(work.loading);
      ensureSearch(work);
      const { item, time } = work.drawn;
      if (!work.isQuiet && (hasEnded || selectedItem(finder) !== item || os.clock() > time + DRAW_SECONDS)) show(work);
    },
  });
}

function ensureSearch(work: Work): Task | undefined {
  if (isDone(work.searching) && needsSearch(work.finder)) work.searching = start(work, search);
  return work.searching;
}

export function startWork(finder: Finder, draw: () => void): Work {
  const work: Work = { finder, draw, isQuiet: false, drawn: { time: 0 } };
  work.loading = start(work, loadRows);
  return work;
}

/** Runs slices without returning to Micro, until `isEnough` is true, the work is done, or `slices` have run. */
export function runUntil(work: Work, isEnough: () => boolean, slices = Infinity): void {
  work.isQuiet = true;
  for (let remaining = slices; remaining > 0 && !isEnough() && !isFinal(work.finder); remaining--) {
    runSlice(isDone(work.loading) ? ensureSearch(work) : work.loading);
  }
  work.isQuiet = false;
}

/** Cancels the search for the previous query, and runs the first slice of a search for the new one. */
export function restartSearch(work: Work): void {
  cancel(work.searching);
  runUntil(work, () => false, 1);
  ensureSearch(work);
  show(work);
}

export function stopWork({ loading, searching }: Work): void {
  cancel(loading);
  cancel(searching);
}
