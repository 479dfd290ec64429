import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inProject } from "../../../scripts/project";
import { source } from "../../support/lua";

const { indentLikePaste, withoutLineIndentation } = source("text/smart-paste");

test.each([
  ["a\nb", "\t", 1, "a\n\tb"],
  ["  a\n    b", "  ", 2, "a\n    b"],
  ["a\nb", "\tx", 0, "a\nb"],
  ["\ta", "\t", 1, "a"],
])("%j pasted into %j at column %i", (text, line, column, expected) => {
  expect(indentLikePaste(text, { line, column })).toBe(expected);
});

test.each([
  ["\t", "    a", "a"],
  ["\t", "    a\n", "a\n\t"],
  ["", "    a", "    a"],
  ["\tx = ", "    a", "    a"],
  ["\t", "a\n\n\n\nb\n", "a\n\n\n\n\tb\n\t"],
  ["\t", "a\n \nb", "a\n\t \n\tb"],
  ["  ", "  a\n    b", "a\n    b"],
])("after %j, %j is pasted as %j", (line, text, pasted) => {
  expect(indentLikePaste(text, { line, column: line.length })).toBe(pasted);
});

test.each([
  ["  if a:", 2, "if a:\n    b", "if a:\n  b"],
  ["  x = f(", 6, "f(\n\n\n    a\n  )\n", "f(\n\n\n  a\n)\n"],
  ["  if a:", 2, "if a:\n    b\n c", "if a:\n    b\n c"],
  ["  if a:", 0, "  if a:\n    b", "  if a:\n    b"],
  ["  x = f(", 5, " f(\n  )", " f(\n  )"],
])("in %j from column %i, %j is saved as %j", (line, column, text, saved) => {
  expect(withoutLineIndentation(text, { line, column })).toBe(saved);
});

const depthOf = (line: string) => /^[ \t]*/.exec(line)![0];

test.each(["src/search/search.ts", "stash.lua", "test/support/probe.lua"])(
  "a block of %s keeps its shape, pasted over itself or at another depth",
  (file) => {
    const all = fs.readFileSync(inProject(file), "utf8").split("\n").slice(0, 2000);
    const blocks = fc.tuple(fc.nat(all.length - 1), fc.integer({ min: 1, max: 12 }), fc.boolean(), fc.boolean());
    const property = fc.property(blocks, ([first, length, isFromText, hasBreak]) => {
      const lines = all.slice(first, first + length);
      const depth = depthOf(lines[0]);
      fc.pre(lines[0] !== "" && depth !== " " && lines.every((line) => line === "" || line.startsWith(depth)));
      fc.pre(lines.at(-1) !== "");
      const spot = { line: lines[0], column: isFromText ? depth.length : 0 };
      const block = (lines.join("\n") + (hasBreak ? "\n" : "")).slice(spot.column);
      const saved = withoutLineIndentation(block, spot);
      expect(indentLikePaste(saved, spot, hasBreak)).toBe(block);
      const moved = lines.map((line) => line && `\t\t${line.slice(depth.length)}`).join("\n");
      expect(`\t\t${indentLikePaste(saved, { line: "\t\t", column: 2 })}`.trimEnd()).toBe(moved);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 300) });
  },
);
