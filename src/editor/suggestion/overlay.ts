// Draws one line of text anywhere on the screen, for which Micro has no API.
//
// It relies on three things. The info bar is drawn last, by whatever window is in its field `BWindow`. A window calls the
// functions in its status format before it draws its text. And a tab's window still draws after the tab is gone.
//
// So during a redraw, `drawOnTop` lends the info bar's turn to a spare window. That window's status function gives the
// turn back and draws the real info bar, and then the spare draws its one line. No key can come in between.
import * as micro from "micro";
import type { BufPane, BWindow, Tab } from "micro";
import type { Buffer } from "micro/buffer";
import { widthOf } from "../../text/display";
import { groupOf } from "../buffers/colour-groups";
import { makeScratch, setText } from "../buffers/scratch";

const GIVE_BACK = "giveInfoBarBack";
/** The spare window's status line and cursor go this far out, where no screen shows them. */
const OFF_SCREEN = 100000;

let spare: { window: BWindow; buffer: Buffer; text: string } | undefined;
/** The info bar's own window, while the spare has its place. */
let lent: BWindow | undefined;
let isBroken = false;

/** Any error ends the drawing for good. It is no bug to report, since the info bar serves instead. */
function carefully(action: () => void): void {
  if (!xpcall(action, tostring)[0]) isBroken = true;
}

function giveBack(): BWindow | undefined {
  const real = lent;
  if (real !== undefined) micro.InfoBar().BufPane.BWindow = real;
  lent = undefined;
  return real;
}

/** Call this before any key acts. If the info bar's turn is still lent then, this Micro draws in another way. */
export function checkGivenBack(): void {
  if (giveBack() !== undefined) isBroken = true;
}

/** Opens a tab while the others are hidden from Micro, which would otherwise resize and scroll them for a tab bar. */
function takeWindow(pane: BufPane): void {
  const tabs = micro.Tabs();
  const [{ List: all }, active] = [tabs, tabs.TabWindow.Active()];
  carefully(() => {
    tabs.List = [] as unknown as GoSlice<Tab>;
    tabs.TabWindow.SetActive(0);
    pane.AddTab();
    const { BWindow: window, Buf: buffer } = tabs.List[1].Panes[1] as BufPane;
    makeScratch(buffer, { statusformatl: `$(stash.${GIVE_BACK})` });
    // A closed buffer can still be drawn, and neither `set` nor `reload` reaches its options.
    buffer.Close();
    spare = { window, buffer, text: "" };
  });
  tabs.List = all;
  tabs.UpdateNames();
  tabs.TabWindow.SetActive(active);
  // Other plugins were told that the spare pane has the focus.
  pane.PluginCB("onSetActive");
}

/** Returns whether `drawOnTop` can work. Call it between redraws. */
export function prepareToDraw(pane: BufPane): boolean {
  if (spare !== undefined || isBroken) return !isBroken;
  _M[GIVE_BACK] = (): string => {
    carefully(() => giveBack()?.Display());
    return "";
  };
  micro.SetStatusInfoFn(`stash.${GIVE_BACK}`);
  carefully(() => {
    groupOf("faint");
    takeWindow(pane);
  });
  return !isBroken;
}

/** Call this from the status function of a pane, at each redraw. Returns false if it has failed. */
export function drawOnTop({ Settings }: Buffer, x: number, y: number, text: string): boolean {
  checkGivenBack();
  carefully(() => {
    if (spare === undefined || isBroken) return;
    const { window, buffer } = spare;
    // Other plugins hear of each edit, so there is none unless the text has changed.
    if (spare.text !== text) {
      setText(buffer, text);
      buffer.SetMatch(0, { 0: groupOf("faint") });
      buffer.GetActiveCursor().X = OFF_SCREEN;
      [spare.text, window.GetView().Width] = [text, widthOf(text)];
      if (buffer.Line(0) !== text) error("Another plugin has refused the edit");
    }
    buffer.Settings.cursorline = Settings.cursorline;
    const [view, bar] = [window.GetView(), micro.InfoBar().BufPane];
    [view.X, view.Y, view.Height] = [x, y, OFF_SCREEN];
    lent = bar.BWindow;
    bar.BWindow = window;
  });
  if (isBroken) giveBack();
  return !isBroken;
}
