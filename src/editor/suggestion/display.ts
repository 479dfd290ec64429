// Shows a suggestion after the end of the cursor's line, or else in the info bar, until the user does anything else.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { cutSuggestion } from "../../tab/suggestion";
import { widthOf } from "../../text/display";
import { characterCount, replaceAll } from "../../text/native";
import { isSame, type Position } from "../../text/position";
import { positionOf } from "../buffers/cursors";
import { listen } from "../events/hooks";
import { guarded } from "../outcome";
import { rememberMessage } from "../panes/info-bar";
import { screenWidth } from "../panes/panes";
import { checkGivenBack, drawOnTop, prepareToDraw } from "./overlay";

/** While a suggestion shows, its buffer's status format names this function, so that it runs at each redraw. */
const STATUS_FUNCTION = "drawSuggestion";
const IN_FORMAT = `$(stash.${STATUS_FUNCTION})`;
const MIN_FREE_COLUMNS = 16;
/** The columns between the line and the suggestion. The narrow gap is for one that has to be cut. */
const [WIDE_GAP, NARROW_GAP] = [4, 2];

/**
 * The suggestion for one key, from that key until the next thing that the user does.
 * @noSelf
 */
export interface Request {
  pane: BufPane;
  buffer: Buffer;
  /** Where the cursor was once the key was over. */
  caret?: Position;
  line?: string;
  inInfoBar?: { text: string; restore: () => void };
  stopListening: () => void;
}

let current: Request | undefined;

/** Whether the cursor is still where the key left it. A click has no hook in older Micro. */
export function isWanted(request: Request): boolean {
  const { pane } = request;
  if (request !== current || micro.CurPane() !== pane) return false;
  const caret = positionOf(pane.Cursor);
  return isSame((request.caret ??= caret), caret);
}

function leaveInfoBar(request: Request): void {
  if (request.inInfoBar?.text === micro.InfoBar().Msg) request.inInfoBar.restore();
  request.inInfoBar = undefined;
}

function dismiss(): true {
  const request = current;
  current = undefined;
  request?.stopListening();
  if (request?.line === undefined) return true;
  checkGivenBack();
  const { Settings } = request.buffer;
  Settings.statusformatr = replaceAll(tostring(Settings.statusformatr), IN_FORMAT, "");
  leaveInfoBar(request);
  return true;
}

function showInInfoBar(request: Request, line: string): void {
  const bar = micro.InfoBar();
  if (request.inInfoBar !== undefined || bar.HasError || bar.HasPrompt) return;
  request.inInfoBar = { text: cutSuggestion(line, screenWidth()), restore: rememberMessage() };
  bar.Message(request.inInfoBar.text);
}

/** Returns false if there is no room, or drawing there does not work. */
function drawAfterLine({ pane, buffer }: Request, line: string): boolean {
  const { Y } = pane.Cursor;
  const view = pane.BufView();
  const { StartLine: top } = view;
  const end = pane.VLocFromLoc({ X: characterCount(buffer.Line(Y)), Y });
  const row = pane.Diff({ Line: top.Line, Row: top.Row }, { Line: end.Line, Row: end.Row });
  const column = end.VisualX - view.StartCol;
  const free = view.Width - column;
  if (row < 0 || row >= view.Height || column < 0 || free < MIN_FREE_COLUMNS) return false;
  const gap = widthOf(line) + WIDE_GAP <= free ? WIDE_GAP : NARROW_GAP;
  return drawOnTop(buffer, view.X + column + gap, view.Y + row, cutSuggestion(line, free - gap));
}

/** Micro calls this for each pane on the file. The place is found anew each time, since the terminal may be resized. */
function redraw(buffer: Buffer): void {
  const request = current;
  if (request?.line === undefined || request.buffer !== buffer) return;
  if (!isWanted(request) || micro.InfoBar().HasPrompt) dismiss();
  else if (drawAfterLine(request, request.line)) leaveInfoBar(request);
  else showInInfoBar(request, request.line);
}

function status(buffer: Buffer): string {
  guarded(() => {
    redraw(buffer);
  });
  return "";
}

/** Call this during the key, so that a next key which comes at once still ends the request. */
export function newRequest(pane: BufPane): Request {
  dismiss();
  const stopListening = listen({
    beforeAction: dismiss,
    // The key itself may go on editing, as when it closes a bracket.
    onBeforeTextEvent: () => {
      if (current?.caret !== undefined) dismiss();
    },
    deinit: dismiss,
  });
  return (current = { pane, buffer: pane.Buf, stopListening });
}

/** Without a line, the request is over. */
export function answer(request: Request, line: string | undefined): void {
  if (request !== current) return;
  if (line === undefined || !isWanted(request)) {
    dismiss();
    return;
  }
  const { Settings } = request.buffer;
  const canDraw = Settings.statusline === true && prepareToDraw(request.pane);
  if (request !== current) return;
  request.line = line;
  if (!canDraw) {
    showInInfoBar(request, line);
    return;
  }
  _M[STATUS_FUNCTION] = status;
  micro.SetStatusInfoFn(`stash.${STATUS_FUNCTION}`);
  Settings.statusformatr = tostring(Settings.statusformatr) + IN_FORMAT;
}
