// Tab in the command bar.
import type { Buffer } from "micro/buffer";
import { positionOf, textIn } from "../editor/cursors";
import { failed, type Result } from "../result";
import { listNames, listRemoved } from "../store/catalog";
import { endingsOf, readTyped } from "../text/command-line";
import { currentStash } from "./with-stash";

export type Subject = "snippets" | "history";

export interface Completions {
  /** What each choice adds at the cursor. */
  endings: string[];
  labels: string[];
}

function candidates(subject: Subject, start: string): Result<string[]> {
  const stash = currentStash();
  if (failed(stash)) return stash;
  const names = listNames(stash, start);
  if (subject === "snippets" || failed(names)) return names;
  const removed = listRemoved(stash, start);
  return failed(removed) ? removed : removed.concat(names);
}

export function complete(subject: Subject, line: Buffer): Completions | undefined {
  const typed = readTyped(textIn(line, { from: line.Start(), to: positionOf(line.GetActiveCursor()) }));
  if (typed === undefined) return undefined;
  const labels = candidates(subject, typed.name);
  return failed(labels) ? undefined : { endings: endingsOf(labels, typed), labels };
}
