// Finding, focusing and closing panes, in any tab.
import * as micro from "micro";
import type { BufPane, Pane, Tab } from "micro";
import { NewBuffer } from "micro/buffer";
import { toArray } from "../../system/slice";

export function screenWidth(): number {
  return micro.CurTab().Node.W;
}

function showsText(pane: Pane): pane is BufPane {
  return pane.Buf !== undefined;
}

export function panesOf(tab: Tab): BufPane[] {
  return toArray(tab.Panes).filter((pane) => showsText(pane));
}

export function allPanes(): BufPane[] {
  return toArray(micro.Tabs().List).flatMap((tab) => panesOf(tab));
}

export function isOpen(pane: BufPane): boolean {
  return allPanes().includes(pane);
}

/** The pane that has a tab's focus, which may be a terminal. */
export function activePane(tab: Tab): Pane {
  return toArray(tab.Panes).find((pane) => pane.IsActive()) ?? tab.Panes[1];
}

export function focusIn(tab: Tab, pane: Pane): void {
  micro.Tabs().SetActive(toArray(micro.Tabs().List).indexOf(tab));
  tab.SetActive(toArray(tab.Panes).indexOf(pane));
}

export function focus(pane: BufPane): void {
  focusIn(pane.Tab(), pane);
}

/**
 * Closes a pane and keeps the focus where it was. Micro's last pane gets an empty buffer, so that Micro does not quit.
 */
export function closePane(pane: BufPane): void {
  if (micro.Tabs().List.length() === 1 && pane.Tab().Panes.length() === 1) {
    pane.OpenBuffer(NewBuffer("", ""));
    return;
  }
  const tab = micro.CurTab();
  const focused = activePane(tab);
  // Micro 2.0.11 decides whether to close a tab by the panes of the current tab, so the pane must have the focus.
  focus(pane);
  pane.ForceQuit();
  if (focused !== pane) focusIn(tab, focused);
}
