import type { BufPane } from "micro";
import type { Buffer } from "micro/buffer";
import { failed, type Result } from "../../result";
import { findMatches } from "../../system/regex";
import { expand, type Expansion } from "../../template/expand";
import type { Indentation } from "../../template/indent";
import { parse } from "../../template/parse";
import type { Values } from "../../template/resolve";
import { track } from "../../template/tracker";
import { applyTransform, BAD_REGEX } from "../../template/transform";
import { valueOf } from "../../template/variables";
import { indentationOf } from "../../text/strings";
import { replaceAt, type Place } from "../cursors";
import { screenWidth } from "../panes";
import { contextAt } from "./context";
import { documentOf } from "./document";
import { choiceLine, startFilling, stopFilling } from "./filling";

function indentationAt(buffer: Buffer, { from }: Place): Indentation {
  const { tabstospaces, tabsize } = buffer.Settings;
  return {
    line: indentationOf(buffer.Line(from.Y)).slice(0, from.X),
    unit: tabstospaces === true ? " ".repeat(Number(tabsize)) : "\t",
  };
}

/** Gives each place its own copy, and starts filling in. Returns what the message should add. */
export function insertTemplate(pane: BufPane, places: Place[], body: string): Result<string> {
  const nodes = parse(body);
  if (failed(nodes)) return nodes;
  let note = "";
  const transform: Values["transform"] = (form, text) => {
    const result = applyTransform(form, text, findMatches);
    if (result === undefined) note = `; ${BAD_REGEX}`;
    return result ?? text;
  };
  const expansions: Expansion[] = [];
  for (const place of places) {
    const context = contextAt(pane, place, expansions.length);
    const values: Values = { variable: (name) => valueOf(name, context), transform };
    const expansion = expand(nodes, values, indentationAt(pane.Buf, place));
    if (failed(expansion)) return expansion;
    expansions.push(expansion);
  }

  stopFilling();
  const texts = expansions.map((expansion) => expansion.text);
  const tracker = track(expansions, replaceAt(pane, places, texts), documentOf(pane.Buf), transform);
  startFilling(pane, tracker);
  if (note !== "" || tracker.number === 0) return note;
  return `: ${choiceLine(tracker, screenWidth() / 2) ?? "Tab moves on, Esc ends"}`;
}
