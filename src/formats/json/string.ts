// Reads JSON's strings. Positions count from 1, as Lua's do.
import { join, seek } from "../../text/native";
import { encode, fromSurrogates, isSurrogate, sizeAt } from "../../text/utf8";
import { noteSyntaxError, type ReadState } from "./value";

const { find, sub } = string;

/** Takes the position of an opening quote. Returns the string's value, and the position after its closing quote. */
export type StringReader = (opening: number) => LuaMultiReturn<[string, number]>;

const ESCAPES: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
const NOT_CLOSED = "a string is not closed";
const CONTROL = "a control character in a string: write it as \\u00XX";
const UNKNOWN_ESCAPE = "an unknown escape: write a backslash as \\\\";

/** The control characters that a string may not hold. VS Code accepts a tab, and a line break is handled apart. */
let rareControls = "";
for (let code = 0; code < 0x20; code++) if (code !== 0x0a && code !== 0x09) rareControls += string.char(code);

function unitAt(text: string, at: number): number | undefined {
  const [digits] = string.match(sub(text, at, at + 5), "^\\u(%x%x%x%x)");
  return digits === undefined ? undefined : tonumber(digits, 16);
}

/**
 * The value and length of an escape such as `\n` or `\u00e4`. An unknown escape has an empty value. Half a surrogate
 * pair becomes U+FFFD, since UTF-8 cannot hold it.
 */
function escapeAt(text: string, at: number): LuaMultiReturn<[string, number]> {
  const simple = ESCAPES[sub(text, at + 1, at + 1)];
  if (simple !== undefined) return $multi(simple, 2);
  const unit = unitAt(text, at);
  if (unit === undefined) {
    const [digits = ""] = string.match(sub(text, at, at + 5), "^\\u(%x*)");
    return $multi("", 1 + sizeAt(text, at) + digits.length);
  }
  const paired = fromSurrogates(unit, unitAt(text, at + 6) ?? 0);
  return $multi(encode(paired ?? (isSurrogate(unit) ? 0xfffd : unit)), paired === undefined ? 6 : 12);
}

/**
 * The reader remembers the next quote, backslash, line break and control character, so that it scans the text only
 * once.
 */
export function stringReader(text: string, progress: ReadState): StringReader {
  const end = text.length + 1;
  const next = { quote: 0, backslash: 0, lineBreak: 0, control: 0 };
  const seekFrom = (character: string, at: number): number => {
    const [found] = find(text, character, at, true);
    return found ?? end;
  };

  return (opening) => {
    let at = opening + 1;
    let parts: string[] | undefined;
    for (;;) {
      if (next.quote < at) next.quote = seekFrom('"', at);
      if (next.backslash < at) next.backslash = seekFrom("\\", at);
      if (next.lineBreak < at) next.lineBreak = seekFrom("\n", at);
      if (next.backslash >= next.quote || next.backslash >= next.lineBreak || --progress.remainingTokens < 0) break;
      const [escaped, length] = escapeAt(text, next.backslash);
      if (escaped === "") noteSyntaxError(progress, UNKNOWN_ESCAPE, next.backslash);
      (parts ??= []).push(sub(text, at, next.backslash - 1) + escaped);
      at = next.backslash + length;
    }
    // A string that is not closed ends with its line.
    const isClosed = next.quote < next.lineBreak;
    const last = isClosed ? next.quote : next.lineBreak;
    if (next.control <= opening) next.control = seek(text, rareControls, opening) + 1;
    if (next.control < last) noteSyntaxError(progress, CONTROL, next.control);
    if (!isClosed) noteSyntaxError(progress, NOT_CLOSED, last);
    const rest = sub(text, at, last - 1);
    return $multi(parts === undefined ? rest : join(parts, "") + rest, isClosed ? last + 1 : last);
  };
}
