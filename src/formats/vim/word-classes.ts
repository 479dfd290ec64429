// `\w` and `\W` in UltiSnips' transforms. Python's know the letters of all scripts, and Go's only those of ASCII.
import { join, replaceAll } from "../../text/native";
import { accept, peek, takeUntil, type Scanner } from "../../text/scanner";

type Forms = Record<string, string | undefined>;

/** None of the four is part of another, so each can be told again in a template. */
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
    // A bracket that comes first is a member, and not the end.
    for (const opening of ["^", "]"]) if (accept(scanner, opening)) parts.push(opening);
  }
  return join(parts, "");
}

/** A body as earlier releases imported it, with `\w` and `\W` left as they were. */
export function withNarrowWords(body: string): string {
  let narrow = body;
  for (const forms of [ALONE, IN_BRACKETS]) {
    for (const character of ["w", "W"]) narrow = replaceAll(narrow, forms[character] ?? "", `\\${character}`);
  }
  return narrow;
}
