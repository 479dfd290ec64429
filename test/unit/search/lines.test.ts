import fc from "fast-check";
import { expect, test } from "vitest";
import { finderOn, searchFor } from "../../support/library";
import { source } from "../../support/lua";

const { moveBy } = source("search/selection");
const { linesOf, previewOf } = source("search/lines");
const { widthOf } = source("text/display");

function finderOf(texts: Record<string, string>, query = "", read: number[] = []) {
  const values = Object.values(texts);
  const show = (index: number) => {
    read.push(index);
    const template = source("template/text/header").readTemplate(values[index]);
    return { text: template?.body ?? values[index], description: template?.description };
  };
  return finderOn({ load: source("search/items").plainRows(Object.keys(texts)), read: show }, query);
}

const textOf = (line: { text: string }[]) => line.map((span) => span.text).join("");
const rowsOf = (finder, width = 70, height = 5): string[] => linesOf(finder, width, height).slice(1).map(textOf);

test.each([
  ["a\nb", "2 lines  3 B  a…"],
  ["a\n", "1 line  2 B  a"],
  ["é", "1 line  2 B  é"],
  ["", "0 lines  0 B"],
  ["\n\n  late\n", "3 lines  9 B  late"],
  ["a\tb", "1 line  3 B  a␉b"],
  ["#!template what for\nbody", "1 line  4 B  what for"],
  ["#!template\nbody", "1 line  4 B  body"],
])("the row of %j", (text, row) => expect(rowsOf(finderOf({ x: text }))[0].trimEnd()).toBe(`▌x  ${row}`));

test("every line is exactly as wide as the pane", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."ab é日🙂\t\n", "e\u0301"), maxLength: 70, size: "max" });
  fc.assert(
    fc.property(
      fc.dictionary(texts, texts, { minKeys: 1, maxKeys: 4 }),
      fc.integer({ min: 30, max: 120 }),
      fc.constantFrom("", "a", "/a"),
      (all, width, query) => {
        const lines = linesOf(finderOf({ ...all, a: "a" }, query), width, 6);
        expect(lines.map((line) => widthOf(textOf(line)))).toEqual(lines.map(() => width));
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test("only the rows in view are read, and the view follows the selection", () => {
  const read: number[] = [];
  const finder = finderOf(Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`n${n}`, "text"])), "", read);
  moveBy(finder, 100);
  expect(rowsOf(finder, 60, 4).map((row) => row.slice(0, 5))).toEqual([" n98 ", " n99 ", "▌n100"]);
  expect(read).toEqual([98, 99, 100]);
});

test.each([
  ["éh", "Élan/http", ["É", "h"]],
  ["senor", "é/señor x", ["señor"]],
  ["creme", "cre\u0300me x", ["cre\u0300me"]],
  ["/after e", "x", ["after"]],
  ["key", "monkey key", ["key"]],
  ["/NEEDLE", "x", ["NEEDLE"]],
  ["/needle", "x", ["NEEDLE"]],
])("what %s matched in %s is set off", (query, name, matched) => {
  const [, line] = linesOf(finderOf({ [name]: "first\n\té NEEDLE after" }, query), 60, 5);
  expect(line.filter(({ style }) => style === "selected match").map(({ text }) => text)).toEqual(matched);
});

test("the preview shows what fits, around a match", () => {
  const text = Array.from({ length: 50 }, (_, n) => `\tline ${n}\x07`).join("\n");
  expect(previewOf(finderOf({ x: text }), 40, 2).text).toBe("\tline 0␇\n\tline 1␇");
  expect(previewOf(finderOf({ x: text }, "/line 30"), 40, 3).text).toBe("\tline 29␇\n\tline 30␇\n\tline 31␇");
});

test.each([
  [80, "1 line  29 B  …horization: Bearer <token>"],
  [31, "…tion: Bearer…"],
])("in %i columns, a matching line shows its match", (width, shown) => {
  const finder = finderOf({ "api key header": "Authorization: Bearer <token>" }, "/bearer");
  expect(rowsOf(finder, width)[0].trimEnd()).toBe(`▌api key header  ${shown}`);
});

test("a match shows in the name and in the description", () => {
  const [, line] = linesOf(finderOf({ forr: "#!template a range loop\nx" }, "for loop"), 60, 5);
  expect(line.filter(({ style }) => style === "selected match").map(({ text }) => text)).toEqual(["for", "loop"]);
});

test.each([
  ["senor", ["senor", "Señora", "señor b"]],
  ["señor", ["Señora", "señor b"]],
  ["creme", ["lodz"]],
  ["/file tar", ["phrase", "words"]],
  ["/lodz", ["lodz"]],
  ["/łódz", []],
])("%s finds %j", (query, names) => {
  const finder = finderOf({
    senor: "1",
    Señora: "2",
    "señor b": "3",
    words: "tar -xzf file",
    half: "tar",
    phrase: "a file tar",
    lodz: "#!template Crème\nŁódź",
  });
  expect(searchFor(finder, query).toSorted()).toEqual(names.toSorted());
  expect(searchFor(finder, query)[0]).toBe(names[0]);
});

test("the columns line up, and the counts move to the preview's title below 70 cells", () => {
  const rows = { a: { text: "x", mark: "new" }, long: { text: "y\n".repeat(10) }, bad: { failure: "too large" } };
  const load = source("search/items").plainRows(Object.keys(rows));
  const finder = finderOn({ load, read: (index: number) => Object.values(rows)[index] });
  const screenOf = (width: number) =>
    [...linesOf(finder, width, 5).map(textOf), source("search/lines").titleLine(finder, "a", width)].map((line) =>
      line.trimEnd(),
    );
  expect(screenOf(70)).toEqual([
    ` stash> ${"3 of 3".padStart(61)}`,
    "▌a      1 line    1 B  new  x",
    " long  10 lines  20 B       y…",
    " bad   larger than 16 MiB",
    " a",
  ]);
  expect(screenOf(69).slice(1)).toEqual([
    "▌a     new  x",
    " long       y…",
    " bad   larger than 16 MiB",
    " a  1 line  1 B",
  ]);
  expect([searchFor(finder, "ba"), rowsOf(finder)[0].trimEnd()]).toEqual([["bad"], "▌bad  larger than 16 MiB"]);
  expect(searchFor(finder, "/y")).toEqual(["long"]);
});

test("a long name, a long query and a long text each get their share of a narrow list", () => {
  const finder = finderOf({ ["n".repeat(40)]: "t".repeat(40) }, "n".repeat(30));
  expect(linesOf(finder, 30, 5).map(textOf)).toEqual([
    ` stash> …${"n".repeat(12)}  1 of 1 `,
    `▌${"n".repeat(16)}…  ${"t".repeat(9)}…`,
  ]);
});

test("a list whose rows cannot be loaded says why", () => {
  expect(rowsOf(finderOn({ load: () => ({ failure: "too large" }) }))).toEqual([" larger than 16 MiB"]);
});

test("a preview scrolls only to a match that is out of view, and takes its underlines along", () => {
  const text = "a\nb\nc\nd\ne";
  const range = (from: number, to: number) => ({ from: { X: 1, Y: from }, to: { X: 1, Y: to } });
  const preview = () => ({ text, underlined: [range(0, 0), range(0, 2), range(2, 3)] });
  const items = { load: source("search/items").plainRows(["x"]), read: () => ({ text, preview }) };
  expect(previewOf(finderOn(items, "/c"), 9, 3).text).toBe("a\nb\nc");
  expect(previewOf(finderOn(items, "/d"), 9, 3)).toEqual({
    text: "c\nd\ne",
    underlined: [{ from: { X: 0, Y: 0 }, to: { X: 1, Y: 0 } }, range(0, 1)],
  });
});
