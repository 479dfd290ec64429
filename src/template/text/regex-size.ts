// How large a regex is once its counted repeats are written out. Compiling it, and each byte searched, cost that much.
import { pop } from "../../stack";
import { accept, DIGITS, peek, takeEscaped, takeWhile, type Scanner } from "../../text/scanner";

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
      const least = tonumber(takeWhile(scanner, DIGITS)) ?? 1;
      const most = accept(scanner, ",") ? (tonumber(takeWhile(scanner, DIGITS)) ?? least) : least;
      size += last * Math.max(most, least, 1);
    } else {
      skipAtom(scanner);
      last = 1;
      size++;
    }
  }
  return outer.reduce((sum, part) => sum + part, size);
}
