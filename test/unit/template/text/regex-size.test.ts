import { expect, test } from "vitest";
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
