// Writes a template's source from its text and its syntax, escaping what needs it and no more.
import { failed } from "../../result";
import { join, seek } from "../../text/native";
import { DIGITS, LETTERS } from "../../text/scanner";
import { sourceParts } from "./parse";

export interface Piece {
  /** "text" is to be pasted as it is. Any other is source already: `${1:` is an opening, and `}` its closing. */
  kind: "text" | "source" | "opening" | "closing";
  text: string;
}

const STARTS_NAME = `_${LETTERS}${DIGITS}`;
/** Each round escapes at least one level of `${A:${B:…}}`. */
const MAX_ROUNDS = 40;

interface Written {
  source: string;
  /** For each `${` in the texts, its index in the source. */
  braces: number[];
}

/** `isEscaped` says of the nth `${` in the texts whether to escape it. */
function write(pieces: Piece[], isEscaped: (nth: number) => boolean): Written {
  const [parts, braces]: [string[], number[]] = [[], []];
  let [length, depth] = [0, 0];
  for (const index of $range(0, pieces.length - 1)) {
    const { kind, text } = pieces[index];
    depth += kind === "opening" ? 1 : kind === "closing" ? -1 : 0;
    for (let at = 0; at < text.length;) {
      const special = kind === "text" ? seek(text, "$}\\", at) : text.length;
      const character = text.charAt(special);
      const next = special + 1 < text.length ? text.charAt(special + 1) : (pieces[index + 1]?.text.charAt(0) ?? "");
      const isBrace = character === "$" && next === "{";
      const needsEscape =
        (character === "}" && depth > 0) ||
        (character === "\\" && next !== "" && "$}\\".includes(next)) ||
        (character === "$" && (isBrace ? isEscaped(braces.length) : next !== "" && STARTS_NAME.includes(next)));
      const part = text.slice(at, special) + (needsEscape ? "\\" : "") + character;
      length += part.length;
      parts.push(part);
      if (isBrace) braces.push(length - 1);
      at = special + 1;
    }
  }
  return { source: join(parts, ""), braces };
}

/**
 * No piece may be empty, and no two texts follow each other. Only the parser can tell `${A:-x}`, which is syntax, from
 * `${#a[@]}`, which is not. So each `${` starts unescaped, and those that the parser takes for syntax are escaped.
 */
export function sourceOf(pieces: Piece[]): string {
  const escaped: boolean[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { source, braces } = write(pieces, (nth) => escaped[nth] ?? false);
    const parts = sourceParts(source);
    if (failed(parts)) break;
    const starts = new LuaSet<string>();
    for (const { kind, start } of parts) if (kind !== "text") starts.add(tostring(start));
    const areSyntax = braces.map((index) => starts.has(tostring(index)));
    if (!areSyntax.includes(true)) return source;
    areSyntax.forEach((isSyntax, nth) => {
      escaped[nth] ||= isSyntax;
    });
  }
  return write(pieces, () => true).source;
}
