import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { source } from "../../support/lua";

const { decode } = source("text/decode");
const { visible, widthOf, cutRight, cutLeft } = source("text/display");

describe("decoding", () => {
  test("every accepted form gives the clean text", () => {
    const texts = fc
      .array(fc.oneof(fc.constant("\n"), fc.string({ unit: "grapheme", maxLength: 4 })))
      .map((parts) => `a${parts.join("")}`);
    fc.assert(
      fc.property(texts, fc.constantFrom("\n", "\r\n", "\r"), (text, lineEnd) => {
        const saved = text.replaceAll("\n", lineEnd);
        const utf16 = () => Buffer.from(`\ufeff${saved}`, "utf16le");
        for (const bytes of [saved, `\ufeff${saved}`, utf16(), utf16().swap16()]) expect(decode(bytes)).toBe(text);
      }),
      { seed: 1 },
    );
  });

  test.each([
    ["636166e9", "not valid UTF-8"],
    ["eda080", "not valid UTF-8"],
    ["610062", "it holds a NUL byte"],
    ["61006200", "it holds a NUL byte"],
    ["fffe610062", "not valid UTF-16"],
    ["fffe3dd8", "not valid UTF-16"],
    ["fffe000061000000", "it holds a NUL byte"],
  ])("%s is refused: %s", (hex, error) => expect(decode(Buffer.from(hex, "hex"))).toMatchObject({ error }));
});

describe("display", () => {
  test.each([
    ["a\tb\x1b[0m\x7f", "a␉b␛[0m␡"],
    ["a\u202eb\u0085", "a�b�"],
    [Buffer.from([0x61, 0xff, 0xc3]), "a��"],
    ["voilà 🙂", "voilà 🙂"],
  ])("%j shows as %j", (text, shown) => expect(visible(text)).toBe(shown));

  test.each([
    ["abc", 3],
    ["日本語", 6],
    ["🙂é", 3],
    ["e\u0301", 1],
  ])("%s is %i cells wide", (text, width) => expect(widthOf(text)).toBe(width));

  test.each([
    ["abcdef", 6, "abcdef", "abcdef"],
    ["abcdef", 4, "abc…", "…def"],
    ["日本語", 4, "日…", "…語"],
    ["e\u0301e\u0301e\u0301", 2, "e\u0301…", "…e\u0301"],
  ])("%s cut to %i", (text, width, right, left) => {
    expect([cutRight(text, width), cutLeft(text, width)]).toEqual([right, left]);
  });
});

test("a long text in UTF-16 is decoded whole", () => {
  const text = Array.from({ length: 2 * 4096 + 1 }, (_, index) => "aé"[index % 2]).join("");
  expect(decode(Buffer.from(`\ufeff${text}`, "utf16le"))).toBe(text);
});

test("with no room, nothing is shown", () => expect([0, 1].map((width) => cutRight("ab", width))).toEqual(["", "…"]));
