// What a regex will cost Go, told from its text: neither compiling nor one search can be interrupted.
import { pop } from "../../stack";
import { accept, DIGITS, peek, takeEscaped, takeWhile, type Scanner } from "../../text/scanner";
import { split } from "../../text/strings";
import { codeOf, sizeAt } from "../../text/utf8";

/** One character, an escape or a class, in which brackets count for nothing. */
function skipAtom(scanner: Scanner): void {
  if (accept(scanner, "[")) {
    accept(scanner, "^");
    accept(scanner, "]");
    takeEscaped(scanner, "]", "]\\");
  } else {
    accept(scanner, "\\");
  }
  accept(scanner, peek(scanner));
}

/** Its size once its counted repeats are written out. Compiling it, and each byte searched, cost that much. */
export function regexSize(regex: string): number {
  const scanner = { text: regex, index: 0 };
  const outer: number[] = [];
  // The size of the innermost open group so far, and that of the last thing in it, which a repeat multiplies.
  let [size, last] = [0, 0];
  while (peek(scanner) !== "") {
    if (accept(scanner, "(")) {
      outer.push(size);
      [size, last] = [1, 0];
    } else if (accept(scanner, ")")) {
      last = size;
      size += pop(outer) ?? 0;
    } else if (accept(scanner, "{")) {
      const min = tonumber(takeWhile(scanner, DIGITS)) ?? 1;
      const max = accept(scanner, ",") ? (tonumber(takeWhile(scanner, DIGITS)) ?? min) : min;
      size += last * Math.max(max, min, 1);
    } else {
      skipAtom(scanner);
      last = 1;
      size++;
    }
  }
  return outer.reduce((sum, part) => sum + part, size);
}

/** The last code point that has another case. */
const LAST_CASED = 0x1e943;

function firstCodePoint(text: string): number {
  const [digits] = string.match(text, "^\\x{(%x+)}");
  if (digits !== undefined) return tonumber(digits, 16) ?? LAST_CASED;
  return text === "" ? 0 : codeOf(text.slice(0, sizeAt(text, 0)));
}

/**
 * To ignore case, Go goes through a range such as `B-𞥂` one code point at a time. This is how many it goes through at
 * most: any `-` is taken for a range from 0, and a flag such as `(?i)` counts for the whole regex.
 */
export function foldedCodePoints(regex: string, ignoresCase: boolean): number {
  if (!ignoresCase && string.find(regex, "%(%?[%a-]*i")[0] === undefined) return 0;
  return split(regex, "-")
    .slice(1)
    .reduce((sum, rest) => sum + Math.min(firstCodePoint(rest), LAST_CASED), 0);
}
