// Estimates from a regex's text what it will cost Go. That must be known beforehand, since neither compiling nor a
// search can be interrupted.
import { pop } from "../../stack";
import { accept, DIGITS, peek, takeEscaped, takeWhile, type Scanner } from "../../text/scanner";
import { split } from "../../text/strings";
import { codeOf, sizeAt } from "../../text/utf8";

/** Skips one character, escape or class. Brackets inside an escape or a class are not groups. */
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

/**
 * A regex's size with its counted repeats written out, as `(ab){3}` would be `ababab`. Compiling it, and searching each
 * byte, cost about that much.
 */
export function regexSize(regex: string): number {
  const scanner = { text: regex, index: 0 };
  const outer: number[] = [];
  // `size` is that of the innermost open group so far. `last` is that of its last item, which a repeat would multiply.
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
 * To ignore case, Go visits every code point of a range such as `B-𞥂`. This gives an upper bound on how many that is:
 * it takes every `-` for a range from 0, and a flag such as `(?i)` to cover the whole regex.
 */
export function foldedCodePoints(regex: string, ignoresCase: boolean): number {
  if (!ignoresCase && string.find(regex, "%(%?[%a-]*i")[0] === undefined) return 0;
  return split(regex, "-")
    .slice(1)
    .reduce((sum, rest) => sum + Math.min(firstCodePoint(rest), LAST_CASED), 0);
}
