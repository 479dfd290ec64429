// Makes any text safe to show on one line of the screen, and measures and cuts it by its width.
import { pop } from "../stack";
import { characterCount, isValidUtf8, join, spanEnd } from "./native";
import { codeOf, codePoints, encode, isCombiningMark, sizeAt } from "./utf8";
import { cellsOf } from "./width";

const UNPRINTABLE = "�";

const PLAIN_ASCII = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/**
 * The length of the printable ASCII at the start. Only the rest must be examined character by character, which is slow.
 */
function plainLength(text: string): number {
  return spanEnd(text, PLAIN_ASCII, 0);
}

export function isPlainAscii(text: string): boolean {
  return plainLength(text) === text.length;
}

export function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

/** Zero-width and direction characters, which would shift or reorder the rest of the line. */
function isInvisible(code: number): boolean {
  return (
    (code >= 0x200b && code <= 0x200f) ||
    (code >= 0x2028 && code <= 0x202e) ||
    (code >= 0x2060 && code <= 0x2069) ||
    code === 0xad ||
    code === 0xfeff
  );
}

function markFor(point: string): string {
  if (!isValidUtf8(point)) return UNPRINTABLE;
  const code = codeOf(point);
  if (code < 0x20) return encode(0x2400 + code);
  if (code === 0x7f) return "␡";
  return isControl(code) || isInvisible(code) ? UNPRINTABLE : point;
}

/** Replaces each control character or invalid byte with one visible mark. */
export function visible(text: string): string {
  const plain = plainLength(text);
  if (plain === text.length) return text;
  const rest = codePoints(text.slice(plain)).map((point) => markFor(point));
  return text.slice(0, plain) + join(rest, "");
}

/**
 * Whether two texts may look the same but spell an accent differently: `é` as one code point, or as `e` and a combining
 * mark.
 */
export function mayLookAlike(a: string, b: string): boolean {
  const areEquallyLong = characterCount(a) === characterCount(b);
  return areEquallyLong && !isPlainAscii(a) && !isPlainAscii(b) && (marksApart(a) !== a || marksApart(b) !== b);
}

/** Shows each combining mark on a separate dotted circle. */
export function marksApart(text: string): string {
  const points = codePoints(text).map((point) => (isCombiningMark(point) ? `◌${point}` : point));
  return join(points, "");
}

export function widthOf(text: string): number {
  const plain = plainLength(text);
  let [width, index] = [plain, plain];
  while (index < text.length) {
    // Most of the rest is usually ASCII too.
    const size = string.byte(text, index + 1) < 0x80 ? 1 : sizeAt(text, index);
    width += size === 1 ? 1 : cellsOf(string.sub(text, index + 1, index + size));
    index += size;
  }
  return width;
}

/** The leading code points that fit beside an ellipsis. */
function fitting(points: string[], width: number): string[] {
  let room = width - 1;
  let count = 0;
  while (count < points.length && (room -= cellsOf(points[count])) >= 0) count++;
  return points.slice(0, count);
}

/** Cuts visible text to a width, between characters, and ends it with an ellipsis if anything went. */
export function cutRight(text: string, width: number): string {
  if (width <= 0) return "";
  if (plainLength(text) > width) return `${text.slice(0, width - 1)}…`;
  return widthOf(text) <= width ? text : `${join(fitting(codePoints(text), width), "")}…`;
}

export function cutLeft(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const kept = fitting(codePoints(text).reverse(), width);
  while (kept.length > 0 && cellsOf(kept[kept.length - 1]) === 0) pop(kept);
  return `…${join(kept.reverse(), "")}`;
}
