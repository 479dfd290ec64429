import type { BufPane } from "micro";
import { knownFiletypes } from "../editor/buffers/filetypes";
import { inSlices, runSlice } from "../editor/events/put-off";
import { report as show, worded, type Outcome } from "../editor/outcome";
import { showReport, watchActivity } from "../editor/panes/report-pane";
import { filePanes } from "../editor/working-copy/open";
import { findFiles } from "../formats/find-files";
import { importFiles, type Importer } from "../import/importer";
import { newReport, summaryOf, textOfReport, type Report } from "../import/report";
import { failed, type Status } from "../result";
import { absolutePath } from "../system/host";
import { withStash } from "./shared/with-stash";

/** Longer than the list's slices: Micro redraws after each, and nobody is waiting for a key's answer. */
const SLICE_SECONDS = 0.03;

let isRunning = false;

function importPath(importer: Importer, path: string): Status {
  const found = findFiles({ ...importer, fs: importer.stash.fs }, path);
  if (failed(found)) return found;
  return found.files.length + found.problems.length === 0
    ? { failure: "no snippet files", path }
    : importFiles(importer, found);
}

function finish(report: Report, reason: Status, takesFocus: boolean): Outcome {
  if (reason === undefined || report.imported > 0) {
    report.stopped = reason === undefined ? undefined : worded(reason);
    showReport("Import report", textOfReport(report), takesFocus);
  }
  return reason === undefined ? summaryOf(report) : { failure: "cannot", deed: "import", reason };
}

export function run(_pane: BufPane, path: string): Outcome {
  if (path === "") return { failure: "import needs path" };
  if (isRunning) return { failure: "import running" };
  return withStash("import", (stash) => {
    const report = newReport();
    const hasGoneOn = watchActivity();
    isRunning = true;
    const task = inSlices({
      sliceSeconds: SLICE_SECONDS,
      beforeSlice: () => {
        stash.openFiles = filePanes();
      },
      work: (pause) => importPath({ stash, filetypes: knownFiletypes, report, pause }, absolutePath(path)),
      afterSlice: (isDone, failure) => {
        isRunning = !isDone;
        show(isDone ? finish(report, failure, !hasGoneOn()) : `Importing: ${report.imported} so far`);
      },
    });
    runSlice(task);
    return undefined;
  });
}
