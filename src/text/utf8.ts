// Code points in Lua's strings, whose indices count bytes.
import { characterCount } from "./native";

/** The length in bytes of the code point that starts at this index. An invalid byte stands alone. */
export function sizeAt(text: string, index: number): number {
  let size = 1;
  if (text.charCodeAt(index) < 0xc0) return size;
  while (size < 4 && isContinuation(text, index + size)) size++;
  return size;
}

function isContinuation(text: string, index: number): boolean {
  const byte = (string.byte(text, index + 1) as number | undefined) ?? 0;
  return byte >= 0x80 && byte < 0xc0;
}

export function codePoints(text: string): string[] {
  const points: string[] = [];
  for (let index = 0; index < text.length;) {
    const end = index + sizeAt(text, index);
    points.push(text.slice(index, end));
    index = end;
  }
  return points;
}

/** The number of one valid code point. */
export function codeOf(point: string): number {
  if (point.length === 1) return point.charCodeAt(0);
  let code = point.charCodeAt(0) % [32, 16, 8][point.length - 2];
  for (let index = 1; index < point.length; index++) code = code * 64 + (point.charCodeAt(index) % 64);
  return code;
}

export function encode(code: number): string {
  if (code < 0x80) return string.char(code);
  const last = 0x80 + (code % 64);
  if (code < 0x800) return string.char(0xc0 + Math.floor(code / 64), last);
  const middle = 0x80 + (Math.floor(code / 64) % 64);
  if (code < 0x10000) return string.char(0xe0 + Math.floor(code / 4096), middle, last);
  return string.char(0xf0 + Math.floor(code / 262144), 0x80 + (Math.floor(code / 4096) % 64), middle, last);
}

export function isCombiningMark(point: string): boolean {
  return characterCount(point) === 0;
}

export function isSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit < 0xe000;
}

/** The code point of two UTF-16 units, if they are a pair. */
export function fromSurrogates(high: number, low: number): number | undefined {
  if (high < 0xd800 || high >= 0xdc00 || low < 0xdc00 || low >= 0xe000) return undefined;
  return 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00);
}

/** The index at which the code point starts that contains this byte. */
export function startOfPoint(text: string, index: number): number {
  let start = index;
  while (start > 0 && start > index - 3 && isContinuation(text, start)) start--;
  return start;
}

/** A slice whose ends are moved back so that no code point is cut. */
export function sliceAtCharacters(text: string, start: number, end: number): string {
  return text.slice(startOfPoint(text, start), startOfPoint(text, end));
}
