// The small faults that can be planted in stash.lua.
import luaparse from "luaparse";
import { LIBRARY } from "../plain-names.mjs";

/** Offsets count in the whole of stash.lua. */
export interface Fault {
  module: string;
  /** As in an error message: lines below the module's name. */
  line: number;
  start: number;
  end: number;
  replacement: string;
  /** Where the statement starts that holds the fault. */
  statement: number;
}

type Node = luaparse.Node & { range: [number, number] };
type Change = [node: luaparse.Node, replacement: string];

/** The comparisons of order are moved across their boundary, which is the fault that people make. */
const OPERATORS: Record<string, string | undefined> = {
  "==": "~=",
  "~=": "==",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  and: "or",
  or: "and",
};

const rangeOf = (node: luaparse.Node) => (node as Node).range;

function changesOf(node: luaparse.Node, code: string): Change[] {
  const text = (part: luaparse.Node) => code.slice(...rangeOf(part));
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression": {
      const operator = OPERATORS[node.operator];
      return operator ? [[node, `((${text(node.left)}) ${operator} (${text(node.right)}))`]] : [];
    }
    case "NumericLiteral":
      return [[node, `${node.value + 1}`]];
    case "CallStatement":
    case "BreakStatement":
      return [[node, ""]];
    case "AssignmentStatement":
      return node.init[0].type === "FunctionDeclaration" ? [] : [[node, ""]];
    case "IfClause":
    case "ElseifClause": {
      const { condition } = node;
      const sides = condition.type === "LogicalExpression" ? [condition.left, condition.right].map(text) : [];
      return ["false", ...sides].map((replacement) => [condition, replacement]);
    }
    default:
      return [];
  }
}

/**
 * Two statements that the compiler adds and that do nothing: setting a new temporary to nil, and checking whether a
 * loop's body was left by `continue`. Changing them would be no fault.
 */
const IDLE = /^(temp\d* = nil|if not continues\d* then\s+break\s+end)$/;

function childrenOf(node: luaparse.Node): luaparse.Node[] {
  return Object.values(node).flatMap((value) => [value].flat().filter((one) => typeof one?.type === "string"));
}

/** Every possible fault, in all modules but the compiler's own library. */
export function faultsIn(plugin: string): Fault[] {
  const faults: Fault[] = [];
  for (const match of plugin.matchAll(/^(\["(.+)"\] = \[(=+)\[\n)([^]*?)\]\3\],$/gm)) {
    const [, opening, module, , code] = match;
    const offset = match.index + opening.length;
    const visit = (node: luaparse.Node, around: number) => {
      if (IDLE.test(code.slice(...rangeOf(node)))) return;
      const statement = /Statement$/.test(node.type) ? offset + rangeOf(node)[0] : around;
      for (const [target, replacement] of changesOf(node, code)) {
        const [start, end] = rangeOf(target);
        const line = code.slice(0, start).split("\n").length;
        faults.push({ module, line, start: offset + start, end: offset + end, replacement, statement });
      }
      for (const child of childrenOf(node)) visit(child, statement);
    };
    if (module !== LIBRARY) visit(luaparse.parse(code, { ranges: true, comments: false }), offset);
  }
  return faults;
}

export function withFault(plugin: string, { start, end, replacement }: Fault): string {
  return plugin.slice(0, start) + replacement + plugin.slice(end);
}

/** Makes the statement of fault number N remove the file `$PROBES/N`. Both Micro and fengari can do that. */
export function withProbes(plugin: string, faults: Fault[]): string {
  const lastFirst = [...faults.entries()].sort(([, a], [, b]) => b.statement - a.statement);
  const probed = lastFirst.reduce((text, [index, { statement }]) => {
    const probe = `if not os.probe${index} then os.probe${index} = true os.remove(os.getenv("PROBES") .. "/${index}") end `;
    return text.slice(0, statement) + probe + text.slice(statement);
  }, plugin);
  // editor/events/hooks.ts has a function that must use no global.
  return probed.replace(/^\[".+"\] = \[=+\[\n/gm, "$&local os = os ");
}

export function describe(plugin: string, { module, line, start, end, replacement }: Fault): string {
  const [before, after] = [plugin.slice(start, end), replacement].map((text) => text.replace(/\s+/g, " "));
  return `${module}:${line}  ${before}  ${after === "" ? "is dropped" : `becomes  ${after}`}`;
}
