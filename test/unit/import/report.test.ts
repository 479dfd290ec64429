import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { newReport, textOfReport, summaryOf } = source("import/report");

test("a report has each part that is not empty, the most urgent first", () => {
  const report = {
    ...newReport(),
    ...{ imported: 3, present: 1, stopped: "full", skipped: ["a\tb", "c"], renamed: ["d"], notes: ["e"] },
    ...{ notOnWindows: ["con"], caseClashes: ["a and A", "b and B"], unreached: ["django", "x", "pydoc"] },
  };
  expect(summaryOf(report)).toBe("3 imported, 1 renamed, 2 skipped");
  expect(textOfReport(report, "it's").split("\n\n")).toEqual([
    `3 imported\n1 of them were in the stash already\ni> --undo "it's" takes it back`,
    `Git cannot check these out on every system:
  Windows: 1 name, such as con
  macOS: 2 groups of names that differ only in case, such as a and A
  If you share the stash, take this back and put its full path into stash.sources instead`,
    "Stopped early; run it again to go on:\n  full",
    "Skipped:\n  a␉b\n  c",
    "Renamed:\n  d",
    "Notes:\n  e",
    `No file looks in these folders until settings.json says so:
  "ft:python": {"stash.folders": "django,pydoc"}
  "ft:FILETYPE": {"stash.folders": "x"}`,
  ]);
});

test("an import of nothing offers no undo", () => expect(textOfReport(newReport(), "a")).toBe("0 imported"));
