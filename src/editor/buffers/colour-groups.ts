// Micro colours a line by giving each run of text the number of a highlight group. This finds the numbers that Stash
// needs.
import * as config from "micro/config";
import type { Style } from "../../search/row";
import { join } from "../../text/native";
import { colourAll, loadSyntax } from "./highlight";
import { scratchBuffer, setText } from "./scratch";

/**
 * Each style's group in the colour scheme. If the scheme has no such group, Micro reads the name as a style:
 * `underline`.
 */
const GROUPS: [Style | "stop", string][] = [
  ["faint", "comment"],
  ["accent", "constant"],
  ["match", "statement"],
  ["problem", "error"],
  // `reverse` would not do: Micro 2.0.15 gives spaces another foreground colour, which leaves holes in the selected
  // row.
  ["selected", "statusline"],
  ["selected match", "reverse underline"],
  ["stop", "underline"],
];
const FILETYPE = "stash-list";

let numbers: Record<string, number | undefined> | undefined;

/**
 * Micro numbers groups in the order in which it meets them, and has no API for the numbers. So this highlights a text
 * with one digit for each group, and reads the numbers from the result.
 */
function learnNumbers(): Record<string, number | undefined> {
  const rules = GROUPS.map(([, group], index) => `- ${group}: "${index}"\n`);
  const syntax = `filetype: ${FILETYPE}\ndetect:\n  filename: "$."\nrules:\n${join(rules, "")}`;
  const buffer = scratchBuffer();
  config.AddRuntimeFileFromMemory(config.RTSyntax, FILETYPE, syntax);
  setText(buffer, "0123456789");
  loadSyntax(buffer, FILETYPE);
  buffer.Settings.syntax = true;
  colourAll(buffer);
  const found = buffer.Match(0);
  buffer.Close();
  return Object.fromEntries(GROUPS.map(([style], index) => [style, found?.[index]]));
}

export function groupOf(style: Style | "stop"): number {
  return (numbers ??= learnNumbers())[style] ?? 0;
}
