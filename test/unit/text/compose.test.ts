import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { composed } = source("text/compose");
const { parseQuery, matchesInName } = source("search/match");

const range = (first: number, last: number, step = 1) =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => String.fromCodePoint(first + index * step));

test.each([
  ["Latin", [...range(0xc0, 0x24f), ...range(0x1e00, 0x1eff)]],
  ["Greek", range(0x386, 0x3ce)],
  ["Cyrillic", range(0x400, 0x4ff)],
  ["Arabic", range(0x620, 0x6d3)],
  ["Korean", range(0xac00, 0xd7a3, 19).concat("힣")],
  ["Japanese", range(0x3041, 0x30ff)],
])("%s is composed as Unicode says", (_, letters) => {
  const text = letters.join(" ").normalize();
  expect(composed(text.normalize("NFD")).split(" ")).toEqual(text.split(" "));
  expect(composed(text)).toBe(text);
});

test.each(["\u0301a", "q\u0301", "\u1161\u11a8", "각\u11a8", "あ\u3099"])("%j has nothing to join", (text) => {
  expect(composed(text)).toBe(text);
});

test.each([
  ["café", "un café noir", "café"],
  ["noir", "un café noir", "noir"],
  ["글 x", "한글 x", "글x"],
  ["ぎ", "がぎぐ", "ぎ"],
  ["か", "がぎぐ", ""],
  ["й", "мой", "й"],
])("in either form, the query %s marks in %s the letters %j", (query, name, marked) => {
  for (const [queryForm, nameForm] of [
    ["NFC", "NFD"],
    ["NFD", "NFC"],
    ["NFD", "NFD"],
  ]) {
    const points = [...name.normalize(nameForm)];
    const matches = matchesInName(parseQuery(query.normalize(queryForm)), points.join(""), "");
    expect(
      points
        .filter((_, index) => matches[index])
        .join("")
        .normalize(),
    ).toBe(marked);
  }
});
