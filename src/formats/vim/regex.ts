// SnipMate's transforms are Vim's `substitute()`. This turns its regexes into Go's.
import { join } from "../../text/native";
import { accept, DIGITS, LETTERS, peek, takeUntil, takeWhile, type Scanner } from "../../text/scanner";
import { split } from "../../text/strings";

/** Characters that are special as they are in Go, but need a backslash in Vim. After `\v`, Vim needs none either. */
const TOGGLED: Record<string, string | undefined> = {
  "(": "(",
  ")": ")",
  "|": "|",
  "+": "+",
  "?": "?",
  "=": "?",
  "{": "{",
  "<": "\\b",
  ">": "\\b",
};
const CLASSES: Record<string, string | undefined> = {
  a: "[A-Za-z]",
  A: "[^A-Za-z]",
  h: "[A-Za-z_]",
  k: "\\w",
  l: "[a-z]",
  L: "[^a-z]",
  u: "[A-Z]",
  U: "[^A-Z]",
  x: "[0-9A-Fa-f]",
};

/**
 * Whether a transform is in Vim's syntax. UltiSnips reads SnipMate files too, so some of them have Python's regexes.
 */
export function isVimSyntax(regex: string, replacement: string): boolean {
  const has = (text: string, marks: string): boolean => split(marks, " ").some((mark) => text.includes(mark));
  if (has(replacement, "$0 $1 $2 (?")) return false;
  return has(regex, "\\v \\( \\| \\+ \\{ \\= \\< \\> \\z \\u \\l \\a \\h") || has(replacement, "& \\0 \\1 \\2");
}

/** After `{`: `2}`, `,3}` or the lazy `-}`. */
function repeat(scanner: Scanner): string {
  const lazy = accept(scanner, "-") ? "?" : "";
  const counts = takeWhile(scanner, `${DIGITS},`);
  accept(scanner, "\\");
  accept(scanner, "}");
  if (counts === "" || counts === ",") return `*${lazy}`;
  return `{${counts.startsWith(",") ? "0" : ""}${counts}}${lazy}`;
}

/** Undefined if the regex uses something that Go lacks, such as `\zs` or a look-behind. */
export function fromVimRegex(regex: string): string | undefined {
  const scanner = { text: regex, index: 0 };
  const isVeryMagic = accept(scanner, "\\v");
  const parts: string[] = [];
  while (peek(scanner) !== "") {
    const isEscaped = accept(scanner, "\\");
    const character = peek(scanner);
    accept(scanner, character);
    const isSpecial = isEscaped !== isVeryMagic;
    if (character === "%" && isSpecial && accept(scanner, "(")) parts.push("(?:");
    else if ((character === "@" || character === "%" || character === "&") && isSpecial) return undefined;
    else if (TOGGLED[character] !== undefined && !isSpecial) parts.push(`[${character}]`);
    else if (TOGGLED[character] !== undefined) parts.push(character === "{" ? repeat(scanner) : TOGGLED[character]);
    else if (!isEscaped) parts.push(character === "[" ? `[${takeUntil(scanner, "]")}` : character);
    else if (CLASSES[character] !== undefined) parts.push(CLASSES[character]);
    else if (`${LETTERS}${DIGITS}_`.includes(character) && !"wWsSdDnt".includes(character)) return undefined;
    else parts.push(`\\${character}`);
  }
  return join(parts, "");
}
