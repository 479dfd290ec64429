// Rewrites `\w` and `\W` in UltiSnips' transforms. In Python they know the letters of all scripts, and in Go only
// ASCII.
import { join, replaceAll } from "../../text/native";
import { accept, peek, takeUntil, type Scanner } from "../../text/scanner";

type Forms = Record<string, string | undefined>;

/** No replacement is part of another, so `withNarrowWords` can turn each of them back. */
const ALONE: Forms = { w: "[_\\pL\\pN]", W: "[^_\\pL\\pN]" };
const IN_BRACKETS: Forms = { w: "\\pL\\pN_", W: "\\pM\\pS\\pZ\\pC\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}" };

export function withWideWords(regex: string): string {
  const scanner: Scanner = { text: regex, index: 0 };
  const parts: string[] = [];
  let forms = ALONE;
  while (peek(scanner) !== "") {
    parts.push(takeUntil(scanner, "\\[]"));
    const isEscaped = accept(scanner, "\\");
    const character = peek(scanner);
    accept(scanner, character);
    parts.push(isEscaped ? (forms[character] ?? `\\${character}`) : character);
    if (isEscaped) continue;
    if (character === "]") forms = ALONE;
    if (character !== "[" || forms !== ALONE) continue;
    forms = IN_BRACKETS;
    // In `[]a]` and `[^]a]`, the first `]` is a member of the class.
    for (const opening of ["^", "]"]) if (accept(scanner, opening)) parts.push(opening);
  }
  return join(parts, "");
}

/**
 * A body as releases up to 1.2.0 imported it, with `\w` and `\W` unchanged. It lets an import recognise their snippets.
 */
export function withNarrowWords(body: string): string {
  let narrow = body;
  for (const forms of [ALONE, IN_BRACKETS]) {
    for (const character of ["w", "W"]) narrow = replaceAll(narrow, forms[character] ?? "", `\\${character}`);
  }
  return narrow;
}
