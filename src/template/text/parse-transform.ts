// Parses a transform, with one function for each form. Each returns undefined if the form is malformed, and the scanner
// then stays where it gave up.
import { accept, DIGITS, LETTERS, peek, takeEscaped, takeWhile, type Scanner } from "../../text/scanner";
import type { Group, Transform } from "./syntax";

export function takeNumber(scanner: Scanner): number | undefined {
  return tonumber(takeWhile(scanner, DIGITS));
}

/** `text` up to an unescaped `end`. */
function branch(scanner: Scanner, end: string): string | undefined {
  const text = takeEscaped(scanner, end, "$}\\");
  return accept(scanner, end) ? text : undefined;
}

/** After `${1:`: `/upcase}`, `+if}`, `?if:else}`, `-else}` or `else}`. */
function condition(scanner: Scanner, number: number): Group | undefined {
  if (accept(scanner, "/")) {
    const letterCase = takeWhile(scanner, LETTERS);
    return letterCase !== "" && accept(scanner, "}") ? { number, letterCase } : undefined;
  }
  if (accept(scanner, "+")) {
    const ifMatched = branch(scanner, "}");
    return ifMatched === undefined ? undefined : { number, ifMatched };
  }
  const isBoth = accept(scanner, "?");
  const ifMatched = isBoth ? branch(scanner, ":") : undefined;
  if (!isBoth) accept(scanner, "-");
  const ifEmpty = branch(scanner, "}");
  return ifEmpty === undefined ? undefined : { number, ifMatched, ifEmpty };
}

/** After `$`: `1`, `{1}` or `{1:condition`. */
function group(scanner: Scanner): Group | undefined {
  const isBraced = accept(scanner, "{");
  const number = takeNumber(scanner);
  if (number === undefined) return undefined;
  if (!isBraced || accept(scanner, "}")) return { number };
  return accept(scanner, ":") ? condition(scanner, number) : undefined;
}

/** `(group | text)* /` */
function format(scanner: Scanner): Transform["format"] | undefined {
  const parts: Transform["format"] = [];
  while (!accept(scanner, "/")) {
    if (peek(scanner) === "") return undefined;
    if (!accept(scanner, "$")) {
      parts.push(takeEscaped(scanner, "/$", "/$\\"));
      continue;
    }
    const start = scanner.index;
    const found = group(scanner);
    // If a branch has run to the end of the text, the transform has no closing `}` either.
    if (found === undefined && peek(scanner) === "") return undefined;
    if (found === undefined) scanner.index = start;
    parts.push(found ?? "$");
  }
  return parts;
}

/** After `${1/` or `${NAME/`: `regex / format / options }`. */
export function parseTransform(scanner: Scanner): Transform | undefined {
  const regex = takeEscaped(scanner, "/", "/");
  const parts = accept(scanner, "/") ? format(scanner) : undefined;
  if (parts === undefined) return undefined;
  const options = takeWhile(scanner, "dgimsuvy");
  return accept(scanner, "}") ? { regex, format: parts, options } : undefined;
}
