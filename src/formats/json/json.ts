// Reads JSON as VS Code's `jsonc-parser` does: with comments and trailing commas, and going on after a syntax error.
// This is much of an import's time, so the functions pass positions along and do not build tokens.
import type { Pause } from "../../pause";
import type { Failure, Result } from "../../result";
import { characterCount, count, replaceAll } from "../../text/native";
import { before, lineStart } from "../../text/strings";
import { MAX_ENTRIES } from "../entry";
import { stringReader, type StringReader } from "./string";
import { literalAt, Punctuation, tokenAt } from "./tokens";
import { noteSyntaxError, type Json, type JsonList, type JsonObject, type ReadState } from "./value";

const { sub } = string;

/** @noSelf */
interface Reader extends ReadState {
  text: string;
  quoted: StringReader;
  /** The last position whose line was counted, and that line. */
  counted: number;
  line: number;
  remainingCollections: number;
  /** Counts the members of the outermost object, and the objects one level below, since those become entries. */
  remainingEntries: number;
  /** Set once a limit is passed, which ends the reading. */
  refusal?: ReadState["syntaxError"];
}

/** A value and the position after it. The value is undefined if the token cannot start one. */
type Read = LuaMultiReturn<[Json | undefined, number]>;

export const TOO_DENSE: Failure = { failure: "too many values" };

const MAX_DEPTH = 64;
/** Values, escapes, comments and stray words all count. An ordinary file of 16 MiB has about 800,000. */
const MAX_TOKENS = 1000000;
/**
 * A list or object takes about 1 KB of memory. So a file may have 10,000, and one more for every 24 bytes of its size.
 */
const [FREE_COLLECTIONS, BYTES_PER_COLLECTION] = [10000, 24];
const INDENTS = [" ".repeat(16), " ".repeat(8), "    ", "  ", "\t\t", "\t"];

function lineAt(reader: Reader, at: number): number {
  reader.line += count(sub(reader.text, reader.counted, at), "\n");
  reader.counted = at + 1;
  return reader.line;
}

/** After a syntax error, skips to the next comma or `closing`, at any depth. */
function recover(reader: Reader, start: number, closing: Punctuation, wanted: string): number {
  noteSyntaxError(reader, `expected ${wanted}`, start);
  let [code, at] = tokenAt(reader.text, start, reader);
  while (code !== undefined && code !== Punctuation.Comma && code !== closing && --reader.remainingTokens >= 0) {
    const isPunctuation =
      code === Punctuation.Colon ||
      code === Punctuation.OpenList ||
      code === Punctuation.CloseList ||
      code >= Punctuation.OpenObject;
    const after = isPunctuation ? at + 1 : value(reader, code, at, 0)[1];
    reader.pause();
    [code, at] = tokenAt(reader.text, after, reader);
  }
  return at;
}

/** `"key": value`. If either part is missing, nothing is added to the object. */
function property(
  reader: Reader,
  object: JsonObject,
  first: Punctuation | undefined,
  start: number,
  depth: number,
): number {
  if (first !== Punctuation.Quote)
    return recover(reader, start, Punctuation.CloseObject, "a name in double quotes, or }");
  const { text, quoted } = reader;
  const [key, afterKey] = quoted(start);
  const [colon, colonAt] = tokenAt(text, afterKey, reader);
  if (colon !== Punctuation.Colon) return recover(reader, colonAt, Punctuation.CloseObject, ":");
  const [code, at] = tokenAt(text, colonAt + 1, reader);
  if ((depth === 1 || (depth === 2 && code === Punctuation.OpenObject)) && --reader.remainingEntries < 0) {
    reader.refusal ??= { detail: "over 50,000 snippets in one file", at: start };
    return text.length + 1;
  }
  if (code === Punctuation.OpenObject) (object.lines ??= {})[object.keys.length] = lineAt(reader, start);
  const [item, after] = value(reader, code, at, depth);
  if (item === undefined) return recover(reader, at, Punctuation.CloseObject, "a value");
  object.keys.push(key);
  object.items.push(item);
  return after;
}

function element(reader: Reader, list: JsonList, code: Punctuation | undefined, at: number, depth: number): number {
  const [item, after] = value(reader, code, at, depth);
  if (item === undefined) return recover(reader, at, Punctuation.CloseList, "a value");
  list.items.push(item);
  return after;
}

/** A list or an object: items between commas. */
function collection(reader: Reader, start: number, depth: number, json: JsonList | JsonObject): Read {
  const { text } = reader;
  if (depth > MAX_DEPTH) reader.refusal ??= { detail: `nested over ${MAX_DEPTH} deep`, at: start };
  if (--reader.remainingCollections < 0)
    reader.refusal ??= { detail: "too many lists and objects for a snippet file", at: start };
  if (reader.refusal !== undefined) return $multi(json, text.length + 1);
  const closing = json.kind === "list" ? Punctuation.CloseList : Punctuation.CloseObject;
  reader.remainingTokens -= 2;
  let [code, at] = tokenAt(text, start + 1, reader);
  for (let read = 0; code !== closing && code !== undefined && --reader.remainingTokens >= 0; read++) {
    if (code === Punctuation.Comma) {
      if (read === 0) noteSyntaxError(reader, "expected a value", at);
      [code, at] = tokenAt(text, at + 1, reader);
      if (code === closing) break;
    } else if (read > 0) {
      noteSyntaxError(reader, `expected a comma or ${string.char(closing)}`, at);
    }
    const after =
      json.kind === "list" ? element(reader, json, code, at, depth) : property(reader, json, code, at, depth);
    if (read % 16 === 15 || depth === 1) reader.pause();
    [code, at] = tokenAt(text, after, reader);
  }
  if (code !== closing) noteSyntaxError(reader, `expected a comma or ${string.char(closing)}`, at);
  return $multi(json, code === closing ? at + 1 : text.length + 1);
}

function value(reader: Reader, code: Punctuation | undefined, at: number, depth: number): Read {
  if (code === Punctuation.Quote) return reader.quoted(at);
  if (code === Punctuation.OpenObject)
    return collection(reader, at, depth + 1, { kind: "object", keys: [], items: [] });
  if (code === Punctuation.OpenList) return collection(reader, at, depth + 1, { kind: "list", items: [] });
  const isPunctuation =
    code === undefined ||
    code === Punctuation.Comma ||
    code === Punctuation.Colon ||
    code === Punctuation.CloseList ||
    code === Punctuation.CloseObject;
  if (!isPunctuation) return literalAt(reader.text, at, reader);
  const none: Json | undefined = undefined;
  return $multi(none, at);
}

/** Makes a failure with a line and column. `at` is a position in `unindented`, which has the same lines as `text`. */
function withLineAndColumn(
  text: string,
  unindented: string,
  { detail, at }: NonNullable<ReadState["syntaxError"]>,
): Failure {
  const line = count(sub(unindented, 1, at - 1), "\n");
  const whole = before(text.slice(lineStart(text, line)), "\n");
  const rest = before(sub(unindented, at), "\n");
  return {
    failure: "syntax",
    line: line + 1,
    column: characterCount(whole.slice(0, whole.length - rest.length)) + 1,
    detail,
  };
}

export interface ReadJson {
  /** Undefined if the text does not start with a value. */
  value?: Json;
  syntaxError?: Failure;
  remainingTokens: number;
}

/**
 * Fails only if a limit is exceeded. `pause` is called now and then, so that a large file does not block the editor.
 */
export function readJson(text: string, pause: Pause, maxTokens = MAX_TOKENS): Result<ReadJson> {
  // Removing all indentation in Go is much faster than skipping it in Lua. It is safe, since no string spans lines
  // unless a line ends in a backslash.
  const unindented = text.includes("\\\n")
    ? text
    : INDENTS.reduce((rest, indent) => replaceAll(rest, `\n${indent}`, "\n"), text);
  const remainingCollections = FREE_COLLECTIONS + text.length / BYTES_PER_COLLECTION;
  const reader = {
    text: unindented,
    pause,
    counted: 1,
    line: 1,
    remainingCollections,
    remainingEntries: MAX_ENTRIES,
    remainingTokens: maxTokens,
  } as Reader;
  reader.quoted = stringReader(unindented, reader);
  const [code, start] = tokenAt(unindented, 1, reader);
  const [json, end] = value(reader, code, start, 0);
  const [extra, at] = tokenAt(unindented, end, reader);
  if (extra !== undefined)
    noteSyntaxError(reader, json === undefined ? "expected a value" : "expected the end of the file", at);
  const { refusal, syntaxError, remainingTokens } = reader;
  if (remainingTokens < 0) return TOO_DENSE;
  if (refusal !== undefined) return withLineAndColumn(text, unindented, refusal);
  return {
    value: json,
    syntaxError: syntaxError === undefined ? undefined : withLineAndColumn(text, unindented, syntaxError),
    remainingTokens,
  };
}
