// SnipMate's transforms are Vim's `substitute()`. This turns its regexes into Go's.
import { join } from "../../text/native";
import { accept, DIGITS, LETTERS, peek, takeUntil, takeWhile, type Scanner } from "../../text/scanner";
import { split } from "../../text/strings";

/** Signs that are special in Go, and in Vim only after a backslash, or the other way round after `\v`. */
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

/** SnipMate files are also read by UltiSnips, so some have its transforms. Vim's are told by their backslashes. */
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

/** Undefined if it uses what Go has not, such as `\zs` or a look-behind. */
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
