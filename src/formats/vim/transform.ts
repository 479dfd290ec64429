// Converts the transforms of SnipMate and UltiSnips, `${1/regex/replacement/options}`, to VS Code's syntax.
import { join, lower, replaceAll, upper } from "../../text/native";
import { accept, DIGITS, LETTERS, peek, takeUntil, takeWhile, type Scanner } from "../../text/scanner";
import { sizeAt } from "../../text/utf8";
import { escaped, type Converter } from "./converter";
import { noteDifferences } from "./differences";
import { fromVimRegex, isVimSyntax } from "./regex";
import { withWideWords } from "./word-classes";

/** One part of a replacement: text, or a group of the match such as `$1`. */
interface Part {
  text?: string;
  group?: string;
  letterCase?: string;
}

interface Replacement extends Scanner {
  isVim: boolean;
  /**
   * Whether the regex matches one character. `\l$1` is then the same as lower-casing all of `$1`, which VS Code can do.
   */
  matchesOne: boolean;
  /** `lasting` is set by `\U` or `\L` until `\E`. `once` is set by `\u` or `\l`, for the next character. */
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
function takeSource(scanner: Scanner, ends: string): string {
  const start = scanner.index;
  for (takeUntil(scanner, `${ends}\\`); accept(scanner, "\\"); takeUntil(scanner, `${ends}\\`))
    accept(scanner, peek(scanner));
  return scanner.text.slice(start, scanner.index);
}

function textPart(scanner: Replacement, text: string): Part {
  const { lasting, once } = scanner;
  const whole = lasting === undefined ? text : (lasting === "U" ? upper : lower)(text);
  const size = sizeAt(whole, 0);
  scanner.once = undefined;
  return {
    text: once === undefined ? whole : (once === "u" ? upper : lower)(whole.slice(0, size)) + whole.slice(size),
  };
}

/** Undefined for a change of case that VS Code lacks. */
function groupPart(scanner: Replacement, group: string): Part | undefined {
  const cases = (scanner.lasting ?? "") + (scanner.once ?? "");
  scanner.once = undefined;
  if (cases === "") return { group };
  const letterCase = cases === "l" && scanner.matchesOne ? "downcase" : LETTER_CASES[cases];
  return letterCase === undefined ? undefined : { group, letterCase };
}

/** The next part, up to any of `ends`. Undefined if VS Code has no equivalent. */
function nextPart(scanner: Replacement, ends: string): Part | undefined {
  if (scanner.isVim && accept(scanner, "&")) return groupPart(scanner, "0");
  if (!scanner.isVim && accept(scanner, "$")) {
    const group = takeWhile(scanner, DIGITS);
    return group === "" ? textPart(scanner, "$") : groupPart(scanner, group);
  }
  const isEscaped = accept(scanner, "\\");
  const character = peek(scanner);
  accept(scanner, character);
  if (!isEscaped) return textPart(scanner, character + takeUntil(scanner, `\\$&(${ends}`));
  if (scanner.isVim && character !== "" && DIGITS.includes(character)) return groupPart(scanner, character);
  if (character === "u" || character === "l") scanner.once = character;
  else if (character === "U" || character === "L") scanner.lasting = character;
  else if (character === "E" || (scanner.isVim && character === "e")) scanner.lasting = undefined;
  else return textPart(scanner, WHITE_SPACE[character] ?? character);
  return { text: "" };
}

function written({ text = "", group, letterCase }: Part): string {
  if (group === undefined) return replaceAll(replaceAll(replaceAll(text, "\\", "\\\\"), "$", "\\$"), "/", "\\/");
  return letterCase === undefined ? `\${${group}}` : `\${${group}:/${letterCase}}`;
}

/** One side of a condition, up to its `:` or `)`. Undefined if it holds another condition. */
function branch(scanner: Replacement): Part[] | undefined {
  const branchParts: Part[] = [];
  let depth = 0;
  while (peek(scanner) !== "" && (depth > 0 || !":)".includes(peek(scanner)))) {
    if (accept(scanner, "(?")) return undefined;
    if (peek(scanner) === "(") depth++;
    if (peek(scanner) === ")") depth--;
    const next = nextPart(scanner, ":)");
    if (next === undefined) return undefined;
    branchParts.push(next);
  }
  return branchParts;
}

/**
 * After `(?`: `1:if:else)` or `1:if)`. VS Code's conditions hold only text. But `if` may also use group 1 itself, which
 * can be written outside the condition, since it is empty unless it matched.
 */
function condition(scanner: Replacement): string | undefined {
  const group = takeWhile(scanner, DIGITS);
  const matched = accept(scanner, ":") ? branch(scanner) : undefined;
  const otherwise = accept(scanner, ":") ? branch(scanner) : [];
  if (matched === undefined || otherwise === undefined || !accept(scanner, ")")) return undefined;
  if (matched.some((one) => (one.group ?? group) !== group) || otherwise.some((one) => one.group !== undefined)) {
    return undefined;
  }
  const textOf = (branchParts: Part[]): string =>
    escaped(
      join(
        branchParts.map(({ text = "" }) => text),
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
  const bare = ["^", "(", ")"].reduce((rest, character) => replaceAll(rest, character, ""), regex);
  return [".", "\\w", "[A-Z]"].includes(bare);
}

function convertReplacement(text: string, isVim: boolean, regex: string): string | undefined {
  const scanner: Replacement = { text, index: 0, isVim, matchesOne: isOneCharacter(regex) };
  const parts: string[] = [];
  while (peek(scanner) !== "") {
    const isCondition = !isVim && accept(scanner, "(?");
    const next = isCondition ? undefined : nextPart(scanner, "");
    const part = isCondition ? condition(scanner) : next === undefined ? undefined : written(next);
    if (part === undefined) return undefined;
    parts.push(part);
  }
  return join(parts, "");
}

/**
 * After `${1/`. `rest` is the remainder of the transform in VS Code's syntax, and is missing if there is no equivalent.
 * The result is undefined if the text is not a transform, and the scanner then stays where it gave up.
 */
export function convertTransform(scanner: Converter): { rest?: string } | undefined {
  const isUltiSnips = scanner.dialect === "UltiSnips";
  const source = takeSource(scanner, "/");
  if (!accept(scanner, "/")) return undefined;
  // SnipMate needs no slash after the replacement.
  const replacement = takeSource(scanner, isUltiSnips ? "/" : "/}");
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
  if (!isVim) noteDifferences(scanner, { regex, replacement, options, format });
  return { rest: `${isUltiSnips ? withWideWords(regex) : regex}/${format}/${flags}}` };
}
