// JSON with comments and trailing commas, as VS Code writes it. This is most of an import's time, so positions count
// from 1 as Lua's do, and each function gives the position after what it has read.
import { failed, type Failure, type Result } from "../result";
import { characterCount, count, lastIndexOf, replaceAll, seek, spanEnd } from "../text/native";
import { accept, DIGITS, takeWhile } from "../text/scanner";
import { stringReader, type StringReader } from "./json-string";
import { syntaxError, type Json } from "./json-value";

const { byte, sub } = string;

/** With a failure, the position is that of the fault. */
type Read<T> = LuaMultiReturn<[Result<T>, number]>;

/** @noSelf */
interface Reader {
  text: string;
  quoted: StringReader;
  pause: () => void;
  /** The last position whose line was counted, and that line. */
  counted: number;
  line: number;
  collectionsLeft: number;
}

const MAX_DEPTH = 64;
/** A list or object takes about 1 KB of memory, so a file may not hold many more than snippets would need. */
const [FREE_COLLECTIONS, BYTES_PER_COLLECTION] = [10000, 24];
const INDENTS = [" ".repeat(16), " ".repeat(8), "    ", "  ", "\t\t", "\t"];

const [LINE_FEED, SPACE, QUOTE, COMMA, SLASH, COLON] = [0x0a, 0x20, 0x22, 0x2c, 0x2f, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

type Next = LuaMultiReturn<[number | undefined, number]>;

function afterComments(text: string, start: number): Next {
  let index = start - 1;
  for (;;) {
    index = spanEnd(text, " \t\r\n", index);
    const opening = sub(text, index + 1, index + 2);
    const end = opening === "/*" ? text.indexOf("*/", index + 2) : -1;
    if (opening === "//") index = seek(text, "\r\n", index);
    else if (end >= 0) index = end + 2;
    else return $multi(index < text.length ? byte(text, index + 1) : undefined, index + 1);
  }
}

/** The first byte that is no white space or comment, and its position. A comment that never ends is none. */
function next(text: string, at: number): Next {
  let position = at;
  let code = byte(text, at) as number | undefined;
  if (code === SPACE || code === LINE_FEED) {
    position++;
    code = byte(text, position);
  }
  if (code !== undefined && code > SPACE && code !== SLASH) return $multi(code, position);
  return afterComments(text, at);
}

function unexpected(text: string, at: number, wanted: string): Read<never> {
  return $multi(syntaxError(sub(text, at, at + 1) === "/*" ? "a comment is never closed" : `expected ${wanted}`), at);
}

/** A number, `true`, `false` or `null`. */
function word(text: string, at: number): Read<Json> {
  const scanner = { text, index: at - 1 };
  const digits = (): boolean => takeWhile(scanner, DIGITS) !== "";
  if (accept(scanner, "true")) return $multi(true, at + 4);
  if (accept(scanner, "false")) return $multi(false, at + 5);
  if (accept(scanner, "null")) return $multi({ kind: "null" as const }, at + 4);
  accept(scanner, "-");
  if (!accept(scanner, "0") && !digits()) return unexpected(text, scanner.index + 1, "a value");
  if (accept(scanner, ".") && !digits()) return unexpected(text, scanner.index + 1, "a digit");
  const mantissa = sub(text, at, scanner.index);
  if (!accept(scanner, "e") && !accept(scanner, "E")) return $multi(Number(mantissa), scanner.index + 1);
  const sign = accept(scanner, "-") ? "-" : "";
  if (sign === "") accept(scanner, "+");
  const exponent = takeWhile(scanner, DIGITS);
  if (exponent === "") return unexpected(text, scanner.index + 1, "a digit");
  // Micro's Lua reads an exponent only after a decimal point.
  return $multi(Number(`${mantissa}${mantissa.includes(".") ? "" : ".0"}e${sign}${exponent}`), scanner.index + 1);
}

function lineAt(reader: Reader, at: number): number {
  reader.line += count(sub(reader.text, reader.counted, at), "\n");
  reader.counted = at + 1;
  return reader.line;
}

/** A list or an object: the same items between commas, with a key before each of an object's. */
function collection(reader: Reader, start: number, depth: number, keys: string[] | undefined): Read<Json> {
  if (depth > MAX_DEPTH) return $multi(syntaxError(`nested over ${MAX_DEPTH} deep`), start);
  if (--reader.collectionsLeft < 0) return $multi(syntaxError("too many lists and objects for a snippet file"), start);
  const { text, quoted } = reader;
  let lines: Record<number, number> | undefined;
  const closing = keys === undefined ? CLOSE_LIST : CLOSE_OBJECT;
  const items: Json[] = [];
  let [code, at] = next(text, start + 1);
  while (code !== closing) {
    if (keys !== undefined) {
      if (code !== QUOTE) return unexpected(text, at, "a name in double quotes, or }");
      const [key, afterKey] = quoted(at);
      if (type(key) !== "string") return $multi(key, afterKey);
      keys.push(key as string);
      const keyAt = at;
      [code, at] = next(text, afterKey);
      if (code !== COLON) return unexpected(text, at, ":");
      [code, at] = next(text, at + 1);
      if (code === OPEN_OBJECT) (lines ??= {})[items.length] = lineAt(reader, keyAt);
    }
    const [item, afterItem] = value(reader, code, at, depth);
    if (failed(item)) return $multi(item, afterItem);
    if (items.push(item) % 16 === 0) reader.pause();
    [code, at] = next(text, afterItem);
    if (code === COMMA) [code, at] = next(text, at + 1);
    else if (code !== closing) return unexpected(text, at, `a comma or ${string.char(closing)}`);
  }
  return $multi(
    keys === undefined ? { kind: "list" as const, items } : { kind: "object" as const, keys, items, lines },
    at + 1,
  );
}

function value(reader: Reader, code: number | undefined, at: number, depth: number): Read<Json> {
  if (code === QUOTE) return reader.quoted(at);
  if (code === OPEN_OBJECT) return collection(reader, at, depth + 1, []);
  if (code === OPEN_LIST) return collection(reader, at, depth + 1, undefined);
  return word(reader.text, at);
}

function placed(text: string, at: number, failure: Failure): Failure {
  const earlier = sub(text, 1, at - 1);
  const column = characterCount(earlier.slice(lastIndexOf(earlier, "\n") + 1)) + 1;
  return failure.failure === "syntax" ? { ...failure, line: count(earlier, "\n") + 1, column } : failure;
}

function readAll(text: string, pause: () => void): Read<Json> {
  const [code, start] = next(text, 1);
  const collectionsLeft = FREE_COLLECTIONS + text.length / BYTES_PER_COLLECTION;
  const reader = { text, quoted: stringReader(text), pause, counted: 1, line: 1, collectionsLeft };
  const [result, end] = value(reader, code, start, 0);
  if (failed(result)) return $multi(result, end);
  const [extra, at] = next(text, end);
  if (extra !== undefined) return unexpected(text, at, "the end of the file");
  return $multi(result, at);
}

/** Whether a text has nothing but white space and comments. */
export function isEmptyJson(text: string): boolean {
  const [code] = next(text, 1);
  return code === undefined;
}

/** `pause` is called now and then, so that a large file need not hold the editor up. */
export function readJson(text: string, pause: () => void): Result<Json> {
  // No string holds a line break, so Go can take the indentation out at once. Only an error's column needs it.
  const unindented = INDENTS.reduce((rest, indent) => replaceAll(rest, `\n${indent}`, "\n"), text);
  const [result] = readAll(unindented, pause);
  if (!failed(result)) return result;
  const [again, at] = readAll(text, pause);
  return failed(again) ? placed(text, at, again) : again;
}
