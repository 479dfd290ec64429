import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { hintFor } = source("search/hint");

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
  expect(hintFor(typo, { short: [], full: ["a", "greater", "greet", "voilà", "日本語"] })).toBe(hint),
);

test.each([
  ["fro", "go/for"],
  ["class", "python/class"],
  ["pyton/class", "python/class"],
])("in a Go file, the hint for %s is %s", (typo, hint) => {
  const names = { short: [{ prefix: "go/", names: ["for"] }], full: ["c/for", "go/for", "python/class"] };
  expect(hintFor(typo, names)).toBe(hint);
});
