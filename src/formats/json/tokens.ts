// Finding JSON's next token. Positions count from 1, as Lua's do.
import { seek, spanEnd } from "../../text/native";
import { accept, DIGITS, takeWhile } from "../../text/scanner";
import { noteSyntaxError, type Json, type ReadState } from "./value";

const { sub } = string;
/** A token is known by its first byte. For a number or a word, that is none of the bytes below. */
const byte = string.byte as (this: void, text: string, position: number) => Punctuation | undefined;

export const enum Punctuation {
  LineFeed = 0x0a,
  Space = 0x20,
  Quote = 0x22,
  Comma = 0x2c,
  Colon = 0x3a,
  OpenList = 0x5b,
  CloseList = 0x5d,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

const PUNCTUATION = new LuaSet<Punctuation>();
for (const sign of [
  Punctuation.Quote,
  Punctuation.Comma,
  Punctuation.Colon,
  Punctuation.OpenList,
  Punctuation.CloseList,
])
  PUNCTUATION.add(sign);
for (const sign of [Punctuation.OpenObject, Punctuation.CloseObject]) PUNCTUATION.add(sign);

const WORDS: Record<string, Json | undefined> = { true: true, false: false, null: { kind: "null" } };

/** The first byte of a token, which is undefined at the end, and its position. */
export type JsonToken = LuaMultiReturn<[Punctuation | undefined, number]>;

function wordAt(text: string, index: number): string {
  return sub(text, index + 1, Math.max(seek(text, ' \t\r\n{}[]":,/', index), index + 1));
}

function startsNumber(text: string, index: number): boolean {
  return string.find(sub(text, index + 1, index + 2), "^%-?%d")[0] !== undefined;
}

/** Skips white space, comments, and words that are not JSON, as VS Code does. */
function tokenAfterGap(text: string, start: number, progress: ReadState): JsonToken {
  let index = spanEnd(text, " \t\r\n", start - 1);
  while (index < text.length) {
    const code = byte(text, index + 1);
    if (code !== undefined && PUNCTUATION.has(code)) return $multi(code, index + 1);
    if ((progress.remainingTokens -= 2) < 0) break;
    progress.pause();
    const opening = sub(text, index + 1, index + 2);
    if (opening === "//") {
      index = seek(text, "\r\n", index);
    } else if (opening === "/*") {
      const end = text.indexOf("*/", index + 2);
      if (end < 0) noteSyntaxError(progress, "a comment is never closed", index + 1);
      index = end < 0 ? text.length : end + 2;
    } else {
      if (startsNumber(text, index)) return $multi(code, index + 1);
      const word = opening.startsWith("-") || opening.startsWith("/") ? opening.charAt(0) : wordAt(text, index);
      if (WORDS[word] !== undefined) return $multi(code, index + 1);
      const opensObject = sub(text, start - 1, start - 1) === "{";
      noteSyntaxError(progress, opensObject ? "expected a name in double quotes, or }" : "expected a value", index + 1);
      index += word.length;
    }
    index = spanEnd(text, " \t\r\n", index);
  }
  const none: Punctuation | undefined = undefined;
  return $multi(none, text.length + 1);
}

export function tokenAt(text: string, at: number, progress: ReadState): JsonToken {
  let position = at;
  let code = byte(text, at);
  if (code === Punctuation.Space || code === Punctuation.LineFeed) {
    position++;
    code = byte(text, position);
  }
  if (code !== undefined && PUNCTUATION.has(code)) return $multi(code, position);
  return tokenAfterGap(text, at, progress);
}

/** Reads a number, `true`, `false` or `null`. Returns its value, and the position after it. */
export function literalAt(text: string, at: number, progress: ReadState): LuaMultiReturn<[Json, number]> {
  if (!startsNumber(text, at - 1)) {
    const word = wordAt(text, at - 1);
    return $multi(WORDS[word] as Json, at + word.length);
  }
  const scanner = { text, index: at - 1 };
  const digits = (): string => {
    const found = takeWhile(scanner, DIGITS);
    if (found === "") noteSyntaxError(progress, "expected a digit", scanner.index + 1);
    return found;
  };
  const sign = accept(scanner, "-") ? "-" : "";
  const whole = accept(scanner, "0") ? "0" : digits();
  const fraction = accept(scanner, ".") ? digits() : "0";
  let exponent = "0";
  if (fraction !== "" && (accept(scanner, "e") || accept(scanner, "E"))) {
    if (!accept(scanner, "+") && accept(scanner, "-")) exponent = "-0";
    exponent += digits();
  }
  // Micro's Lua reads an exponent only after a decimal point.
  return $multi(Number(`${sign}${whole}.${fraction}0e${exponent}`), scanner.index + 1);
}
