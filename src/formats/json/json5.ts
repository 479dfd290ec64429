// Rewrites JSON5, the format of Micro's settings.json, as the JSON with comments that json.ts reads.
import { join } from "../../text/native";
import { accept, peek, takeUntil, type Scanner } from "../../text/scanner";

const SEPARATORS = " \t\r\n{}[]:,";
const KEYWORDS = ["true", "false", "null"];

/** After the opening quote, which may be `'` or `"`. */
function quotedString(scanner: Scanner, quote: string): string {
  const parts: string[] = [];
  while (peek(scanner) !== "" && !accept(scanner, quote)) {
    if (accept(scanner, "\\'")) parts.push("'");
    else if (accept(scanner, '"') || accept(scanner, '\\"')) parts.push('\\"');
    else if (accept(scanner, "\\\\")) parts.push("\\\\");
    else if (accept(scanner, "\\\n")) parts.push("");
    else parts.push((accept(scanner, "\\") ? "\\" : "") + takeUntil(scanner, `${quote}"\\`));
  }
  return `"${join(parts, "")}"`;
}

/** A keyword, a number such as `+4` or `0x10`, or a key without quotes. */
function bareWord(scanner: Scanner): string {
  const word = takeUntil(scanner, `${SEPARATORS}'"/`);
  if (KEYWORDS.includes(word)) return word;
  const number = "+-.0123456789".includes(word.charAt(0)) ? tonumber(word) : undefined;
  return number === undefined ? `"${word}"` : `${number}`;
}

function nextToken(scanner: Scanner): string {
  if (accept(scanner, "//")) return `//${takeUntil(scanner, "\n")}`;
  if (accept(scanner, "/*")) {
    const end = scanner.text.indexOf("*/", scanner.index);
    scanner.index = end < 0 ? scanner.text.length : end + 2;
    return " ";
  }
  const first = peek(scanner);
  if (!`${SEPARATORS}'"/`.includes(first)) return bareWord(scanner);
  accept(scanner, first);
  return first === "'" || first === '"' ? quotedString(scanner, first) : first;
}

export function fromJson5(text: string): string {
  const scanner = { text, index: 0 };
  const parts: string[] = [];
  while (peek(scanner) !== "") parts.push(nextToken(scanner));
  return join(parts, "");
}
