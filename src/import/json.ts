// JSON with comments and trailing commas, as VS Code writes it.
import { failed, type Failure, type Result } from "../result";
import { count, join, lastIndexOf, replaceAll, seek, spanEnd } from "../text/native";
import { accept, DIGITS, takeWhile, type Scanner } from "../text/scanner";
import { codePoints, encode, fromSurrogates, isSurrogate } from "../text/utf8";

const { byte, sub } = string;

export type Json = string | number | boolean | JsonList | JsonObject | { kind: "null" };

export interface JsonList {
  kind: "list";
  items: Json[];
}

/** Keys keep their order and their repeats, so that no entry is dropped. */
export interface JsonObject {
  kind: "object";
  keys: string[];
  items: Json[];
}

/** @noSelf */
interface Reader extends Scanner {
  pause: () => void;
}

const MAX_DEPTH = 64;
const INDENTS = [" ".repeat(16), " ".repeat(8), "    ", "  ", "\t\t", "\t"];
const [LINE_FEED, SPACE, QUOTE, COMMA, SLASH, COLON] = [0x0a, 0x20, 0x22, 0x2c, 0x2f, 0x3a];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5c, 0x5d, 0x7b, 0x7d];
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

let stringEnds = '"\\';
for (let code = 0; code < SPACE; code++) stringEnds += string.char(code);

/** The message starts with `line:column`. */
function problem({ text, index }: Reader, cause: string): Failure {
  const earlier = text.slice(0, index);
  const column = codePoints(earlier.slice(lastIndexOf(earlier, "\n") + 1)).length + 1;
  return { error: `${count(earlier, "\n") + 1}:${column}: ${cause}` };
}

/** Moves past white space and comments, and gives the byte there. A comment that never ends stays put. */
function next(reader: Reader): number | undefined {
  const { text } = reader;
  for (;;) {
    let code = byte(text, reader.index + 1) as number | undefined;
    // One byte of white space is the rule, and not worth a call to Go.
    if (code === SPACE || code === LINE_FEED) {
      reader.index++;
      code = byte(text, reader.index + 1);
    }
    if (code !== undefined && code <= SPACE) {
      reader.index = spanEnd(text, " \t\r\n", reader.index);
      code = byte(text, reader.index + 1);
    }
    if (code !== SLASH) return code;
    const opening = sub(text, reader.index + 1, reader.index + 2);
    const end = opening === "/*" ? text.indexOf("*/", reader.index + 2) : -1;
    if (opening === "//") reader.index = seek(text, "\r\n", reader.index);
    else if (end >= 0) reader.index = end + 2;
    else return code;
  }
}

function unexpected(reader: Reader, wanted: string): Failure {
  const isComment = sub(reader.text, reader.index + 1, reader.index + 2) === "/*";
  return problem(reader, isComment ? "a comment is never closed" : `expected ${wanted}`);
}

function unitAt(text: string, index: number): number | undefined {
  const [digits] = string.match(sub(text, index + 1, index + 6), "^\\u(%x%x%x%x)");
  return digits === undefined ? undefined : tonumber(digits, 16);
}

/** `\n` or `\u00e4`. Half a surrogate pair becomes U+FFFD, since UTF-8 cannot hold it. */
function escape(reader: Reader): string | undefined {
  const { text, index } = reader;
  const simple = ESCAPES[sub(text, index + 2, index + 2)];
  if (simple !== undefined) {
    reader.index += 2;
    return simple;
  }
  const unit = unitAt(text, index);
  if (unit === undefined) return undefined;
  const paired = fromSurrogates(unit, unitAt(text, index + 6) ?? 0);
  reader.index += paired === undefined ? 6 : 12;
  return encode(paired ?? (isSurrogate(unit) ? 0xfffd : unit));
}

function quotedText(reader: Reader): Result<string> {
  const { text } = reader;
  let parts: string[] | undefined;
  reader.index++;
  for (;;) {
    const end = seek(text, stringEnds, reader.index);
    const part = sub(text, reader.index + 1, end);
    const code = byte(text, end + 1) as number | undefined;
    reader.index = code === QUOTE ? end + 1 : end;
    if (code === QUOTE && parts === undefined) return part;
    (parts ??= []).push(part);
    if (code === QUOTE) return join(parts, "");
    if (code === undefined || code === LINE_FEED || code === 0x0d) return problem(reader, "a string is not closed");
    if (code !== BACKSLASH)
      return problem(reader, "a tab or control character in a string: write it as \\t or \\u00XX");
    const escaped = escape(reader);
    if (escaped === undefined) return problem(reader, "an unknown escape: write a backslash as \\\\");
    parts.push(escaped);
  }
}

function number(reader: Reader): Result<number> {
  const start = reader.index;
  const digits = (): boolean => takeWhile(reader, DIGITS) !== "";
  accept(reader, "-");
  if (!accept(reader, "0") && !digits()) return unexpected(reader, "a value");
  if (accept(reader, ".") && !digits()) return unexpected(reader, "a digit");
  const mantissa = reader.text.slice(start, reader.index);
  if (!accept(reader, "e") && !accept(reader, "E")) return Number(mantissa);
  const sign = accept(reader, "-") ? "-" : "";
  if (sign === "") accept(reader, "+");
  const exponent = takeWhile(reader, DIGITS);
  if (exponent === "") return unexpected(reader, "a digit");
  // Micro's Lua reads an exponent only after a decimal point.
  return Number(`${mantissa}${mantissa.includes(".") ? "" : ".0"}e${sign}${exponent}`);
}

/** A list or an object: the same items between commas, with a key before each of an object's. */
function collection(reader: Reader, depth: number, keys: string[] | undefined): Result<Json> {
  if (depth > MAX_DEPTH) return problem(reader, `nested over ${MAX_DEPTH} deep`);
  const closing = keys === undefined ? CLOSE_LIST : CLOSE_OBJECT;
  const items: Json[] = [];
  reader.index++;
  let code = next(reader);
  while (code !== closing) {
    if (keys !== undefined) {
      const key = code === QUOTE ? quotedText(reader) : unexpected(reader, "a name in double quotes, or }");
      if (typeof key !== "string") return key;
      if (next(reader) !== COLON) return unexpected(reader, ":");
      reader.index++;
      keys.push(key);
    }
    const item = value(reader, depth);
    if (typeof item !== "string" && failed(item)) return item;
    items.push(item);
    code = next(reader);
    if (code === closing) break;
    if (code !== COMMA) return unexpected(reader, `a comma or ${string.char(closing)}`);
    reader.index++;
    code = next(reader);
    if (items.length % 16 === 0) reader.pause();
  }
  reader.index++;
  return keys === undefined ? { kind: "list", items } : { kind: "object", keys, items };
}

function value(reader: Reader, depth: number): Result<Json> {
  const code = next(reader);
  if (code === QUOTE) return quotedText(reader);
  if (code === OPEN_OBJECT || code === OPEN_LIST)
    return collection(reader, depth + 1, code === OPEN_LIST ? undefined : []);
  if (accept(reader, "true")) return true;
  if (accept(reader, "false")) return false;
  return accept(reader, "null") ? { kind: "null" } : number(reader);
}

function readAll(text: string, pause: () => void): Result<Json> {
  const reader: Reader = { text, index: 0, pause };
  const result = value(reader, 0);
  return failed(result) || next(reader) === undefined ? result : unexpected(reader, "the end of the file");
}

/** `pause` is called now and then, so that a large file need not hold the editor up. */
export function readJson(text: string, pause: () => void): Result<Json> {
  // No string holds a line break, so Go can take the indentation out at once. Only an error's column needs it.
  const unindented = INDENTS.reduce((rest, indent) => replaceAll(rest, `\n${indent}`, "\n"), text);
  const result = readAll(unindented, pause);
  return failed(result) ? readAll(text, pause) : result;
}

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json.kind === "object";
}

/** The last value under a key. */
export function member(json: Json | undefined, key: string): Json | undefined {
  if (!isObject(json)) return undefined;
  const { keys, items } = json;
  for (const position of $range(keys.length, 1, -1)) if (keys[position - 1] === key) return items[position - 1];
  return undefined;
}

/** A list's items, or the value alone. */
export function itemsOf(json: Json | undefined): Json[] {
  if (json === undefined) return [];
  return typeof json === "object" && json.kind === "list" ? json.items : [json];
}
