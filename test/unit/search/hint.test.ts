import fc from "fast-check";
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

/** The fewest characters that are wrong, missing, extra or swapped with their neighbour. */
function typos(a: string[], b: string[]): number {
  if (a.length === 0 || b.length === 0) return a.length + b.length;
  if (a[0] === b[0]) return typos(a.slice(1), b.slice(1));
  const swapped = a[0] === b[1] && a[1] === b[0] ? [typos(a.slice(2), b.slice(2))] : [];
  return 1 + Math.min(typos(a.slice(1), b), typos(a, b.slice(1)), typos(a.slice(1), b.slice(1)), ...swapped);
}

test("the hint is the first name with the fewest typos, if those are at most two and not the whole name", () => {
  const names = fc.string({ unit: fc.constantFrom(..."abcéè🙂"), minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(names, fc.array(names, { maxLength: 6 }), (typed, full) => {
      const inOrder = full.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      const [expected] = [1, 2]
        .filter((count) => count < [...typed].length)
        .flatMap((count) => inOrder.filter((name) => typos([...typed], [...name]) === count));
      expect(hintFor(typed, { short: [], full })).toBe(expected);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ["the same name in scope", ["go/abcd", "abcx"], "go/abcd"],
  ["one typo at the top level", ["go/abcx", "abcy"], "abcy"],
  ["one typo in the nearer folder", ["go/abcx", "c/abca", "z/abcd"], "go/abcx"],
  ["the same name elsewhere", ["go/abxy", "z/abcd", "y/abcd"], "y/abcd"],
  ["two typos in the nearer folder", ["go/abxy", "c/abaa", "abaa"], "go/abxy"],
])("of rival hints for abcd, %s wins", (_, full, hint) => {
  const short = ["go/", "c/"].map((prefix) => ({
    prefix,
    names: full.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length)),
  }));
  expect(hintFor("abcd", { short, full })).toBe(hint);
});
