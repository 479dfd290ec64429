// Expands a template without pasting it: for the list's preview, and for the message after saving a template.
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import type { Preview } from "../../search/items";
import { regexes } from "../../system/regex";
import { expand, stopRanges } from "../../template/text/expand";
import { FULL_ALLOWANCE } from "../../template/text/limits";
import { parse } from "../../template/text/parse";
import type { Node } from "../../template/text/syntax";
import { variableNames } from "../../template/text/variables";
import { sliceAtCharacters } from "../../text/utf8";
import { placeOf } from "../buffers/cursors";
import { userVariableIn } from "./context";
import { expandAt, type Use } from "./expand";

/** More than a preview can show, and still fast enough to expand at every key. */
const MAX_PREVIEW_BYTES = 4 * 1024;

/**
 * What a template would insert at the buffer's cursor, without indentation. If it cannot be expanded, its source is
 * shown.
 */
export function previewTemplate(buffer: Buffer, body: string, use: Use): Preview {
  const [place, start] = [placeOf(buffer, buffer.GetActiveCursor()), sliceAtCharacters(body, 0, MAX_PREVIEW_BYTES)];
  const expanded = expandAt(buffer, [place], start, { ...use, isPreview: true });
  if (failed(expanded)) return { text: body, underlined: [] };
  const [expansion] = expanded.expansions;
  return { text: expansion.text, underlined: stopRanges(expansion) };
}

/** The names of the variables that have no default, in their order. */
function bareVariables(nodes: Node[]): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") return [];
    return node.kind === "variable" && node.children.length === 0 ? [node.name] : bareVariables(node.children);
  });
}

/** How many stops a paste would have, and the first unknown variable: `$HOME` in a shell script would become a stop. */
export function surveyTemplate(buffer: Buffer, body: string): Result<{ stops: number; unknown?: string }> {
  const nodes = parse(body);
  if (failed(nodes)) return nodes;
  const builtIn = variableNames();
  const valueOf = (name: string): Result<string | undefined> =>
    builtIn.includes(name) ? "" : userVariableIn(buffer, name);
  const budget = { ...FULL_ALLOWANCE, regexes };
  const expansion = expand(nodes, { variable: valueOf, budget }, { line: "", unit: "\t" });
  if (failed(expansion)) return expansion;
  const stops = expansion.stops.filter(({ number }) => number !== 0).length;
  return { stops, unknown: bareVariables(nodes).find((name) => valueOf(name) === undefined) };
}
