import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { namesEnding, wordEnding } = source("library/trigger");

test.each([
  ["\tpr", ["pr"]],
  ["x ul+", ["ul+", "+"]],
  ["ás", ["ás"]],
  ["f(a.b", ["f(a.b", "(a.b", "a.b", ".b", "b"]],
  ["pr ", []],
  ["今天pr", ["今天pr", "天pr", "pr"]],
  ["aはい", ["aはい", "はい", "い"]],
  ["นี้pr", ["นี้pr", "pr"]],
  ["한글pr", ["한글pr"]],
])("%j could end the names %j", (text, names) => expect(namesEnding(text).names).toEqual(names));

test("the names that start inside a word are kept apart", () => {
  expect(namesEnding("(Ha_").insideWord).toEqual(["a_", "_"]);
});

test.each([
  ["f(ab_1", "ab_1"],
  ["今天pr", "pr"],
  ["pr今天", "今天"],
  ["", ""],
])("%j ends in the word %j", (text, word) => expect(wordEnding(text)).toBe(word));

test("a name has up to 200 bytes", () => {
  const { names, insideWord } = namesEnding("+".repeat(300));
  expect([names[0].length, names.length, insideWord]).toEqual([200, 200, []]);
});

test.each([
  [0xe01, 0xedf, 0xdc6, 0xf00],
  [0x1000, 0x1099, 0xf8c, 0x10a0],
  [0x1780, 0x17e9, 0x1770, 0x1810],
  [0x3005, 0x9fff, 0x2e2f, 0xa000],
  [0xf900, 0xfad9, 0xd7fb, 0xfb00],
  [0xff66, 0xff9f, 0xff5a, 0xffa0],
  [0x20000, 0x3134a, 0x1fbf9, 0x1e943],
])("a word starts after the letters %i and %i, and not after their neighbours", (...codes) => {
  const starts = codes.map((code) => wordEnding(`${String.fromCodePoint(code)}a`) === "a");
  expect(starts).toEqual([true, true, false, false]);
});

test.each([
  ["f(", ");", 1],
  ["f([", "])", 2],
  ["f()", ")", 0],
  ['"a"(', ')"', 1],
  ["(", " )", 0],
])("after the name %s, of %j, Micro has closed %i", (name, after, count) => {
  expect(source("library/trigger").closersOf(name, after)).toBe(count);
});
