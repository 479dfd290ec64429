import { expect, test } from "vitest";
import { source } from "../../../support/lua";

const { readVsCode, readManifest } = source("formats/vscode/vscode");
const { isForFile } = source("formats/vscode/glob");

const pause = () => undefined;
const read = (json: unknown, maxTokens?: number) => readVsCode(JSON.stringify(json), pause, maxTokens);
const many = (count: number) => Array.from({ length: count }, (_, index) => `x${index}`);

test.each<[string, (extra: number) => object]>([
  ["it has over 100 prefixes or scopes", (extra) => ({ prefix: many(100 + extra) })],
  ["it has over 100 prefixes or scopes", (extra) => ({ scope: many(100 + extra).join() })],
  ["it has a prefix over 200 bytes", (extra) => ({ prefix: ["a", "x".repeat(200 + extra)] })],
  ["it has over 100 globs", (extra) => ({ include: many(50), exclude: many(50 + extra) })],
  ["it has a glob over 200 bytes", (extra) => ({ include: "x".repeat(200 + extra) })],
  ["it has a glob over 200 bytes", (extra) => ({ exclude: "x".repeat(200 + extra) })],
])("an entry is read at limit %#, and past it skipped: %s", (reason, fields) => {
  const [within, past] = [0, 1].map((extra) => read({ a: { body: "b", ...fields(extra) } }));
  expect([within.entries.length, within.skipped, past.entries]).toEqual([1, [], []]);
  expect(past.skipped).toMatchObject([{ location: ' "a"', reason }]);
  expect(past.skipped[0].names.length).toBeLessThanOrEqual(100);
});

test.each([
  [
    { prefix: 1, description: 2, scope: 3, include: 4 },
    { prefixes: [], description: "" },
  ],
  [
    { prefix: [" a ", ""], scope: " , " },
    { prefixes: ["a"], description: "" },
  ],
  [
    { description: ["a", "b"], scope: ["c, go", "d"] },
    { prefixes: [], description: "a b", scope: ["c", "go", "d"] },
  ],
  [
    { description: "é".repeat(501), exclude: ["", "a"] },
    { prefixes: [], description: "é".repeat(500), exclude: ["a"] },
  ],
  [{ description: "x".repeat(1001) }, { prefixes: [], description: "x".repeat(1000) }],
])("the fields of entry %# are read as far as they make sense", (fields, entry) => {
  expect(read({ a: { body: "b", ...fields } }).entries).toEqual([
    { location: ' "a"', line: 1, title: "a", body: "b", ...entry },
  ]);
});

test("entries may stand in a group, even under the title body, and others say why they are skipped", () => {
  const { entries, skipped } = read({
    $schema: "s",
    g: { body: { body: "1" } },
    a: { prefix: ["p", "q"] },
    b: { body: {} },
  });
  expect(entries).toMatchObject([{ title: "body", body: "1" }]);
  expect(skipped.slice(0, 2)).toEqual([
    { location: ' "$schema"', reason: "it has no body", names: ["$schema"] },
    { location: ' "a"', reason: "it has no body", names: ["p"] },
  ]);
  expect(read({ a: { prefix: "p" } }).skipped).toHaveLength(1);
  expect(read({ a: { other: "p" }, b: 1 }).skipped).toEqual([]);
});

test.each([
  [{ a: { body: "b" } }, 6],
  [{ a: { prefix: "b" } }, 10],
  [{ a: { body: "b", prefix: ["p", "q"] } }, 15],
  [{ a: { body: "b", scope: "c,d" } }, 9],
  [{ a: { body: "b", include: "c", exclude: "d".repeat(11) } }, 29],
  [{ a: { body: "\n\n" } }, 8],
])("%j needs a limit of %i tokens", (json, tokens) => {
  expect([tokens, tokens - 1].map((limit) => read(json, limit).failure)).toEqual([undefined, "too many values"]);
});

test.each([
  [{ name: "a" }, false, []],
  [{ engines: { node: "1" } }, false, []],
  [{ name: "vscode" }, false, []],
  [{ engines: { vscode: "1" } }, true, []],
  [
    {
      contributes: {
        snippets: [
          { path: "a", language: ["b"] },
          { path: 1, language: 2 },
        ],
      },
    },
    true,
    [
      { path: "a", languages: ["b"] },
      { path: "", languages: [] },
    ],
  ],
])("the package.json %j", (json, isExtension, contributions) => {
  expect(readManifest(JSON.stringify(json), pause)).toEqual({ isExtension, contributions });
});

test.each([
  ["[^a]", "b", "a"],
  ["[]a]", "]", "b"],
  ["[ab", "[ab", "a"],
  ["a,b}", "a,b}", "a"],
  ["{a,{b,c}d},e", "cd,e", "c,e"],
  ["a?c", "abc", "ac"],
  ["/a/**b", "/a/xb", "/a/x/b"],
  ["/a**", "/ab", "/a/b"],
  ["/{a/**,b}", "/a/x/y", "/b/x"],
  ["/a/**/b", "/a/b", "/a/xb"],
  [" A.* ", "/x/a.GO", "/a.b/c"],
])("the glob %j fits %s and not %s", (glob, fitting, other) => {
  const matches = (regex: string, text: string) => new RegExp(regex.replace("(?s)", ""), "s").test(text);
  expect([fitting, other].map((path) => isForFile({ include: [glob] }, path, matches))).toEqual([true, false]);
});
