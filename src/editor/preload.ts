// Reads a buffer's sources in short slices, ahead of the Tab that will need them. A Tab that comes earlier does the rest.
import * as micro from "micro";
import type { BufPane } from "micro";
import { BTInfo, type Buffer } from "micro/buffer";
import { openSources } from "../library/sources";
import type { Pause } from "../pause";
import { failed } from "../result";
import { groupOf } from "./buffers/colour-groups";
import { knownFiletypes } from "./buffers/filetypes";
import { inSlices, isDone, type Task } from "./events/deferred";
import { libraryOf } from "./library";
import { optionIn } from "./options";
import { allPanes } from "./panes/panes";

/** Short, since a key waits for the slice that is under way. */
const SLICE_SECONDS = 0.003;

let recheck: Task | undefined;

function readSourcesOf(buffer: Buffer, pause: Pause): void {
  const library = libraryOf(buffer);
  if (!failed(library)) openSources({ ...library, filetypes: () => knownFiletypes(pause) }, pause);
}

/** After a Tab that has answered from what is known of a large source. */
export function checkSourcesLater(buffer: Buffer): void {
  if (!isDone(recheck)) return;
  recheck = inSlices({
    sliceSeconds: SLICE_SECONDS,
    work: (pause) => {
      readSourcesOf(buffer, pause);
      return undefined;
    },
  });
}

/** For a key that is typed while some buffer has sources. False for one in the command bar. */
export function preloadSources({ Buf: typedIn }: BufPane): boolean {
  if (typedIn.Type.Kind === BTInfo || optionIn(typedIn, "stash.sources") === "") return false;
  const others = allPanes()
    .map((pane) => pane.Buf)
    .filter((buffer) => optionIn(buffer, "stash.sources") !== "");
  inSlices({
    sliceSeconds: SLICE_SECONDS,
    work: (pause) => {
      while (compileNext()) pause();
      for (const buffer of [typedIn].concat(others)) readSourcesOf(buffer, pause);
      return undefined;
    },
    afterSlice: (hasEnded) => {
      if (!hasEnded) return;
      groupOf("stop");
      // Micro builds Lua's view of a Go type when Lua first meets it, and the info bar has hundreds of methods.
      micro.InfoBar();
    },
  });
  return true;
}
