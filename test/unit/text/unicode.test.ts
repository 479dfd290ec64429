// Stash's tables and arithmetic for Unicode, held to JavaScript's.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runLua, source } from "../../support/lua";

const utf8 = source("text/utf8");
const { cellsOf } = source("text/width");
const { visible, marksApart, mayLookAlike } = source("text/display");
const { withoutAccents } = source("text/accents");
const { characters } = source("text/position");

const codesFrom = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, n) => first + n);
const around = (...codes: number[]) => codes.flatMap((code) => [code - 1, code, code + 1]);
const pointOf = (code: number) => String.fromCodePoint(code);

test("a code point has JavaScript's bytes and surrogates, on both sides of each boundary", () => {
  const sample = fc.sample(fc.noBias(fc.integer({ min: 0x10000, max: 0x10ffff })), { seed: 1, numRuns: 50 });
  const edges = around(0x40, 0x80, 0x800, 0x1000, 0xd7fe, 0xe001, 0xfffe, 0x10000, 0x103ff, 0x40000, 0x10fffe);
  for (const code of [...edges, ...sample, ...sample.map((one) => one % 0xd800), ...sample.map((one) => one % 0x800)]) {
    const point = pointOf(code);
    const [high, low = 0] = point.split("").map((unit) => unit.charCodeAt(0));
    expect([utf8.encode(code), utf8.codeOf(point)]).toEqual([point, code]);
    expect([utf8.isSurrogate(high), utf8.fromSurrogates(high, low)]).toEqual(low ? [true, code] : [false, undefined]);
  }
});

test("two units are a pair only if JavaScript reads them as one", () => {
  const units = around(0xd800, 0xdc00, 0xe000);
  for (const high of units) {
    expect(utf8.isSurrogate(high)).toBe(/\p{Cs}/u.test(String.fromCharCode(high)));
    for (const low of units) {
      const code = String.fromCharCode(high, low).codePointAt(0);
      expect(utf8.fromSurrogates(high, low)).toBe(code === high ? undefined : code);
    }
  }
});

test("a text is split, and sliced, between whole code points", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."a\x7f\x80À¿é日🙂\u0301"), minLength: 1 });
  fc.assert(
    fc.property(texts, fc.nat(20), fc.nat(20), (text, start, length) => {
      const points = Array.from(text);
      const ends = points.map((_, index) => Buffer.byteLength(points.slice(0, index + 1).join("")));
      const inside = points.filter((_, index) => ends[index] > start && ends[index] <= start + length);
      expect(utf8.codePoints(text)).toEqual(points);
      expect(utf8.sliceAtCharacters(text, start, start + length)).toBe(inside.join(""));
      expect(characters(text)).toEqual(text.match(/.\p{M}*/gsu));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("an emoji takes two cells, and a symbol beside it one", () => {
  // The letters of flags and the enclosed ideographs are left out: the first are narrow, and the second all wide.
  const codes = [...codesFrom(0x2300, 0x2328), ...codesFrom(0x232b, 0x2bff), ...codesFrom(0x1f000, 0x1f1e5)];
  const points = [...codes, ...codesFrom(0x1f300, 0x1f9ff)].map(pointOf).filter((point) => /\P{Cn}/u.test(point));
  const newerThanTheTable = /[\u{1f6d8}]/u;
  const wrong = points.filter((point) => cellsOf(point) !== (/\p{Emoji_Presentation}/u.test(point) ? 2 : 1));
  expect(wrong.filter((point) => !newerThanTheTable.test(point))).toEqual([]);
});

test.each([
  ["Hangul's leading letters", 0x1100, 0x115f],
  ["angle brackets", 0x2329, 0x232a],
  ["radicals and ideographic punctuation", 0x2e80, 0x303e],
  ["kana and enclosed letters", 0x3041, 0x3247],
  ["the first extension of Han", 0x3250, 0x4dbf],
  ["Han and Yi", 0x4e00, 0xa4c6],
  ["more leading letters of Hangul", 0xa960, 0xa97c],
  ["Hangul", 0xac00, 0xd7a3],
  ["compatibility ideographs", 0xf900, 0xfad9],
  ["vertical forms", 0xfe10, 0xfe19],
  ["small forms", 0xfe30, 0xfe6b],
  ["full-width forms", 0xff01, 0xff60],
  ["full-width symbols", 0xffe0, 0xffe6],
  ["Tangut to Nushu", 0x16fe0, 0x1b2fb],
  ["the newest pictographs", 0x1fa70, 0x1faff],
  ["the ideographic planes", 0x20000, 0x3fffd],
])("%s are wide, and their neighbours are not", (_, first, last) => {
  expect([first - 1, first, last, last + 1].map((code) => cellsOf(pointOf(code)) === 2)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("controls, and what is invisible or turns the text, show as a mark", () => {
  const isHidden = /[\p{Cc}\u00ad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/u;
  for (const point of [...codesFrom(0, 0xb0), ...codesFrom(0x2008, 0x206b), ...around(0xfeff)].map(pointOf)) {
    const code = point.charCodeAt(0);
    const mark = code < 0x20 ? pointOf(0x2400 + code) : code === 0x7f ? "␡" : "�";
    expect(visible(`a${point}b`)).toBe(`a${isHidden.test(point) ? mark : point}b`);
  }
});

test("a Latin letter loses the accents that Unicode parts from it, in both spellings", () => {
  const letters = [...codesFrom(0xc0, 0x233), ...codesFrom(0x1e00, 0x1ef9)].map(pointOf);
  const accented = letters.filter((letter) => /^[A-Za-z]\p{M}+$/u.test(letter.normalize("NFD")) && letter !== "İ");
  const plain = accented.map((letter) => letter.normalize("NFD")[0]).join("");
  expect(withoutAccents(accented.join(""))).toBe(plain);
  expect(withoutAccents(accented.join("").normalize("NFD"))).toBe(plain);
  expect(withoutAccents("×ßæøa\u0300b\u036f\u0370ж")).toBe("×ßæoab\u0370ж");
});

test.each([
  ["é", "e\u0301", true],
  ["e\u0301", "é", true],
  ["é", "è", false],
  ["e", "e\u0301", false],
  ["e\u0301", "e", false],
  ["éa", "e\u0301", false],
])("whether %j and %j may look alike", (a, b, expected) => expect(mayLookAlike(a, b)).toBe(expected));

test("a combining mark is shown apart", () => expect(marksApart("ée\u0301")).toBe("ée◌\u0301"));

test("names are sorted by their letters, and then with small letters first", () => {
  const { sortIgnoringCase } = source("text/sort");
  const sorted = runLua(
    "local sort = ... return function(all) sort(all, function() end) return all end",
    sortIgnoringCase,
  );
  const key = (name: string) => `${name.toLowerCase()}\x01${name === name.toLowerCase() ? "" : name}`;
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ unit: fc.constantFrom(..."aAbB /"), maxLength: 3 })), (names) => {
      expect(sorted(names)).toEqual(names.toSorted((a, b) => (key(a) < key(b) ? -1 : 1)));
    }),
    { seed: 1 },
  );
});
