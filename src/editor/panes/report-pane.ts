// The pane for the report of work that ran in the background.
import * as micro from "micro";
import { snapshotOf } from "../buffers/activity";
import { scratchBuffer, setText } from "../buffers/scratch";
import { activePane, allPanes, focus, focusIn, panesOf } from "./panes";

/** Returns a function that tells whether the user has typed or moved since this call. */
export function watchActivity(): () => boolean {
  const state = (): string => {
    const pane = micro.CurPane();
    return pane === undefined || micro.InfoBar().HasPrompt ? "" : snapshotOf(pane);
  };
  const start = state();
  return () => state() !== start;
}

/** Opens a read-only split. Pass false for `takesFocus` if the user may be typing elsewhere. */
export function showReport(title: string, text: string, takesFocus: boolean): void {
  const tab = micro.CurTab();
  const focused = activePane(tab);
  // A terminal pane cannot be split from Lua.
  const above = micro.CurPane() ?? panesOf(tab)[0] ?? allPanes()[0];
  if (above === undefined) return;
  const buffer = scratchBuffer({ softwrap: true, statusformatr: "Ctrl-Q closes " });
  setText(buffer, text);
  buffer.SetName(title);
  focus(above);
  above.HSplitBuf(buffer);
  if (!takesFocus) focusIn(tab, focused);
}
