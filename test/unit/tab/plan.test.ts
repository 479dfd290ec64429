import { expect, test } from "vitest";
import { source } from "../../support/lua";
import { MemoryBuffer } from "../../support/memory-buffer";

const { planTab } = source("tab/plan");

function found(name: string, leads: string[], { isOwn = false, text = "…", canComplete = false, ...flags } = {}) {
  return { name, leads, isOwn: () => isOwn, text: () => text, canComplete: () => canComplete, ...flags };
}

test.each([
  ["has just had its expansion undone", "", "time", { wasUndone: true, isOwn: true }, "pass"],
  ["is the user's own", "a.", "l", { isOwn: true }, "expand"],
  ["is only for JSX", "", "option", { isOnlyForJsx: true }, "pass"],
  ["follows a dot", "console.", "log", {}, "pass"],
  ["follows an arrow", "p->", "é", {}, "pass"],
  ["follows two colons", "Vec::", "new", {}, "pass"],
  ["follows a dot, and its text starts with it", "list.", "ea", { text: "each" }, "complete first"],
  ["follows a dot, but starts with no letter", "a.", "_x", {}, "complete first"],
  ["is one letter", "\t", "é", {}, "complete first"],
  ["has more than indentation before it", "f(", "co", {}, "complete first"],
  ["is one sign", "", "!", {}, "expand"],
  ["is any other", " \t", "for", {}, "expand"],
])("a name that %s", (_, lead, name, facts, kind) => {
  for (const leads of [[lead], ["", lead]]) {
    expect(planTab("tab", undefined, { name: () => found(name, leads, facts) }).kind).toBe(kind);
    expect(planTab("expand", undefined, { name: () => found(name, leads, facts) }).kind).toBe("expand");
  }
});

test.each([
  ["tab", {}, "complete name"],
  ["tab", { canComplete: () => true }, "pass"],
  ["tab", { wasUndone: true }, "pass"],
  ["expand", {}, "pass"],
])("%s after the start of a name, with %j", (key, facts, kind) => {
  const begun = () => ({ word: "fo", names: ["for"], canComplete: () => false, ...facts });
  expect(planTab(key, undefined, { name: () => undefined, begun }).kind).toBe(kind);
});

const TRY = "try:\n\t${1:pass}\nexcept $2:";
const DEF = "def f():\n\t${1:pass}";
const NAMES = { for: {}, pass: { text: "pass" }, p: { canComplete: true }, a: {} };

function planIn(buffer: MemoryBuffer, key = "tab"): string {
  const lines = buffer.cursors.map(([, to]) => buffer.text.slice(0, to).split("\n").at(-1)!);
  const name = /\w*$/.exec(lines[0])![0];
  const leads = lines.map((line) => line.slice(0, -name.length));
  const before = [buffer.marked, buffer.fields()];
  const find = () => (name in NAMES && key !== "plain" ? found(name, leads, NAMES[name]) : undefined);
  const begun = () => (name === "fo" ? { word: name, names: ["for"], canComplete: () => false } : undefined);
  const { kind, endsFilling } = planTab(key, buffer.session!.view(), { name: find, begun });
  expect([buffer.marked, buffer.fields()]).toEqual(before);
  return endsFilling ? `end, ${kind}` : kind;
}

function afterTyping(body: string, typed: string | undefined, text = "‸"): MemoryBuffer {
  const buffer = new MemoryBuffer(text);
  buffer.paste(body);
  if (typed === undefined) buffer.cursors = buffer.cursors.map(([, end]) => [end, end]);
  else buffer.type(typed);
  buffer.send({ kind: "idle" });
  return buffer;
}

test.each([
  ["a later line that is as deep as the text above", TRY, "if x:\n\t", "indent"],
  ["one that is less deep, below a blank line", TRY, "if x:\n\n", "indent"],
  ["one with spaces that are as deep", TRY, "if x:\n    ", "indent"],
  ["one that is deeper already", TRY, "if x:\n\t\t", "move"],
  ["the stop's blank first line", "a\n$1 $2", "", "move"],
  ["a name alone on its line", TRY, "for", "expand"],
  ["a name alone on a later line", DEF, "x = 1\n\tfor", "expand"],
  ["a name whose snippet is only that name", TRY, "pass", "move"],
  ["a letter that Micro can complete", TRY, "p", "move"],
  ["one that it cannot", TRY, "a", "expand"],
  ["a word that is no name", TRY, "other", "move"],
  ["a name after other text", "def $1():\n\t$2", "for", "move"],
  ["a name before other text", "$1 := $2", "for", "move"],
  ["a name that begins before the stop", "f$1\n$2", "or", "move"],
  ["a default that is a name", "${1:for}\n$2", undefined, "move"],
  ["a later line where the template ends", DEF, "count = 1\n\treturn co", "end, pass"],
  ["the same, after a name", DEF, "x\n\ty = for", "end, complete first"],
  ["the same, after the start of a name", DEF, "x\n\tfo", "end, complete name"],
  ["the start of a name, where the template goes on", TRY, "x\n\tfo", "move"],
  ["the same, deeper than the text above", DEF, "if x:\n\t\t", "end, pass"],
  ["the first line where the template ends", DEF, "return co", "move"],
  ["a later line, with more of the template after it", `${DEF}\n`, "a\n\treturn co", "move"],
  ["a later line, with an end that is selected", "$1${0:end}", "a\nreturn co", "move"],
])("Tab on %s", (_, body, typed, plan) => {
  expect(["‸", "‸\n‸"].map((text) => planIn(afterTyping(body, typed, text)))).toEqual([plan, plan]);
});

test.each([
  ["back", "if x:\n\t\t", "indent"],
  ["back", "if x:\n", "indent"],
  ["back", "if x:\n\ty", "move"],
  ["back", "", "move"],
  ["plain", "for", "move"],
  ["expand", "for", "pass"],
])("the key %s after %j in a stop", (key, typed, plan) => expect(planIn(afterTyping(TRY, typed), key)).toBe(plan));

test.each([
  ["some lines of the stop", [7, 12], "indent"],
  ["all of it", [6, 12], "move"],
  ["part of one line", [10, 12], "move"],
  ["more than the stop", [2, 12], "move"],
])("with a selection of %s", (_, span, plan) => {
  const buffer = afterTyping(TRY, "ab\n\tcd");
  buffer.cursors = [span as never];
  expect([planIn(buffer), planIn(buffer, "back")]).toEqual([plan, plan]);
});

test("outside the template, every key ends filling in", () => {
  const buffer = afterTyping(TRY, "x", "for\n‸");
  buffer.cursors = [[3, 3]];
  expect(["tab", "expand", "plain"].map((key) => planIn(buffer, key))).toEqual([
    "end, expand",
    "end, expand",
    "end, pass",
  ]);
});

test("a row must fit at every cursor", () => {
  expect(planIn(afterTyping("$1\n$2", "for", "‸\nx = ‸"))).toBe("move");
});
