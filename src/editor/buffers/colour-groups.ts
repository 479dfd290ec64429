// Micro colours a line by the numbers of highlight groups. These are the numbers of the groups that Stash uses.
import * as config from "micro/config";
import type { Style } from "../../search/row";
import { join } from "../../text/native";
import { colourAll, loadSyntax } from "./highlight";
import { scratchBuffer, setText } from "./scratch";

/** The colour scheme's groups. Micro reads a name that is no group as a style. */
const GROUPS: [Style | "stop", string][] = [
  ["faint", "comment"],
  ["accent", "constant"],
  ["match", "statement"],
  ["problem", "error"],
  // Not `reverse`: Micro 2.0.15 gives spaces a foreground of their own, which would leave holes in the bar.
  ["selected", "statusline"],
  ["selected match", "reverse underline"],
  ["stop", "underline"],
];
const FILETYPE = "stash-list";

let numbers: Record<string, number | undefined> | undefined;

/** Micro numbers the groups as it meets them, and tells Lua only by what it gives a highlighted line. */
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
