// Reads sources and compiles Stash's modules in the background, so that the first Tab is fast. If Tab comes before that
// is done, it reads the rest itself.
import * as micro from "micro";
import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { openSources } from "../library/sources";
import type { Pause } from "../pause";
import { failed } from "../result";
import { groupOf } from "./buffers/colour-groups";
import { inSlices, isDone, type Task } from "./events/deferred";
import { libraryOf, withPauses } from "./library";
import { optionIn } from "./options";
import { allPanes } from "./panes/panes";

/** Short, since a key has to wait for the running slice. */
const SLICE_SECONDS = 0.003;

let recheck: Task | undefined;

function readSourcesOf(buffer: Buffer, pause: Pause): void {
  const library = libraryOf(buffer);
  if (!failed(library)) openSources(withPauses(library, pause), pause);
}

/** Checks a large source for changes in the background, after Tab has used its cached entries without checking. */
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

/** Starts preloading, at a typed key. Returns false if the key was in a buffer without sources. */
export function preloadSources({ Buf: typedIn }: BufPane): boolean {
  if (optionIn(typedIn, "stash.sources") === "") return false;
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
      // Micro builds the Lua methods of a Go type at its first use, and the info bar has hundreds. Pay for that now.
      micro.InfoBar();
    },
  });
  return true;
}
