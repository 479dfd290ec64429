// The qualities of a match, held to regular expressions that say the same.
import fc from "fast-check";
import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { parseQuery, subjectOf, qualityOf, findWordStart, matchesInName } = source("search/match");

/** After and at punctuation, at a capital after a small letter or digit, and at the last capital of a run. */
const WORD_START = /^|(?<=[^\w]|_)|(?=[^\w]|_)|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z\d])/y;
const startsWord = (name: string, at: number) => Object.assign(WORD_START, { lastIndex: at }).test(name);
const EDGES = "az09AZ/:@[`{";

test("words start at punctuation and capitals", () => {
  const query = parseQuery("a");
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...EDGES), minLength: 1, maxLength: 6 }), (name) => {
      const positions = Array.from(name, (_, at) => at);
      const found = positions.filter(
        (at) => findWordStart(subjectOf(query, name), name[at].toLowerCase(), at + 1) === at + 1,
      );
      expect(found).toEqual(positions.filter((at) => startsWord(name, at)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a word's quality is the best way in which it matches", () => {
  const names = fc.string({ unit: fc.constantFrom(..."abB-"), minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(names, fc.string({ unit: fc.constantFrom(..."ab"), minLength: 1, maxLength: 3 }), (name, word) => {
      const lowered = name.toLowerCase();
      const starts = Array.from(name, (_, at) => at).filter((at) => startsWord(name, at));
      const inOrder = (text: string) => new RegExp([...word].join(".*")).test(text);
      const ways = [
        lowered === word,
        lowered.startsWith(word),
        starts.some((at) => lowered.startsWith(word, at)),
        inOrder(starts.map((at) => lowered[at]).join("")),
        lowered.includes(word),
        false,
        inOrder(lowered),
      ];
      const query = parseQuery(word);
      expect(qualityOf(subjectOf(query, name), query.words[0], 1) ?? -1).toBe(ways.indexOf(true));
    }),
    { seed: 1, numRuns: 600 },
  );
});

test.each([
  ["ж", "аЖ", 3],
  ["б", "аБ", 3],
  ["б", "аб", undefined],
  ["б", "АБв", undefined],
  ["ⱥ", "aȺ", undefined],
])("%s starts a word of %s at byte %s", (word, name, position) => {
  expect(findWordStart(subjectOf(parseQuery(word), name), word, 1)).toBe(position);
});

test.each([
  ["go", "go/ego", "....^^"],
  ["go/e", "go/ego", "^^^^.."],
  ["go", "go/gxo", "^^...."],
  ["ab", "go/xa-a-b", "......^.^"],
  ["ab", "go/xaxab", "......^^"],
  ["ab", "go/xaxxb", "....^..^"],
])("%s is shown in %s at %s", (query, name, marks) => {
  const matched: boolean[] = matchesInName(parseQuery(query), name, "go/");
  expect(matched.map((isMatched) => (isMatched ? "^" : ".")).join("")).toBe(marks);
});
