// A stand-in for src/text/native.ts, since fengari has no Go. Strings arrive as Buffers. native-contract.ts checks that
// it behaves like the real one.
import { isUtf8 } from "node:buffer";

const binary = (bytes: Buffer) => bytes.toString("latin1");
const bytesOf = (text: string) => Buffer.from(text, "latin1");

/** Go maps each code point to exactly one, so `ß` stays `ß` where JavaScript gives `SS`. */
function changeCase(bytes: Buffer, change: (point: string) => string): string {
  const simple = (point: string) => (Array.from(change(point)).length === 1 ? change(point) : point);
  return Array.from(bytes.toString(), simple).join("");
}

/** How many bytes `seek` and `spanEnd` have scanned. Counting Lua's instructions would miss that work. */
export const scanned = { bytes: 0 };

function indexFrom(text: Buffer, start: number, isWanted: (byte: number) => boolean): number {
  const offset = text.subarray(start).findIndex(isWanted);
  const index = offset < 0 ? text.length : start + offset;
  scanned.bytes += index - start;
  return index;
}

export const nativeStandIn = {
  join: (parts: Buffer[], separator: Buffer) => bytesOf(parts.map(binary).join(binary(separator))),
  count: (text: Buffer, part: Buffer) => binary(text).split(binary(part)).length - 1,
  replaceAll: (text: Buffer, from: Buffer, to: Buffer) => bytesOf(binary(text).split(binary(from)).join(binary(to))),
  seek: (text: Buffer, characters: Buffer, start: number) =>
    indexFrom(text, start, (byte) => characters.includes(byte)),
  spanEnd: (text: Buffer, characters: Buffer, start: number) =>
    indexFrom(text, start, (byte) => !characters.includes(byte)),
  lastIndexOf: (text: Buffer, part: Buffer) => text.lastIndexOf(part),
  trim: (text: Buffer) => (isUtf8(text) ? text.toString().replace(/^\p{White_Space}+|\p{White_Space}+$/gu, "") : text),
  lower: (text: Buffer) => changeCase(text, (point) => (point === "İ" ? "i" : point.toLowerCase())),
  upper: (text: Buffer) => changeCase(text, (point) => point.toUpperCase()),
  isValidUtf8: (text: Buffer) => isUtf8(text),
  characterCount: (text: Buffer) => Array.from(text.toString().replace(/\p{M}/gu, "")).length,
  startsWithWordCharacter: (text: Buffer) => /^[\p{L}\p{N}_]/u.test(text.toString()),
};
