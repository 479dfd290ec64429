// The live list: one at a time, for choosing a snippet or a version.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import { moveBy, newFinder, selectedItem, setQuery, type Finder, type Items } from "../../search/finder";
import { widthOf } from "../../text/display";
import { join, lastIndexOf } from "../../text/native";
import { characters } from "../../text/position";
import { actionHooks, listen, type ActionHook } from "../hooks";
import { releaseMemory } from "../memory";
import { guarded, report, type Outcome } from "../outcome";
import { isOpen } from "../panes";
import { later } from "../micro-features";
import { closeView, draw, isDisturbed, isShown, openView, STATUS_FUNCTION, type View } from "./view";

/** @noSelf */
export interface Choices extends Items {
  /** What Enter does, in a word. */
  verb: string;
  /** Set if the rows are the versions of this snippet. Otherwise each label is a snippet's name. */
  versionsOf?: string;
  choose: (index: number, origin: BufPane) => Outcome;
}

interface List {
  choices: Choices;
  finder: Finder;
  view: View;
  stopListening: () => void;
}

const WHEEL_ROWS = 3;

let open: List | undefined;

function redraw({ choices, finder, view }: List): void {
  const index = selectedItem(finder);
  draw(view, finder, index === undefined ? "" : (choices.versionsOf ?? choices.labels[index]));
}

function closeList(takeFocusBack = true): void {
  const list = open;
  if (list === undefined) return;
  open = undefined;
  list.stopListening();
  closeView(list.view, takeFocusBack);
}

function listIn(pane: BufPane): List | undefined {
  return pane.Buf === open?.view.list.buffer || pane.Buf === open?.view.preview.buffer ? open : undefined;
}

/** What a command that is given inside the list acts on. */
export interface Selection {
  choices: Choices;
  index?: number;
}

export function selectionIn(pane: BufPane): Selection | undefined {
  const list = listIn(pane);
  return list === undefined ? undefined : { choices: list.choices, index: selectedItem(list.finder) };
}

/** The pane to act in: this one, or, after closing the list that it belongs to, the one that opened the list. */
export function leaveList(pane: BufPane): Result<BufPane> {
  const origin = listIn(pane)?.view.origin;
  if (origin === undefined) return pane;
  closeList();
  return isOpen(origin) ? origin : { failure: "list pane gone" };
}

export function chooseSelected(pane: BufPane): Outcome {
  const selection = selectionIn(pane);
  if (selection?.index === undefined) return undefined;
  const origin = leaveList(pane);
  return failed(origin) ? origin : selection.choices.choose(selection.index, origin);
}

/** Follows what happened without a hook: a resize, a click, or a pane closed by a command. */
function catchUp(): void {
  if (open === undefined) return;
  const { view, finder } = open;
  if (!isShown(view.list) || !isShown(view.preview)) {
    closeList(view.list.pane.Buf === view.list.buffer);
  } else if (isDisturbed(view)) {
    const { Y } = view.list.buffer.GetActiveCursor();
    if (Y > 0) moveBy(finder, finder.top + Y - 1 - finder.selected);
    redraw(open);
  }
}

function hints({ choices, view }: List): string {
  const full = ` Enter ${choices.verb} · ↑↓ move · /text search inside · Esc close`;
  return widthOf(full) <= view.list.pane.GetView().Width ? full : ` Enter ${choices.verb} · ↑↓ · /text · Esc close`;
}

/** Micro asks for a status line at every frame, which is the one sign of a resize or a click on all versions. */
function status(buffer: Buffer): string {
  if (open === undefined) return "";
  const { view } = open;
  if (!isShown(view.list) || !isShown(view.preview) || isDisturbed(view)) later(catchUp);
  return buffer === view.list.buffer ? hints(open) : buffer.GetName();
}

/** A key of the list. In every other pane it is left to Micro. */
function key(action: (list: List, pane: BufPane, rune: string) => void): ActionHook {
  return (pane, rune) => {
    catchUp();
    const list = listIn(pane);
    if (list === undefined) return true;
    action(list, pane, rune);
    releaseMemory();
    return false;
  };
}

function moving(rows: (page: number) => number): ActionHook {
  return key((list) => {
    moveBy(list.finder, rows(Math.max(list.view.list.pane.BufView().Height - 1, 1)));
    redraw(list);
  });
}

function editing(edit: (query: string, rune: string) => string): ActionHook {
  return key((list, _, rune) => {
    setQuery(list.finder, edit(list.finder.query, rune));
    redraw(list);
  });
}

function listenToKeys(): () => void {
  const ignored = key(() => undefined);
  return listen({
    ...actionHooks({
      preRune: editing((query, rune) => query + rune),
      preBackspace: editing((query) => join(characters(query).slice(0, -1), "")),
      preDeleteWordLeft: editing((query) => query.slice(0, lastIndexOf(query.slice(0, -1), " ") + 1)),
      preCursorUp: moving(() => -1),
      preCursorDown: moving(() => 1),
      preCursorPageUp: moving((page) => -page),
      preCursorPageDown: moving((page) => page),
      preCursorStart: moving(() => -Infinity),
      preCursorEnd: moving(() => Infinity),
      preScrollUp: moving(() => -WHEEL_ROWS),
      preScrollDown: moving(() => WHEEL_ROWS),
      preInsertNewline: key((_, pane) => {
        report(chooseSelected(pane));
      }),
      // Esc runs more actions after this one, which must not reach the pane below.
      preEscape: key((list) => {
        later(() => {
          if (open === list) closeList();
        });
      }),
      preQuit: key(() => {
        closeList();
      }),
      preAutocomplete: ignored,
      prePaste: ignored,
      preSave: ignored,
    }),
    deinit: () => {
      closeList(false);
    },
  });
}

export function openList(origin: BufPane, choices: Choices, query = ""): Outcome {
  closeList(false);
  const finder = newFinder(choices, query, origin.Buf.FileType());
  const view = openView(origin);
  if (failed(view)) return view;
  _M[STATUS_FUNCTION] = (buffer: Buffer): string => guarded(() => status(buffer)) ?? "";
  micro.SetStatusInfoFn(`stash.${STATUS_FUNCTION}`);
  open = { choices, finder, view, stopListening: listenToKeys() };
  redraw(open);
  // While the user reads the first screen.
  later(() => open?.finder.byName.prepare());
  return "";
}
