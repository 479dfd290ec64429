import * as micro from "micro";
import type { BufPane, Pane, Tab } from "micro";
import { NewBuffer } from "micro/buffer";
import { toArray } from "../system/slice";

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

export function focus(pane: BufPane): void {
  const tab = pane.Tab();
  micro.Tabs().SetActive(toArray(micro.Tabs().List).indexOf(tab));
  tab.SetActive(toArray(tab.Panes).indexOf(pane));
}

/** Closes a pane in any tab, without moving the focus from another and without ever ending Micro. */
export function closePane(pane: BufPane): void {
  if (micro.Tabs().List.length() === 1 && pane.Tab().Panes.length() === 1) {
    pane.OpenBuffer(NewBuffer("", ""));
    return;
  }
  const focused = micro.CurPane();
  // Micro 2.0.11 counts the panes of the current tab, whichever pane quits.
  focus(pane);
  pane.ForceQuit();
  if (focused !== undefined && isOpen(focused)) focus(focused);
}
