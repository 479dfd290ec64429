// String functions from Go. Lua's are quadratic on large text, cut UTF-8 characters apart, or overflow Micro's stack.
import * as util from "micro/util";
import * as strings from "strings";
import * as utf8 from "unicode/utf8";

export function join(parts: readonly string[], separator: string): string {
  return strings.Join(parts, separator);
}

export function count(text: string, part: string): number {
  return strings.Count(text, part);
}

export function replaceAll(text: string, from: string, to: string): string {
  return strings.Replace(text, from, to, -1);
}

/** The index of the first of these ASCII characters from `start` on, or the text's length. */
export function seek(text: string, characters: string, start: number): number {
  const offset = strings.IndexAny(string.sub(text, start + 1), characters);
  return offset < 0 ? text.length : start + offset;
}

export function lastIndexOf(text: string, part: string): number {
  return strings.LastIndex(text, part);
}

/** The index after the run of these ASCII characters at `start`. */
export function spanEnd(text: string, characters: string, start: number): number {
  return text.length - strings.TrimLeft(string.sub(text, start + 1), characters).length;
}

export function trim(text: string): string {
  return strings.TrimSpace(text);
}

/** Works for every script, since Micro's Lua calls Go here. Invalid bytes become U+FFFD. */
export function lower(text: string): string {
  return string.lower(text);
}

export function upper(text: string): string {
  return string.upper(text);
}

export function isValidUtf8(text: string): boolean {
  return utf8.ValidString(text);
}

/** The number of characters as Micro's cursor counts them: combining marks do not count. */
export function characterCount(text: string): number {
  return util.CharacterCountInString(text);
}

/** Whether the text starts with a letter, a digit or `_`. */
export function startsWithWordCharacter(text: string): boolean {
  return util.IsWordChar(text);
}
