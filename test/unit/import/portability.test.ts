import { expect, test } from "vitest";
import { importFiles } from "../../support/importing";
import { source } from "../../support/lua";

const { failsOnWindows } = source("import/portability");

test.each([
  ["html/input:time", true],
  ["go/a?", true],
  ['a"b', true],
  ["tex/\\x", true],
  ["go/con", true],
  ["go/NUL.x", true],
  ["aux/a", true],
  ["com1", true],
  ["con ", true],
  ["a./b", true],
  ["go/const", false],
  ["go/con x", false],
  ["com10", false],
  ["go/a.", false],
  ["c++/#if", false],
])("Windows cannot have %j: %s", (name, fails) => expect(failsOnWindows(name)).toBe(fails));

function reportOn(...prefixes: string[]): string[] {
  const entries = prefixes.map((prefix, index) => [`entry ${index}`, { prefix, body: `body ${index}` }]);
  const report = importFiles({ "go.json": Object.fromEntries(entries) });
  return source("import/report")
    .textOfReport({ ...report, stash: undefined }, "from")
    .split("\n");
}

test("the top of the report counts the names that git cannot check out everywhere", () => {
  expect(reportOn("a:b", "con", "@d", "@D", "Ab", "ab", "AB", "fine").slice(3)).toEqual([
    "Git cannot check these out on every system:",
    "  Windows: 2 names, such as go/a:b",
    "  macOS: 2 groups of names that differ only in case, such as go/@d and go/@D",
    "  If you share the stash, take this back and put its full path into stash.sources instead",
  ]);
  expect(reportOn("fine")).toHaveLength(2);
});
