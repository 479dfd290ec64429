// The live list, for choosing a snippet, a version or a clip. At most one is open.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import { isFinal, isSelectionSettled, newFinder, setQuery, type Finder } from "../../search/finder";
import { carrySelection, freeze, moveBy, selectedItem, selectedPosition, type RowChange } from "../../search/selection";
import { betweenEvents } from "../events/deferred";
import { releaseMemory } from "../memory";
import { guarded, type Outcome } from "../outcome";
import { isOpen } from "../panes/panes";
import { currentStash } from "../stash";
import { copyAction, type Choices, type RowAction } from "./choices";
import { listenToKeys } from "./keys";
import {
  closeView,
  draw,
  footerOf,
  isDisturbed,
  isWhole,
  openView,
  setWritable,
  showsBuffer,
  STATUS_FUNCTION,
  type View,
} from "./view";
import { restartSearch, runUntil, startWork, stopWork, type Work } from "./work";

interface Rows {
  choices: Choices;
  finder: Finder;
}

/** @noSelf */
interface List extends Rows {
  /**
   * Set while the rows are read again after a change, such as `r>`. The old rows show until the new ones are complete.
   */
  next?: Rows;
  /** Loads and searches the rows: those of `next`, if that is set. */
  work: Work;
  view: View;
  /** The real folder of the stash that the rows came from. */
  stashFolder?: string;
  /** Text that was pasted into the list's panes, and has not been added to the query yet. */
  pasted: string;
  stopListening: () => void;
}

/** How many slices of loading and searching a key may wait for. */
const SLICES_FOR_A_MOVE = 6;

let open: List | undefined;

function showNext(list: List, { choices, finder }: Rows): void {
  [list.choices, list.finder] = [choices, finder];
  list.next = undefined;
  list.view.previewed = undefined;
}

function redraw(list: List): void {
  const { view, next } = list;
  if (!isWhole(view)) return;
  if (next !== undefined && isFinal(next.finder)) {
    carrySelection(list.finder, next.finder);
    showNext(list, next);
  }
  const { choices, finder } = list;
  const index = selectedItem(finder);
  draw(view, finder, index === undefined ? "" : (choices.titleOf?.(index) ?? finder.names[index]));
}

function stashFolder(): string | undefined {
  const stash = currentStash();
  return failed(stash) ? undefined : stash.folder;
}

function closeList(takeFocusBack = true): void {
  const list = open;
  if (list === undefined) return;
  open = undefined;
  stopWork(list.work);
  list.stopListening();
  closeView(list.view, takeFocusBack);
}

function listIn(pane: BufPane): List | undefined {
  return open !== undefined && showsBuffer(open.view, pane.Buf.SharedBuffer) ? open : undefined;
}

export function choicesIn(pane: BufPane): Choices | undefined {
  return listIn(pane)?.choices;
}

/**
 * The pane that a command should act on. If `pane` is the list's, this closes the list and returns the pane that opened
 * it.
 */
export function leaveList(pane: BufPane): Result<BufPane> {
  const origin = listIn(pane)?.view.origin;
  if (origin === undefined) return pane;
  closeList();
  return isOpen(origin) ? origin : { failure: "list pane gone" };
}

/**
 * Acts on the row that the user has moved to. If they have not moved, this waits until the search knows its first row.
 */
export function actOnRow(pane: BufPane, action: RowAction): Outcome {
  const list = listIn(pane);
  if (list === undefined) return undefined;
  if (stashFolder() !== list.stashFolder) return { failure: "list of another stash" };
  const { finder, work } = list;
  const highlighted = selectedItem(finder);
  if (list.next === undefined) runUntil(work, () => isSelectionSettled(finder));
  const index = selectedItem(finder);
  if (index === undefined || (action.needsSeenRow === true && index !== highlighted)) {
    redraw(list);
    return { failure: index === undefined ? "no row" : "row has changed" };
  }
  const origin = action.staysOpen === true ? list.view.origin : leaveList(pane);
  if (failed(origin)) return origin;
  // Pin the selection, so that rows which arrive while the action asks for a name do not take it.
  finder.chosen = index;
  const outcome = action.run(index, origin);
  // Another program may have changed the row's snippet.
  if (action.staysOpen === true && failed(outcome)) refreshList();
  return outcome;
}

function startFinding(choices: Choices, view: View, query: string): Pick<List, "finder" | "work"> {
  const finder = newFinder(choices, query);
  const work = startWork(finder, () => {
    catchUp();
    if (open?.view === view) redraw(open);
  });
  return { finder, work };
}

/**
 * Reads the rows again after a command has changed the stash, keeping the query and the selection. Does nothing if no
 * list is open.
 */
export function refreshList(change?: RowChange): void {
  const list = open;
  const choices = list?.choices.again?.();
  if (list === undefined || choices === undefined || failed(choices)) return;
  stopWork(list.work);
  freeze(list.finder, change);
  const { finder, work } = startFinding(choices, list.view, list.finder.query);
  [list.next, list.work] = [{ choices, finder }, work];
  runUntil(work, () => false, SLICES_FOR_A_MOVE);
  redraw(list);
  // Removing a snippet closes its working copy. If the list was opened from that pane, the list closes too.
  betweenEvents(() => {
    if (open === list && !isOpen(list.view.origin) && !micro.InfoBar().HasPrompt) closeList();
  });
}

function editQuery(list: List, edit: (query: string) => string): void {
  if (list.next !== undefined) showNext(list, list.next);
  const query = edit(list.finder.query);
  const choices = list.choices.forQuery?.(query);
  if (choices === undefined) {
    setQuery(list.finder, query);
  } else {
    stopWork(list.work);
    const { finder, work } = startFinding(choices, list.view, query);
    showNext(list, { choices, finder });
    list.work = work;
  }
  restartSearch(list.work);
}

/** Moves the selection. If Down is pressed before the next row is loaded, it waits briefly for that row. */
function move(list: List, rows: number): void {
  const { finder, work } = list;
  const hasRow = (): boolean => isSelectionSettled(finder) && finder.matches.length > selectedPosition(finder) + rows;
  runUntil(work, hasRow, SLICES_FOR_A_MOVE);
  moveBy(finder, rows);
  redraw(list);
}

/** Whether something has happened that `catchUp` must follow. */
function isBehind(list: List): boolean {
  return list.pasted !== "" || !isWhole(list.view) || isDisturbed(list.view);
}

/** Follows what happened without a hook: a resize, a click, a paste, or a pane closed by a command. */
function catchUp(): void {
  const list = open;
  if (list === undefined || !isBehind(list)) return;
  const { view, finder, pasted } = list;
  if (!isWhole(view)) {
    closeList(view.list.pane.Buf === view.list.buffer);
  } else if (pasted !== "") {
    list.pasted = "";
    view.previewed = undefined;
    editQuery(list, (query) => query + pasted);
  } else {
    const { Y } = view.list.buffer.GetActiveCursor();
    if (Y > 0) moveBy(finder, finder.top + Y - 1 - selectedPosition(finder));
    redraw(list);
  }
}

/**
 * The status line of the list's panes. Micro asks for it at every redraw, which is the only way to notice a resize or a
 * click in all versions.
 */
function status(buffer: Buffer): string {
  if (open === undefined) return "";
  if (isBehind(open)) betweenEvents(catchUp);
  setWritable(open.view, !micro.InfoBar().HasPrompt);
  return buffer === open.view.list.buffer ? footerOf(open.view, open.choices) : buffer.GetName();
}

/**
 * These callbacks reach the list only through `open`. Holding it in a closure would keep its rows in memory after
 * closing.
 */
function listenTo(view: View): () => void {
  return listenToKeys({
    catchUp,
    viewOf: (pane) => listIn(pane)?.view,
    editQuery: (edit) => {
      if (open !== undefined) editQuery(open, edit);
    },
    paste: (buffer, text) => {
      if (!showsBuffer(view, buffer) || open === undefined) return;
      if (!buffer.Type.Readonly) open.pasted += text();
      // Some plugins edit even a read-only buffer, as `comment` does. That is no paste, so the list is drawn afresh.
      else [view.size, view.previewed] = ["", undefined];
    },
    move: (rows) => {
      if (open !== undefined) move(open, rows);
    },
    enter: (pane) => (open === undefined ? undefined : actOnRow(pane, open.choices.enter)),
    copy: (pane) => (open === undefined ? undefined : actOnRow(pane, copyAction(open.choices))),
    close: (takeFocusBack) => {
      if (open?.view === view) closeList(takeFocusBack);
      releaseMemory();
    },
  });
}

export function openList(origin: BufPane, choices: Choices, query = ""): Outcome {
  closeList(false);
  const view = openView(origin);
  if (failed(view)) return view;
  _M[STATUS_FUNCTION] = (buffer: Buffer): string => guarded(() => status(buffer)) ?? "";
  micro.SetStatusInfoFn(`stash.${STATUS_FUNCTION}`);
  const { finder, work } = startFinding(choices, view, query);
  open = { choices, finder, view, work, stashFolder: stashFolder(), pasted: "", stopListening: listenTo(view) };
  restartSearch(work);
  if (finder.problem === undefined) return "";
  closeList();
  return finder.problem;
}
