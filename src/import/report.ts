import { visible } from "../text/display";
import { join } from "../text/native";

export interface Report {
  imported: number;
  /** How many of those an earlier import had brought. */
  present: number;
  renamed: string[];
  skipped: string[];
  /** Folders that are no filetype of Micro. */
  unknownFolders: string[];
  /** Why the import ended early. */
  stopped?: string;
}

export function newReport(): Report {
  return { imported: 0, present: 0, renamed: [], skipped: [], unknownFolders: [] };
}

export function summaryOf({ imported, renamed, skipped }: Report): string {
  return `${imported} imported, ${renamed.length} renamed, ${skipped.length} skipped`;
}

export function textOfReport(report: Report): string {
  const lines = [`${report.imported} imported`];
  const section = (heading: string, items: string[]): void => {
    if (items.length > 0) lines.push("", heading);
    for (const item of items) lines.push(`  ${visible(item)}`);
  };
  if (report.present > 0) lines.push(`${report.present} of them were in the stash already`);
  section("Stopped early; run it again to go on:", report.stopped === undefined ? [] : [report.stopped]);
  section("Skipped:", report.skipped);
  section("Renamed:", report.renamed);
  section("Not filetypes of Micro, so paste these as FOLDER/NAME:", report.unknownFolders);
  return join(lines, "\n");
}
