// Parses the snippet grammar of the Language Server Protocol and VS Code. Whatever is malformed is text.
//
// A first pass finds the tokens and pairs the braces, and a second builds the tree. So nothing recurses, and a `${1:`
// that never closes does not make the parser go back.
import { failed, type Result } from "../../result";
import { pop } from "../../stack";
import { accept, DIGITS, LETTERS, peek, takeEscaped, takeWhile, type Scanner } from "../../text/scanner";
import { MAX_DEPTH, MAX_SOURCE_BYTES, MAX_STOPS, TOO_DEEP, TOO_LONG, TOO_MANY_STOPS } from "./limits";
import { parseTransform, takeNumber } from "./parse-transform";
import type { Node, StopNode, VariableNode } from "./syntax";

const NAME_CHARACTERS = `_${LETTERS}${DIGITS}`;
/**
 * A malformed transform makes the lexer go back. Once it has reread this many times the text's length, it stops trying
 * transforms, which keeps parsing linear.
 */
const MAX_REREADINGS = 2;

interface Lexer extends Scanner {
  rereadable: number;
}

/** `${1:` or `${NAME:`. If no `}` closes it, it is plain text. */
interface Opening {
  kind: "opening";
  node: StopNode | VariableNode;
  source: string;
  isClosed?: true;
}

type Token = Node | Opening | { kind: "closing" };

/** `1` or `NAME` */
function subject(lexer: Lexer): StopNode | VariableNode | undefined {
  const number = takeNumber(lexer);
  if (number !== undefined) return { kind: "stop", number: asKey(number), children: [] };
  const name = takeWhile(lexer, NAME_CHARACTERS);
  return name === "" ? undefined : { kind: "variable", name, children: [] };
}

/** After `${1|`: `text (, text)* |}` */
function choice(lexer: Lexer, stop: StopNode): StopNode | undefined {
  const choices: string[] = [];
  do {
    const option = takeEscaped(lexer, ",|", ",|\\");
    if (option === "") return undefined;
    choices.push(option);
  } while (accept(lexer, ","));
  return accept(lexer, "|}") ? { ...stop, choices, children: [choices[0]] } : undefined;
}

/** After `$`: `subject`, `{subject}`, `{subject:`, `{1|choice` or `{subject/transform`. */
function form(lexer: Lexer): Token | undefined {
  const dollar = lexer.index - 1;
  const isBraced = accept(lexer, "{");
  const node = subject(lexer);
  if (node === undefined || !isBraced || accept(lexer, "}")) return node;
  if (accept(lexer, ":")) return { kind: "opening", node, source: lexer.text.slice(dollar, lexer.index) };
  if (node.kind === "stop" && node.number > 0 && accept(lexer, "|")) return choice(lexer, node);
  node.transform = lexer.rereadable > 0 && accept(lexer, "/") ? parseTransform(lexer) : undefined;
  return node.transform === undefined ? undefined : node;
}

function formOrDollar(lexer: Lexer): Token {
  const start = lexer.index;
  const token = form(lexer);
  if (token !== undefined) return token;
  lexer.rereadable -= lexer.index - start;
  lexer.index = start;
  return "$";
}

/** The text up to the next `$`, or to a `}` that closes something. Of a run of `$`, only the last can start a form. */
function takePlain(lexer: Lexer, isOpen: boolean): string {
  const text = takeEscaped(lexer, isOpen ? "$}" : "$", "$}\\");
  const dollars = takeWhile(lexer, "$");
  if (dollars !== "") lexer.index--;
  return text + dollars.slice(1);
}

/** If `ends` is given, it gets the index after each token. */
function tokensOf(text: string, ends?: number[]): Result<Token[]> {
  const lexer: Lexer = { text, index: 0, rereadable: text.length * MAX_REREADINGS };
  const tokens: Token[] = [];
  const unclosed: Opening[] = [];
  let stops = 0;
  while (peek(lexer) !== "") {
    if (tokens.length > 0) ends?.push(lexer.index);
    const plain = takePlain(lexer, unclosed.length > 0);
    if (plain !== "") {
      tokens.push(plain);
    } else if (accept(lexer, "$")) {
      const token = formOrDollar(lexer);
      tokens.push(token);
      if (typeof token === "string") continue;
      if (token.kind === "opening" && unclosed.push(token) > MAX_DEPTH) return TOO_DEEP;
      if (token.kind === "stop" && ++stops > MAX_STOPS) return TOO_MANY_STOPS;
    } else {
      accept(lexer, "}");
      (pop(unclosed) as Opening).isClosed = true;
      tokens.push({ kind: "closing" });
    }
  }
  if (tokens.length > 0) ends?.push(text.length);
  return tokens;
}

function treeOf(tokens: Token[]): Node[] {
  const levels: Node[][] = [[]];
  for (const token of tokens) {
    const nodes = levels[levels.length - 1];
    if (typeof token === "string" || token.kind === "stop" || token.kind === "variable") nodes.push(token);
    else if (token.kind === "closing") pop(levels);
    else if (token.isClosed === undefined) nodes.push(token.source);
    else {
      nodes.push(token.node);
      levels.push(token.node.children);
    }
  }
  return levels[0];
}

/** Fails only if a limit is exceeded. */
export function parse(body: string): Result<Node[]> {
  if (body.length > MAX_SOURCE_BYTES) return TOO_LONG;
  const tokens = tokensOf(body);
  return failed(tokens) ? tokens : treeOf(tokens);
}

/** A part of a template's source: text, `${1:` or `${NAME:`, the `}` that closes that, or any other form. */
export interface SourcePart {
  kind: "text" | "opening" | "closing" | "form";
  start: number;
  end: number;
}

/** The source from start to end, with no two texts in a row. */
export function sourceParts(body: string): Result<SourcePart[]> {
  const ends: number[] = [];
  const tokens = body.length > MAX_SOURCE_BYTES ? TOO_LONG : tokensOf(body, ends);
  if (failed(tokens)) return tokens;
  const parts: SourcePart[] = [];
  tokens.forEach((token, index) => {
    const isText = typeof token === "string" || (token.kind === "opening" && token.isClosed === undefined);
    const kind = isText ? "text" : token.kind === "opening" || token.kind === "closing" ? token.kind : "form";
    const last = parts[parts.length - 1] as SourcePart | undefined;
    if (isText && last?.kind === "text") last.end = ends[index];
    else parts.push({ kind, start: last?.end ?? 0, end: ends[index] });
  });
  return parts;
}

/**
 * Stop numbers are used as table keys, and Micro's Lua allocates an array up to any key below 2^26. So large numbers
 * are moved above that.
 */
function asKey(number: number): number {
  return number > 1000 ? number + 2 ** 26 : number;
}
