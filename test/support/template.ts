// Expands templates under fengari, with JavaScript's regular expressions in place of Go's.
import { source } from "./lua";

const { parse } = source("template/text/parse");
const { expand } = source("template/text/expand");

function compile(regex: string) {
  const [, flags = "", pattern] = /^(?:\(\?([ims]+)\))?([^]*)$/.exec(regex) ?? [];
  try {
    const compiled = new RegExp(pattern, `gu${flags}`);
    return (text: string, start: number) => {
      const bytesTo = (index: number) => Buffer.byteLength(text.slice(0, index));
      compiled.lastIndex = Buffer.from(text).toString("utf8", 0, start).length;
      const match = compiled.exec(text);
      const group = (number: number) => match?.[number] ?? "";
      return match && { start: bytesTo(match.index), end: bytesTo(match.index + match[0].length), group };
    };
  } catch {
    return undefined;
  }
}

export const allowance = { ...source("template/text/limits").FULL_ALLOWANCE, regexes: { compile, clock: () => 0 } };

export function expansionOf(
  body: string,
  variables: Record<string, string> = {},
  indentation = { line: "", unit: "\t" },
  limits = {},
) {
  const nodes = parse(body);
  return nodes.error
    ? nodes
    : expand(nodes, { variable: (name: string) => variables[name], budget: { ...allowance, ...limits } }, indentation);
}
