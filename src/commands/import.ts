// `i> PATH` imports snippet files or another stash, and `i> --undo PATH` takes the import back. Both run in the background.
import type { BufPane } from "micro";
import { knownFiletypes } from "../editor/buffers/filetypes";
import { inSlices, runSlice } from "../editor/events/deferred";
import { report as show, worded, type Outcome } from "../editor/outcome";
import { filePanes } from "../editor/panes/file-panes";
import { showReport, watchActivity } from "../editor/panes/report-pane";
import type { Importer } from "../import/candidates";
import { findImportable, type Importable } from "../import/find";
import { importFiles } from "../import/importer";
import { newReport, summaryOf, textOfReport, type Report } from "../import/report";
import { undoImport, type Undoing } from "../import/undo";
import { failed, type Status } from "../result";
import { absolutePath } from "../system/host";
import { join } from "../text/native";
import { withStash } from "./running/with-stash";

/** Longer than the list's slices, since Micro redraws after each slice and no key is waiting for a result. */
const SLICE_SECONDS = 0.03;

export const UNDO = "--undo";

let isRunning = false;

/** @noSelf */
interface ImportJob {
  action: string;
  run: (importer: Importer, found: Importable) => Status;
  progress: (report: Report) => string;
  /** Returns the closing message. `takesFocus` is false if the user has gone on working meanwhile. */
  finish: (report: Report, reason: Status, takesFocus: boolean) => string;
}

function importing(path: string): ImportJob {
  return {
    action: "import",
    run: (importer, found) => importFiles(importer, found),
    progress: ({ imported }) => `Importing: ${imported} so far`,
    finish: (report, reason, takesFocus) => {
      if (reason === undefined || report.imported > 0) {
        report.stopped = reason === undefined ? undefined : worded(reason);
        showReport("Import report", textOfReport(report, path), takesFocus);
      }
      return summaryOf(report);
    },
  };
}

function takingBack(): ImportJob {
  const undoing: Undoing = { removed: 0, kept: [] };
  return {
    action: "take the import back",
    run: (importer, found) => undoImport(importer, found, undoing),
    progress: () => `Removing: ${undoing.removed} so far`,
    finish: ({ unread }) => {
      const { removed, kept } = undoing;
      const counts = `${removed} removed, ${kept.length} kept`;
      // The info bar has one line, and files that were not read matter more than the snippets that stay.
      if (unread.length > 0) return `${counts}; ${unread.length} not read: ${join(unread.slice(0, 20), "; ")}`;
      const why = kept.length === 0 ? "" : `, which you have edited: ${join(kept.slice(0, 20), ", ")}`;
      return counts + why;
    },
  };
}

function runOnFiles(job: ImportJob, importer: Importer, path: string): Status {
  const found = findImportable(importer, path);
  return failed(found) ? found : job.run(importer, found);
}

export function run(_pane: BufPane, argument: string): Outcome {
  const isUndo = argument === UNDO || argument.startsWith(`${UNDO} `);
  const path = isUndo ? argument.slice(UNDO.length + 1) : argument;
  if (path === "") return { failure: "import needs path" };
  if (isRunning) return { failure: "import running" };
  const job = isUndo ? takingBack() : importing(path);
  return withStash(job.action, (stash) => {
    const report = newReport();
    const hasUserMoved = watchActivity();
    isRunning = true;
    const task = inSlices({
      sliceSeconds: SLICE_SECONDS,
      beforeSlice: () => {
        stash.openFiles = filePanes();
      },
      work: (pause) => runOnFiles(job, { stash, filetypes: () => knownFiletypes(), report, pause }, absolutePath(path)),
      afterSlice: (isDone, reason) => {
        isRunning = !isDone;
        const message = isDone ? job.finish(report, reason, !hasUserMoved()) : job.progress(report);
        show(reason === undefined ? message : { failure: "cannot", action: job.action, reason });
      },
    });
    runSlice(task);
    return undefined;
  });
}
