import { expect, test } from "vitest";
import { source } from "../../../support/lua";
import { expansionOf } from "../../../support/template";

const WIDE = "B-\u{1E942}";

test.each([
  ["700 wide ranges", `[${WIDE.repeat(700)}]`, "i", true],
  ["a flag in the regex", `(?si:[${WIDE.repeat(30)}])`, "", true],
  ["ranges that are written as numbers", `[${"B-\\x{1E942}".repeat(30)}]`, "i", true],
  ["wide ranges where case counts", `[${WIDE.repeat(700)}]`, "", false],
  ["one wide range", `[${WIDE}]`, "i", false],
  ["many narrow ranges", `[${"à-ÿ".repeat(700)}]`, "i", false],
])("a transform with %s is refused before it is compiled: %#", (_, regex, options, isRefused) => {
  const { failure } = expansionOf(`\${X/${regex}/y/${options}}`, { X: "x" });
  expect(failure).toBe(isRefused ? "transform too slow" : undefined);
});

const { regexSize, foldedCodePoints } = source("template/text/regex-size");

test.each([
  ["a\\([^]a\\](]", 3],
  ["a(bc)", 4],
  ["(a(b", 4],
  ["a)b", 2],
  ["a{5}", 7],
  ["a{2,5}", 7],
  ["a{5,}", 7],
  ["a{x", 3],
  ["b(a){10}", 24],
])("the size of %s is %i", (regex, size) => expect(regexSize(regex)).toBe(size));

test.each([
  ["[a-z]", false, 0],
  ["[a-z0-\\x{100}]-", true, 0x7a + 0x100],
  ["(?i)[a-\\x{10FFFF}]", false, 0x1e943],
])("the code points that Go folds for %s", (regex, ignoresCase, count) => {
  expect(foldedCodePoints(regex, ignoresCase)).toBe(count);
});

test.each<[string, (extra: number) => [string, string], object]>([
  ["a regex", (extra) => ["a".repeat(5000 + extra), ""], {}],
  ["a regex with its repeats", (extra) => [`${"a{998}".repeat(5)}${"a".repeat(extra)}`, ""], {}],
  ["a regex times its text", (extra) => ["a".repeat(5000), "b".repeat(10_000 + extra)], { seconds: 1 }],
])("%s may be as large as the limit", (_, sizes, limits) => {
  const failures = [0, 1]
    .map(sizes)
    .map(([regex, X]) => expansionOf(`\${X/${regex}/y/}`, { X }, undefined, limits).failure);
  expect(failures).toEqual([undefined, "transform too slow"]);
});
