// Draws styled lines into a buffer.
import type { Buffer } from "micro/buffer";
import * as config from "micro/config";
import type { Span, Style } from "../../search/row";
import { characterCount, join } from "../../text/native";
import { colourAll, loadSyntax } from "../highlight";
import { setText } from "../scratch";

/** The colour scheme's groups. Micro reads a name that is no group as a style. */
const GROUPS: [Style, string][] = [
  ["faint", "comment"],
  ["accent", "constant"],
  ["match", "statement"],
  ["problem", "error"],
  // Not `reverse`: Micro 2.0.15 gives spaces a foreground of their own, which would leave holes in the bar.
  ["selected", "statusline"],
  ["selected match", "reverse underline"],
];
const FILETYPE = "stash-list";

let numbers: Partial<Record<Style, number>> | undefined;

/** Micro numbers the groups as it meets them, and tells Lua only by what it gives a highlighted line. */
function learnNumbers(buffer: Buffer): Partial<Record<Style, number>> {
  const rules = GROUPS.map(([, group], index) => `- ${group}: "${index}"\n`);
  const syntax = `filetype: ${FILETYPE}\ndetect:\n  filename: "$."\nrules:\n${join(rules, "")}`;
  config.AddRuntimeFileFromMemory(config.RTSyntax, FILETYPE, syntax);
  setText(buffer, "0123456789");
  loadSyntax(buffer, FILETYPE);
  buffer.Settings.syntax = true;
  colourAll(buffer);
  buffer.Settings.syntax = false;
  const found = buffer.Match(0);
  return Object.fromEntries(GROUPS.map(([style], index) => [style, found?.[index]]));
}

export function drawLines(buffer: Buffer, lines: Span[][]): void {
  const groups = (numbers ??= learnNumbers(buffer));
  const texts = lines.map((spans) => spans.reduce((text, span) => text + span.text, ""));
  setText(buffer, join(texts, "\n"));
  lines.forEach((spans, y) => {
    const starts: Record<number, number> = {};
    let column = 0;
    for (const { text, style } of spans) {
      starts[column] = groups[style] ?? 0;
      column += characterCount(text);
    }
    buffer.SetMatch(y, starts);
  });
}
