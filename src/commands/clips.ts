// `c>` lists the clips.
import type { BufPane } from "micro";
import { pieceFor, type Clip } from "../clips/clips";
import { hasSavedClips } from "../clips/saved";
import { placesIn } from "../editor/buffers/cursors";
import { pasteLiterally } from "../editor/buffers/paste";
import { currentClips, eraseSaved, forget, isSaving, moveToTop } from "../editor/clips/keeper";
import { runDeferred } from "../editor/events/deferred";
import type { RowAction } from "../editor/list/choices";
import { openList, refreshList } from "../editor/list/list";
import { countOption } from "../editor/options";
import { worded, type Outcome } from "../editor/outcome";
import { askYesOrNo } from "../editor/panes/prompts";
import { currentStash } from "../editor/stash";
import { failed, type Result } from "../result";
import { plainRows } from "../search/items";
import { nowInMilliseconds } from "../system/clock";
import { afterLast } from "../text/strings";
import { actsOnRow, type CommandChoices, type CommandSpec } from "./running/command";

const UNITS: [string, number][] = [
  ["d", 86400],
  ["h", 3600],
  ["m", 60],
];

let hasOfferedErase = false;

/** A clip's age: `now`, `5m`, `12h` or `3d`. It is three columns wide, so that the file names after it line up. */
function ageOf({ time }: Clip): string {
  const seconds = (nowInMilliseconds() - time) / 1000;
  const unit = UNITS.find(([, length]) => seconds >= length);
  return unit === undefined ? "now" : `${Math.floor(seconds / unit[1])}${unit[0]}`.padStart(3);
}

function pasteClip(pane: BufPane, clip: Clip): Outcome {
  if (pane.Buf.Type.Readonly) return { failure: "read-only buffer", action: "paste the clip" };
  const places = placesIn(pane.Buf);
  pasteLiterally(pane, places, (index) => pieceFor(clip, index, places.length));
  moveToTop(clip);
  return "Pasted the clip";
}

function forgetClip(clip: Clip): Outcome {
  const reason = forget(clip);
  refreshList({ key: clip.text });
  return reason === undefined ? "Forgot the clip" : { failure: "cannot", action: "erase the saved clip", reason };
}

function actionOn(clips: Clip[], spec: CommandSpec, argument: string): Result<RowAction> | undefined {
  if (!actsOnRow(spec, argument)) return undefined;
  if (spec.verb === "paste") return { run: (index, origin) => pasteClip(origin, clips[index]) };
  if (spec.verb !== "remove") return { failure: "row is a clip" };
  return { needsSeenRow: true, staysOpen: true, run: (index) => forgetClip(clips[index]) };
}

function choicesOf(clips: Clip[]): CommandChoices {
  return {
    prompt: "clips",
    verb: "paste",
    commands: "r> s>",
    whenEmpty: [
      countOption("stash.clips") === 0 ? "No clips: stash.clips is 0" : "No clips: each copy or cut makes one",
    ],
    searchesText: true,
    load: plainRows(clips.map((clip) => `${ageOf(clip)} ${afterLast(clip.file, "/")}`)),
    read: (index) => ({ text: clips[index].text }),
    keyOf: (index) => clips[index].text,
    again: () => choicesOf(currentClips().all),
    titleOf: (index) => clips[index].file,
    textOf: (index) => clips[index].text,
    enter: { run: (index, origin) => pasteClip(origin, clips[index]) },
    actionFor: (spec, argument) => actionOn(clips, spec, argument),
  };
}

function listClips(pane: BufPane, query: string, message: string): Outcome {
  const { all, problem } = currentClips();
  const opened = openList(pane, choicesOf(all), query);
  if (failed(opened)) return opened;
  return problem === undefined ? message : `Clips are not saved: ${worded(problem)}`;
}

export function run(pane: BufPane, query: string): Outcome {
  runDeferred();
  const limit = countOption("stash.clips");
  if (failed(limit)) return limit;
  // If saving is off but an earlier Micro saved clips, offer once to erase them.
  const stash = isSaving() || hasOfferedErase ? undefined : currentStash();
  if (stash === undefined || failed(stash) || !hasSavedClips(stash)) return listClips(pane, query, "");
  hasOfferedErase = true;
  askYesOrNo("Erase the", "saved clips", (yes) => {
    const reason = yes ? eraseSaved(stash) : undefined;
    if (reason !== undefined) return { failure: "cannot", action: "erase the saved clips", reason };
    return listClips(pane, query, yes ? "Erased the saved clips" : "Kept the saved clips");
  });
  return undefined;
}
