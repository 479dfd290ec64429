// `nextStop` and `previousStop`, for people who want other keys than Tab.
import type { BufPane } from "micro";
import { endChain } from "../../editor/micro-features";
import { moveToStop } from "../../editor/template/keys";

function moveAndEndChain(pane: BufPane, direction: 1 | -1): boolean {
  const cursorCount = pane.Buf.NumCursors();
  const moved = moveToStop(pane, direction);
  if (moved) endChain(cursorCount);
  return moved;
}

export function nextStop(pane: BufPane): boolean {
  return moveAndEndChain(pane, 1);
}

export function previousStop(pane: BufPane): boolean {
  return moveAndEndChain(pane, -1);
}
