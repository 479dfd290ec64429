import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { source } from "../../support/lua";

const { nameSearch } = source("search/rank");
const { textSearch } = source("search/text-search");
const { closest } = source("search/hint");
const { namesEnding } = source("search/trigger");

function ranked(query: string, names: string[]): string[] {
  return nameSearch(names, "go")
    .search(query)
    .map((index: number) => names[index]);
}

describe("ranking", () => {
  test.each([
    ["exact beats prefix, even in the filetype's folder", "go", "go", "go/a"],
    ["prefix beats a word's start", "log", "logarithm table", "a log"],
    ["a word's start beats the inside of a word", "log", "write the log", "blog"],
    ["initials beat scattered letters", "ak", "api key header", "alike"],
    ["a run of letters beats scattered ones", "log", "a long catalogue", "along"],
    ["a folder ends a word", "err", "rust/error type", "berry"],
    ["words in their order beat the others", "api key", "api key header", "key api"],
    ["ties go to the filetype's folder", "for", "go/for range", "c/for"],
    ["and then to the shorter name", "for", "z/for", "a/for each"],
  ])("%s", (_, query, better, worse) => {
    expect(ranked(query, [worse, better])).toEqual([better, worse]);
    expect(ranked(query, [better, worse])).toEqual([better, worse]);
  });

  test.each([
    ["key api", "api key", true],
    ["éж", "ÉЖ", true],
    ["É", "é", false],
    ["Api", "Api key", true],
    ["ba", "ab", false],
    ["aa", "a", false],
    ["é", "Ã©", false],
    [".*", "abc", false],
    ["%a[", "100%a[x]", true],
    ["  ", "a", true],
  ])("%j matches %j: %s", (query, name, matches) => expect(ranked(query, [name])).toHaveLength(Number(matches)));

  test("typing and deleting give what a fresh search gives", () => {
    const texts = fc.string({ unit: fc.constantFrom(..."abAé /-"), maxLength: 6 });
    fc.assert(
      fc.property(fc.array(texts, { minLength: 10 }), texts, (names, query) => {
        const searches = [
          () => nameSearch(names, "a").search,
          () => textSearch(names.length, (index: number) => names[index]),
        ];
        const steps = Array.from(query, (_, end) => query.slice(0, end + 1));
        for (const start of searches) {
          const search = start();
          for (const step of [...steps, ...steps.toReversed(), "b"]) expect(search(step)).toEqual(start()(step));
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test.each([
  ["gret", "greet"],
  ["greeet", "greet"],
  ["rgeet", "greet"],
  ["grt", "greet"],
  ["voila", "voilà"],
  ["日語", "日本語"],
  ["greets", "greet"],
  ["g", undefined],
  ["great big", undefined],
])("the hint for %s is %s", (typo, hint) =>
  expect(closest(typo, ["a", "greater", "greet", "voilà", "日本語"])).toBe(hint),
);

test.each([
  ["\tpr", ["pr"]],
  ["x ul+", ["ul+", "+"]],
  ["ás", ["ás"]],
  ["f(a.b", ["f(a.b", "(a.b", "a.b", ".b", "b"]],
  ["pr ", []],
])("%j could end the names %j", (text, names) => expect(namesEnding(text)).toEqual(names));
