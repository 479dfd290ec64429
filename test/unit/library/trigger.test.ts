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
