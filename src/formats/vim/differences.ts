// Tells where a converted transform can give another text than it does in its own editor.
import { accept, peek, takeEscaped, type Scanner } from "../../text/scanner";
import { replaceAll } from "../../text/native";
import { lose, type Converter } from "./converter";

/** Look-arounds, back-references, conditions, and `{,3}`, which Go takes for text. */
const LACKING_IN_GO = ["(?=", "(?!", "(?<=", "(?<!", "(?P=", "(?(", "(?#", "\\1", "\\2", "\\3", "{,"];

/** Moves past one character, escape or class. Returns how that changes the depth of parentheses. */
function skipToken(scanner: Scanner): number {
  if (accept(scanner, "(")) return 1;
  if (accept(scanner, ")")) return -1;
  if (accept(scanner, "[")) takeEscaped(scanner, "]", "]\\");
  else accept(scanner, "\\");
  accept(scanner, peek(scanner));
  return 0;
}

/** Whether a regex surely matches any text, since in one of its alternatives each part is optional: `a|(b)?.*`. */
function matchesAnything(regex: string): boolean {
  const scanner = { text: regex, index: 0 };
  let [depth, isOptional] = [0, true];
  while (peek(scanner) !== "") {
    if (depth === 0 && accept(scanner, "|")) {
      if (isOptional) return true;
      isOptional = true;
    } else if (depth > 0 || !accept(scanner, "^")) {
      depth += skipToken(scanner);
      if (depth === 0 && !accept(scanner, "*") && !accept(scanner, "?")) isOptional = false;
    }
  }
  return isOptional;
}

export interface Parts {
  regex: string;
  replacement: string;
  options: string;
  /** The replacement in VS Code's syntax. */
  format: string;
}

/** For a transform with Python's regexes. */
export function noteDifferences(converter: Converter, { regex, replacement, options, format }: Parts): void {
  const hasAny = (source: string, parts: string[]): boolean => {
    const unescaped = replaceAll(source, "\\\\", "");
    return parts.some((part) => unescaped.includes(part));
  };
  if (options.includes("a")) lose(converter, "a transform's option a is left out, so accents stay");
  if (hasAny(regex, LACKING_IN_GO)) lose(converter, "a transform needs more than Go's regexp has");
  if (hasAny(regex, ["\\b", "\\B"])) lose(converter, "in a transform, \\b knows only ASCII's letters");
  if (hasAny(replacement, ["\\a", "\\b"])) lose(converter, "a transform's control character became a letter");
  if (hasAny(replacement, ["\\U", "\\L"]) && !hasAny(replacement, ["\\E"])) {
    lose(converter, "a transform's \\U or \\L has no \\E, and lasts to the end");
  }
  if (format.includes(":?") && !matchesAnything(regex)) {
    lose(converter, "where a transform's regex does not match, its else text replaces all");
  }
}
