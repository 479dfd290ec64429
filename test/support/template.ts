// The template modules under fengari, with JavaScript's regular expressions for Go's.
import { source } from "./lua";

const { parse } = source("template/text/parse");
const { expand } = source("template/text/expand");
const { applyTransform } = source("template/text/transform");

function findMatches(regex: string, text: string, all: boolean) {
  const [, flags = "", pattern] = /^(?:\(\?([ims]+)\))?([^]*)$/.exec(regex) ?? [];
  const bytesTo = (index: number) => Buffer.byteLength(text.slice(0, index));
  try {
    const matches = Array.from(text.matchAll(new RegExp(pattern, `gu${flags}`))).slice(0, all ? undefined : 1);
    return matches.map((match) => ({
      start: bytesTo(match.index),
      end: bytesTo(match.index + match[0].length),
      groups: Array.from(match, (group) => group ?? ""),
    }));
  } catch {
    return undefined;
  }
}

export function transform(form, text: string) {
  return applyTransform(form, text, findMatches) ?? text;
}

export function expansionOf(
  body: string,
  variables: Record<string, string> = {},
  indentation = { line: "", unit: "\t" },
) {
  const nodes = parse(body);
  return nodes.error ? nodes : expand(nodes, { variable: (name: string) => variables[name], transform }, indentation);
}
