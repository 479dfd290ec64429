// The two panes of the list: the rows and the preview.
import type { BufPane } from "micro";
import type { Buffer, SharedBuffer } from "micro/buffer";
import type { Result } from "../../result";
import { textQuery, type Finder } from "../../search/finder";
import { linesOf, previewOf, titleLine } from "../../search/lines";
import { selectedItem } from "../../search/selection";
import { widthOf } from "../../text/display";
import { characterCount } from "../../text/native";
import { isSame, type Position } from "../../text/position";
import { setCursors } from "../buffers/cursors";
import { colourAll, loadSyntaxOf } from "../buffers/highlight";
import { scratchBuffer, setText } from "../buffers/scratch";
import { underline } from "../buffers/underline";
import { rememberSizes } from "../panes/pane-sizes";
import { closePane, focus, isOpen } from "../panes/panes";
import type { Choices } from "./choices";
import { drawLines } from "./colours";

/** The status lines call this function of the plugin for their text. */
export const STATUS_FUNCTION = "listStatus";
const MIN_PANE_HEIGHT = 2;
/**
 * The heights from which the list has a preview, and from which the document keeps a third. A tab is one line lower
 * than the terminal.
 */
const [ROOM_FOR_PREVIEW, ROOM_FOR_A_THIRD] = [11, 20];

export interface Split {
  pane: BufPane;
  buffer: Buffer;
}

export interface View {
  origin: BufPane;
  list: Split;
  /** Undefined if the terminal is too low for a preview. */
  preview?: Split;
  restoreSizes: () => void;
  /** These three describe the last drawing, to notice what has changed since. */
  size: string;
  caret: Position;
  previewed?: string;
}

function split(above: BufPane): Split {
  const buffer = scratchBuffer({ statusformatl: `$(stash.${STATUS_FUNCTION})` });
  return { pane: above.HSplitIndex(buffer, true), buffer };
}

function heightOf(pane: BufPane): number {
  return pane.GetView().Height;
}

export function openView(origin: BufPane): Result<View> {
  const tab = origin.Tab();
  const room = tab.Node.H - (tab.Panes.length() - 1) * MIN_PANE_HEIGHT;
  if (room < 2 * MIN_PANE_HEIGHT + 1) return { failure: "no room for list" };
  const restoreSizes = rememberSizes(tab);
  const list = split(origin);
  const preview = room < ROOM_FOR_PREVIEW ? undefined : split(list.pane);
  const total = heightOf(origin) + heightOf(list.pane) + (preview === undefined ? 0 : heightOf(preview.pane));
  const document = total >= ROOM_FOR_A_THIRD ? Math.ceil((total + 1) / 3) : Math.floor(total / 4);
  origin.ResizePane(Math.max(document, MIN_PANE_HEIGHT));
  if (preview !== undefined && total >= 9) list.pane.ResizePane(Math.ceil((total - document) * 0.6));
  focus(list.pane);
  return { origin, list, preview, restoreSizes, size: "", caret: { X: 0, Y: 0 } };
}

/** False once the user has closed the pane, or has opened a file in it. */
function isShown({ pane, buffer }: Split): boolean {
  return pane.Buf === buffer && isOpen(pane);
}

function splitsOf({ list, preview }: View): Split[] {
  return preview === undefined ? [list] : [preview, list];
}

/** Whether both panes still show the list. */
export function isWhole(view: View): boolean {
  return splitsOf(view).every((part) => isShown(part));
}

export function showsBuffer(view: View, shared: SharedBuffer): boolean {
  return splitsOf(view).some(({ buffer }) => buffer.SharedBuffer === shared);
}

export function closeView(view: View, takeFocusBack: boolean): void {
  const { origin, restoreSizes } = view;
  for (const part of splitsOf(view)) if (isShown(part)) closePane(part.pane);
  if (!isOpen(origin)) return;
  restoreSizes();
  if (takeFocusBack) focus(origin);
}

/**
 * A terminal paste calls no hook but `onBeforeTextEvent`, and only in a writable buffer. So the panes are writable
 * between keys.
 */
export function setWritable(view: View, isWritable: boolean): void {
  for (const { buffer } of splitsOf(view)) buffer.Type.Readonly = !isWritable;
}

function sizeOf({ list, preview }: View): string {
  const { Width, Height } = list.pane.GetView();
  return `${Width} ${Height} ${preview === undefined ? 0 : heightOf(preview.pane)}`;
}

/** Whether a resize, a click or one of Micro's keys has changed the list's pane since it was drawn. */
export function isDisturbed(view: View): boolean {
  const cursor = view.list.buffer.GetActiveCursor();
  return (
    sizeOf(view) !== view.size ||
    !isSame(cursor, view.caret) ||
    cursor.HasSelection() ||
    view.list.buffer.NumCursors() > 1
  );
}

function scrollHome(pane: BufPane): void {
  const view = pane.GetView();
  view.StartLine = { Line: 0, Row: 0 };
  view.StartCol = 0;
}

function drawPreview(view: View, finder: Finder, name: string): void {
  if (view.preview === undefined) return;
  const { pane, buffer } = view.preview;
  const { Width, Height } = pane.BufView();
  const previewed = `${selectedItem(finder) ?? ""} ${Width} ${Height} ${textQuery(finder) ?? ""}`;
  if (previewed === view.previewed) return;
  view.previewed = previewed;
  const { text, underlined } = previewOf(finder, Width, Math.max(Height, 1));
  buffer.Settings.syntax = false;
  setText(buffer, text);
  buffer.SetMatch(0, {});
  buffer.SetName(titleLine(finder, name, Width));
  scrollHome(pane);
  if (text === "") return;
  loadSyntaxOf(buffer, name);
  buffer.Settings.syntax = view.origin.Buf.Settings.syntax;
  colourAll(buffer);
  underline(buffer, underlined);
}

/** `name` is the preview's title, and chooses its syntax colours. */
export function draw(view: View, finder: Finder, name: string): void {
  const { pane, buffer } = view.list;
  const { Width, Height } = pane.BufView();
  view.size = sizeOf(view);
  const lines = linesOf(finder, Width, Height);
  drawLines(buffer, lines);
  const [prompt, query] = lines[0];
  view.caret = { X: characterCount(prompt.text + query.text), Y: 0 };
  setCursors(pane, [{ from: view.caret, to: view.caret }]);
  scrollHome(pane);
  drawPreview(view, finder, name);
}

/** The keys that the list takes, as fully as its width allows. */
export function footerOf(view: View, choices: Choices): string {
  const [long, short] = choices.searchesText === true ? ["", ""] : [" · /text search inside", " · /text"];
  const full = ` Enter ${choices.verb} · ↑↓ move${long} · Esc close`;
  const withCommands = choices.commands === undefined ? full : `${full} · Ctrl-E ${choices.commands}`;
  const fitting = [withCommands, full].find((text) => widthOf(text) <= view.list.pane.GetView().Width);
  return fitting ?? ` Enter ${choices.verb} · ↑↓${short} · Esc close`;
}
