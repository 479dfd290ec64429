// The report that an import shows when it is done.
import { quoted } from "../command-line";
import { filetypeOfFramework } from "../formats/languages/languages";
import { visible } from "../text/display";
import { join } from "../text/native";
import { plural } from "../text/strings";

export interface Report {
  imported: number;
  /** How many of `imported` were in the stash already. */
  present: number;
  /** The names that git cannot check out on Windows. */
  notOnWindows: string[];
  /** For each group of names that differ only in case, two of them. */
  caseClashes: string[];
  renamed: string[];
  skipped: string[];
  /** The lines of `skipped` that are about whole files or folders. */
  unread: string[];
  /** What was imported, but will not work quite as it did. */
  notes: string[];
  /** The imported folders that are in no file's scope, such as `django`. */
  unreached: string[];
  /** The folder that was imported, if it is a stash. */
  otherStash?: string;
  /** Why the import ended early. */
  stopped?: string;
}

export function newReport(): Report {
  return {
    imported: 0,
    present: 0,
    notOnWindows: [],
    caseClashes: [],
    renamed: [],
    skipped: [],
    unread: [],
    notes: [],
    unreached: [],
  };
}

export function summaryOf({ imported, renamed, skipped }: Report): string {
  return `${imported} imported, ${renamed.length} renamed, ${skipped.length} skipped`;
}

/**
 * The lines for settings.json that put these folders in scope. Each filetype gets one line, since a second would
 * replace the first.
 */
function settingsFor(folders: string[]): string[] {
  return folders.flatMap((first) => {
    const filetype = filetypeOfFramework(first);
    const all = filetype === undefined ? [first] : folders.filter((folder) => filetypeOfFramework(folder) === filetype);
    if (all[0] !== first) return [];
    return `"ft:${filetype ?? "FILETYPE"}": {"stash.folders": "${join(all, ",")}"}`;
  });
}

function portabilityLines({ notOnWindows, caseClashes, otherStash }: Report): string[] {
  const lines: string[] = [];
  if (notOnWindows.length > 0)
    lines.push(`Windows: ${plural(notOnWindows.length, "name")}, such as ${notOnWindows[0]}`);
  if (caseClashes.length > 0) {
    lines.push(
      `macOS: ${plural(caseClashes.length, "group")} of names that differ only in case, such as ${caseClashes[0]}`,
    );
  }
  if (lines.length > 0 && otherStash === undefined)
    lines.push(`If you share the stash, take this back and put its full path into stash.sources instead`);
  return lines;
}

/** `path` is what was imported, as it was typed. */
export function textOfReport(report: Report, path: string): string {
  const lines = [`${report.imported} imported`];
  const section = (heading: string, items: string[]): void => {
    if (items.length > 0) lines.push("", heading);
    for (const item of items) lines.push(`  ${visible(item)}`);
  };
  if (report.present > 0) lines.push(`${report.present} of them were in the stash already`);
  if (report.otherStash !== undefined) lines.push("That stash is unchanged, and its history stays there");
  else if (report.imported > 0) lines.push(`i> --undo ${visible(quoted(path))} takes it back`);
  section("Git cannot check these out on every system:", portabilityLines(report));
  section("Stopped early; run it again to go on:", report.stopped === undefined ? [] : [report.stopped]);
  section("Skipped:", report.skipped);
  section("Renamed:", report.renamed);
  section("Notes:", report.notes);
  section("No file looks in these folders until settings.json says so:", settingsFor(report.unreached));
  return join(lines, "\n");
}
