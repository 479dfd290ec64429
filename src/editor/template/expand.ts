// A template's text for each place of a buffer.
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import { findMatches } from "../../system/regex";
import { expand, type Expansion } from "../../template/text/expand";
import { parse } from "../../template/text/parse";
import type { Values } from "../../template/text/resolve";
import { applyTransform, BAD_REGEX } from "../../template/text/transform";
import { valueOf } from "../../template/text/variables";
import type { Place } from "../buffers/cursors";
import { contextAt, indentationAt, readClipboard } from "./context";

const NO_CLIPBOARD = "CLIPBOARD is empty in a project's snippet";

/** Only "trusted" reads the clipboard, and "preview" does not indent. */
export type Use = "trusted" | "untrusted" | "preview";

/** @noSelf */
export interface Expanded {
  expansions: Expansion[];
  transform: Values["transform"];
  /** What the user should know about the text. */
  warning?: string;
}

export function expandAt(buffer: Buffer, places: Place[], body: string, use: Use): Result<Expanded> {
  const nodes = parse(body);
  if (failed(nodes)) return nodes;
  const said: { warning?: string } = {};
  const expansions: Expansion[] = [];
  const transform: Values["transform"] = (form, text) => {
    const result = applyTransform(form, text, findMatches);
    if (result === undefined) said.warning = BAD_REGEX;
    return result ?? text;
  };
  for (const place of places) {
    const context = contextAt(buffer, place, expansions.length, () => {
      if (use === "trusted") return readClipboard(buffer, place);
      said.warning = NO_CLIPBOARD;
      return "";
    });
    const values: Values = { variable: (name) => valueOf(name, context), transform };
    const expansion = expand(
      nodes,
      values,
      use === "preview" ? { line: "", unit: "\t" } : indentationAt(buffer, place),
    );
    if (failed(expansion)) return expansion;
    expansions.push(expansion);
  }
  return { expansions, transform, warning: said.warning };
}
