// Keeps Tab cycling through word completions when it is bound to `lua:stash.tab|Autocomplete`. Micro ends the cycle
// before any action but Autocomplete, and so before `stash.tab`. Stash remembers that a cycle was running, and restores
// it just before Autocomplete.
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { isSame, type Position } from "../../text/position";
import { positionOf } from "../buffers/cursors";
import { listen, type Action } from "../events/hooks";

let cycle: { buffer: Buffer; caret: Position; stopListening: () => void } | undefined;

function endCycle(): void {
  cycle?.stopListening();
  cycle = undefined;
}

export function isCycling({ Buf }: BufPane): boolean {
  return cycle?.buffer === Buf && isSame(cycle.caret, Buf.GetActiveCursor());
}

function keepCycling({ intent, pane }: Action): true {
  if (!isCycling(pane) || (intent !== "complete" && intent !== "stash")) endCycle();
  else if (intent === "complete") pane.Buf.HasSuggestions = true;
  return true;
}

/** Called after Autocomplete and CycleAutocompleteBack. */
export function noteCompletion({ Buf: buffer }: BufPane): void {
  endCycle();
  if (!buffer.HasSuggestions) return;
  const stopListening = listen({ beforeAction: keepCycling, onBeforeTextEvent: endCycle, deinit: endCycle });
  cycle = { buffer, caret: positionOf(buffer.GetActiveCursor()), stopListening };
}
