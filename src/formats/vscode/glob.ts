// Matches VS Code's globs by turning them into Go's regexes, which never backtrack and so take bounded time.
import { join, lower, replaceAll, trim } from "../../text/native";
import { accept, peek, takeUntil, type Scanner } from "../../text/scanner";
import { afterLast } from "../../text/strings";
import type { Entry } from "../entry";

const SPECIAL = ["\\", ".", "+", "*", "?", "(", ")", "|", "[", "]", "{", "}", "^", "$"];

function literal(text: string): string {
  return SPECIAL.reduce(
    (rest, special) => (rest.includes(special) ? replaceAll(rest, special, `\\${special}`) : rest),
    text,
  );
}

/** After `[`: `abc]`, `a-z]` or `!abc]`. */
function characterClass(scanner: Scanner): string {
  const negation = accept(scanner, "!") || accept(scanner, "^") ? "^/" : "";
  const members = (accept(scanner, "]") ? "]" : "") + takeUntil(scanner, "]");
  return accept(scanner, "]") ? `[${negation}${literal(members)}]` : literal(`[${members}`);
}

function regexOfGlob(glob: string): string {
  const scanner = { text: glob, index: 0 };
  const parts: string[] = [];
  let depth = 0;
  while (peek(scanner) !== "") {
    const startsPart = scanner.index === 0 || "/{,".includes(glob.charAt(scanner.index - 1));
    if (startsPart && accept(scanner, "**/")) parts.push("(?:.*/)?");
    else if (startsPart && accept(scanner, "**")) parts.push(",}".includes(peek(scanner)) ? ".*" : "[^/]*");
    else if (accept(scanner, "*")) parts.push("[^/]*");
    else if (accept(scanner, "?")) parts.push("[^/]");
    else if (accept(scanner, "[")) parts.push(characterClass(scanner));
    else if (accept(scanner, "{")) parts.push("(?:");
    else if (depth > 0 && accept(scanner, "}")) parts.push(")");
    else if (accept(scanner, ",")) parts.push(depth > 0 ? "|" : ",");
    else parts.push(literal(accept(scanner, "}") ? "}" : takeUntil(scanner, "*?[{},")));
    if (parts[parts.length - 1] === "(?:") depth++;
    if (parts[parts.length - 1] === ")") depth--;
  }
  return `(?s)^${join(parts, "")}$`;
}

/**
 * Whether an entry's `include` and `exclude` allow a file. A glob with a slash is matched against the whole path, and
 * any other against the file's name. Case is ignored by lower-casing both: Go's `(?i)` takes milliseconds for each wide
 * range in a class.
 */
export function isForFile(
  { include, exclude = [] }: Entry,
  path: string,
  matches: (regex: string, text: string) => boolean,
): boolean {
  const fits = (glob: string): boolean =>
    matches(regexOfGlob(lower(trim(glob))), lower(glob.includes("/") ? path : afterLast(path, "/")));
  return !exclude.some((glob) => fits(glob)) && (include === undefined || include.some((glob) => fits(glob)));
}
