import type { BufPane } from "micro";
import { inBackground } from "../editor/slices";
import { knownFiletypes } from "../editor/filetypes";
import type { Outcome } from "../editor/outcome";
import { showReport, watchActivity } from "../editor/report-pane";
import { importSources } from "../import/importer";
import { summaryOf, textOfReport, type Report } from "../import/report";
import { findSources } from "../formats/find-files";
import { failed, type Failure } from "../result";
import { absolutePath } from "../system/host";
import { causeOf, withStash } from "./shared/with-stash";

let isRunning = false;

function refusal(failure: Failure): Failure {
  return { error: `Cannot import: ${causeOf(failure)}` };
}

export function run(_pane: BufPane, path: string): Outcome {
  if (path === "") return { error: "i> needs a file or folder: i> PATH, which Tab completes" };
  if (isRunning) return { error: "An import is running: wait for its report" };
  return withStash("import", "", (stash) => {
    const report: Report = { imported: 0, present: 0, renamed: [], skipped: [], unknownFolders: [] };
    const hasGoneOn = watchActivity();
    const filetypes = knownFiletypes();
    isRunning = true;
    inBackground({
      work: (pause) => {
        const sources = findSources(stash.fs, absolutePath(path), pause);
        return failed(sources) ? sources : importSources({ stash, filetypes, report, pause }, sources);
      },
      progress: () => `Importing: ${report.imported} so far`,
      finish: (failure) => {
        isRunning = false;
        if (failure !== undefined && report.imported === 0) return refusal(failure);
        report.stopped = failure === undefined ? undefined : causeOf(failure);
        showReport("Import report", textOfReport(report), !hasGoneOn());
        return failure === undefined ? summaryOf(report) : refusal(failure);
      },
    });
    return undefined;
  });
}
