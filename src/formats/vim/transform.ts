// The transforms of SnipMate and UltiSnips, `${1/regex/replacement/options}`, whose replacement has a syntax of its own.
import { join, lower, replaceAll, upper } from "../../text/native";
import { accept, DIGITS, LETTERS, peek, takeUntil, takeWhile, type Scanner } from "../../text/scanner";
import { sizeAt } from "../../text/utf8";
import { escaped } from "./code";
import { fromVimRegex, isVimSyntax } from "./regex";
import { withWideWords } from "./word-classes";

/** Text, or a group of the match. */
interface Piece {
  text?: string;
  group?: string;
  letterCase?: string;
}

interface Replacement extends Scanner {
  isVim: boolean;
  /** Whether the regex matches one character, so that a group's first letter is all of it. */
  matchesOne: boolean;
  /** What `\U` or `\L` has turned on, and `\u` or `\l` for the next piece. */
  lasting?: string;
  once?: string;
}

const LETTER_CASES: Record<string, string | undefined> = {
  u: "capitalize",
  U: "upcase",
  Uu: "upcase",
  L: "downcase",
  Ll: "downcase",
};
const WHITE_SPACE: Record<string, string | undefined> = { n: "\n", r: "\n", t: "\t" };

/** The source up to the next of `ends` that is not escaped. */
function takePart(scanner: Scanner, ends: string): string {
  const start = scanner.index;
  for (takeUntil(scanner, `${ends}\\`); accept(scanner, "\\"); takeUntil(scanner, `${ends}\\`))
    accept(scanner, peek(scanner));
  return scanner.text.slice(start, scanner.index);
}

function textPiece(scanner: Replacement, text: string): Piece {
  const { lasting, once } = scanner;
  const whole = lasting === undefined ? text : (lasting === "U" ? upper : lower)(text);
  const size = sizeAt(whole, 0);
  scanner.once = undefined;
  return {
    text: once === undefined ? whole : (once === "u" ? upper : lower)(whole.slice(0, size)) + whole.slice(size),
  };
}

/** Undefined for a change of case that VS Code has not. */
function groupPiece(scanner: Replacement, group: string): Piece | undefined {
  const cases = (scanner.lasting ?? "") + (scanner.once ?? "");
  scanner.once = undefined;
  if (cases === "") return { group };
  const letterCase = cases === "l" && scanner.matchesOne ? "downcase" : LETTER_CASES[cases];
  return letterCase === undefined ? undefined : { group, letterCase };
}

/** The next piece before any of `ends`. Undefined if it has no equal. */
function piece(scanner: Replacement, ends: string): Piece | undefined {
  if (scanner.isVim && accept(scanner, "&")) return groupPiece(scanner, "0");
  if (!scanner.isVim && accept(scanner, "$")) {
    const group = takeWhile(scanner, DIGITS);
    return group === "" ? textPiece(scanner, "$") : groupPiece(scanner, group);
  }
  const isEscaped = accept(scanner, "\\");
  const sign = peek(scanner);
  accept(scanner, sign);
  if (!isEscaped) return textPiece(scanner, sign + takeUntil(scanner, `\\$&(${ends}`));
  if (scanner.isVim && sign !== "" && DIGITS.includes(sign)) return groupPiece(scanner, sign);
  if (sign === "u" || sign === "l") scanner.once = sign;
  else if (sign === "U" || sign === "L") scanner.lasting = sign;
  else if (sign === "E" || (scanner.isVim && sign === "e")) scanner.lasting = undefined;
  else return textPiece(scanner, WHITE_SPACE[sign] ?? sign);
  return { text: "" };
}

function written({ text = "", group, letterCase }: Piece): string {
  if (group === undefined) return replaceAll(replaceAll(replaceAll(text, "\\", "\\\\"), "$", "\\$"), "/", "\\/");
  return letterCase === undefined ? `\${${group}}` : `\${${group}:/${letterCase}}`;
}

/** One side of a condition, up to its `:` or `)`. Undefined if it holds another condition. */
function branch(scanner: Replacement): Piece[] | undefined {
  const pieces: Piece[] = [];
  let depth = 0;
  while (peek(scanner) !== "" && (depth > 0 || !":)".includes(peek(scanner)))) {
    if (accept(scanner, "(?")) return undefined;
    if (peek(scanner) === "(") depth++;
    if (peek(scanner) === ")") depth--;
    const next = piece(scanner, ":)");
    if (next === undefined) return undefined;
    pieces.push(next);
  }
  return pieces;
}

/** After `(?`: `1:if:else)` or `1:if)`. VS Code's conditions hold only text, but the group itself is empty unless it matched. */
function condition(scanner: Replacement): string | undefined {
  const group = takeWhile(scanner, DIGITS);
  const matched = accept(scanner, ":") ? branch(scanner) : undefined;
  const otherwise = accept(scanner, ":") ? branch(scanner) : [];
  if (matched === undefined || otherwise === undefined || !accept(scanner, ")")) return undefined;
  if (matched.some((one) => (one.group ?? group) !== group) || otherwise.some((one) => one.group !== undefined)) {
    return undefined;
  }
  const textOf = (pieces: Piece[]): string =>
    escaped(
      join(
        pieces.map(({ text = "" }) => text),
        "",
      ),
    );
  const isPlain = matched.every((one) => one.group === undefined) && !textOf(matched).includes(":");
  if (isPlain && textOf(otherwise) !== "") return `\${${group}:?${textOf(matched)}:${textOf(otherwise)}}`;
  const parts = matched.map((one) => (one.group === undefined ? `\${${group}:+${textOf([one])}}` : written(one)));
  if (textOf(otherwise) !== "") parts.push(`\${${group}:?:${textOf(otherwise)}}`);
  return join(parts, "");
}

function isOneCharacter(regex: string): boolean {
  const bare = ["^", "(", ")"].reduce((rest, sign) => replaceAll(rest, sign, ""), regex);
  return [".", "\\w", "[A-Z]"].includes(bare);
}

function convertReplacement(text: string, isVim: boolean, regex: string): string | undefined {
  const scanner: Replacement = { text, index: 0, isVim, matchesOne: isOneCharacter(regex) };
  const parts: string[] = [];
  while (peek(scanner) !== "") {
    const isCondition = !isVim && accept(scanner, "(?");
    const next = isCondition ? undefined : piece(scanner, "");
    const part = isCondition ? condition(scanner) : next === undefined ? undefined : written(next);
    if (part === undefined) return undefined;
    parts.push(part);
  }
  return join(parts, "");
}

/**
 * After `${1/`. `rest` is what follows in the template syntax, unless the transform has no equal there.
 * Undefined means that it is no transform, with the scanner wherever it gave up.
 */
export function convertTransform(scanner: Scanner, isUltiSnips: boolean): { rest?: string } | undefined {
  const source = takePart(scanner, "/");
  if (!accept(scanner, "/")) return undefined;
  // SnipMate needs no slash after the replacement.
  const replacement = takePart(scanner, isUltiSnips ? "/" : "/}");
  const options = accept(scanner, "/") ? takeWhile(scanner, LETTERS) : "";
  if (!accept(scanner, "}")) return undefined;
  const isVim = !isUltiSnips && isVimSyntax(source, replacement);
  const regex = isVim ? fromVimRegex(source) : replaceAll(source, "\\Z", "\\z");
  // In SnipMate, a replacement that starts with `\=` is code.
  const isCode = !isUltiSnips && (replacement.startsWith("\\=") || replacement.startsWith("\\\\="));
  const format = isCode ? undefined : convertReplacement(replacement, isVim, regex ?? "");
  // In UltiSnips a dot always matches a line break too.
  const flags =
    join(
      ["g", "i", "m"].filter((flag) => options.includes(flag)),
      "",
    ) + (isUltiSnips ? "s" : "");
  if (regex === undefined || format === undefined) return {};
  return { rest: `${isUltiSnips ? withWideWords(regex) : regex}/${format}/${flags}}` };
}
