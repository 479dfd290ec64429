// The transforms of SnipMate and UltiSnips, `${1/regex/replacement/options}`, whose replacement has a syntax of its own.
import { join } from "../text/native";
import { accept, DIGITS, LETTERS, peek, takeUntil, takeWhile, type Scanner } from "../text/scanner";

const LETTER_CASES: Record<string, string | undefined> = { u: "capitalize", U: "upcase", L: "downcase" };
const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t", E: "", "/": "\\/", "\\": "\\\\", $: "\\$" };

/** The source up to the next unescaped `/`, which is passed. */
function takePart(scanner: Scanner): string | undefined {
  const start = scanner.index;
  for (takeUntil(scanner, "/\\"); accept(scanner, "\\"); takeUntil(scanner, "/\\")) accept(scanner, peek(scanner));
  return accept(scanner, "/") ? scanner.text.slice(start, scanner.index - 1) : undefined;
}

/** After `(?`: `1:if:else)` or `1:if)`. Undefined if a branch is more than plain text. */
function condition(scanner: Scanner): string | undefined {
  const group = takeWhile(scanner, DIGITS);
  const branch = (): string => (accept(scanner, ":") ? takeUntil(scanner, ":()$\\}") : "");
  const ifMatched = branch();
  const otherwise = branch();
  return accept(scanner, ")") ? `\${${group}:?${ifMatched}:${otherwise}}` : undefined;
}

/** After a backslash. */
function escape(scanner: Scanner): string | undefined {
  const sign = peek(scanner);
  accept(scanner, sign);
  const letterCase = LETTER_CASES[sign];
  if (letterCase === undefined)
    return sign === "l" ? undefined : (ESCAPES[sign] ?? (DIGITS.includes(sign) ? `\${${sign}}` : sign));
  return accept(scanner, "$") ? `\${${takeWhile(scanner, DIGITS)}:/${letterCase}}` : undefined;
}

function convertReplacement(text: string): string | undefined {
  const scanner = { text, index: 0 };
  const parts: string[] = [];
  while (peek(scanner) !== "") {
    let part: string | undefined;
    if (accept(scanner, "(?")) part = condition(scanner);
    else if (accept(scanner, "\\")) part = escape(scanner);
    else part = accept(scanner, "(") ? "(" : takeUntil(scanner, "(\\");
    if (part === undefined) return undefined;
    parts.push(part);
  }
  return join(parts, "");
}

/**
 * After `${1/`. `rest` is what follows in the template syntax, unless the transform has no equal there.
 * Undefined means that it is no transform, with the scanner wherever it gave up.
 */
export function convertTransform(scanner: Scanner): { rest?: string } | undefined {
  const regex = takePart(scanner);
  const replacement = regex === undefined ? undefined : takePart(scanner);
  const options = takeWhile(scanner, LETTERS);
  if (replacement === undefined || !accept(scanner, "}")) return undefined;
  const format = convertReplacement(replacement);
  const flags = join(
    ["g", "i", "m"].filter((flag) => options.includes(flag)),
    "",
  );
  return { rest: format === undefined ? undefined : `${regex ?? ""}/${format}/${flags}}` };
}
