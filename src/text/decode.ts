// The one place that turns a file's bytes into text: UTF-8 with LF line ends and no byte-order mark.
import type { TextFault } from "../result";
import { isValidUtf8, join, replaceAll } from "./native";
import { encode, fromSurrogates, isSurrogate } from "./utf8";

const NUL = string.char(0);
const MARK = string.char(0xef, 0xbb, 0xbf);
const LITTLE_ENDIAN_MARK = string.char(0xff, 0xfe);
const BIG_ENDIAN_MARK = string.char(0xfe, 0xff);

function fromUtf16(bytes: string, bigEndian: boolean): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const unitAt = (position: number): number => {
    const [first, second] = string.byte(bytes, position, position + 1);
    return bigEndian ? first * 256 + second : second * 256 + first;
  };
  const encoded = new LuaMap<number, string>();
  const chunks: string[] = [];
  let points: string[] = [];
  for (let position = 1; position < bytes.length; position += 2) {
    let code: number | undefined = unitAt(position);
    if (isSurrogate(code)) {
      position += 2;
      code = position < bytes.length ? fromSurrogates(code, unitAt(position)) : undefined;
      if (code === undefined) return undefined;
    }
    const point = encoded.get(code) ?? encode(code);
    encoded.set(code, point);
    if (points.push(point) === 4096) {
      chunks.push(join(points, ""));
      points = [];
    }
  }
  return join(chunks, "") + join(points, "");
}

export function decode(bytes: string): string | { failure: TextFault } {
  const mark = string.sub(bytes, 1, 2);
  const isUtf16 = mark === LITTLE_ENDIAN_MARK || mark === BIG_ENDIAN_MARK;
  let text = isUtf16 ? fromUtf16(bytes, mark === BIG_ENDIAN_MARK) : bytes;
  if (text === undefined) return { failure: "bad UTF-16" };
  if (text.indexOf(NUL) >= 0) return { failure: "NUL byte" };
  if (!isValidUtf8(text)) return { failure: "bad UTF-8" };
  // All leading byte-order marks are removed, so that decoding a text twice gives the same result.
  while (string.sub(text, 1, 3) === MARK) text = string.sub(text, 4);
  return text.indexOf("\r") < 0 ? text : replaceAll(replaceAll(text, "\r\n", "\n"), "\r", "\n");
}
