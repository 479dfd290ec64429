import { expect, test } from "vitest";
import { MemoryBuffer } from "../../../support/memory-buffer";

const TRY = "try:\n\t${1:pass}\nexcept $2:";
const DEF = "def f():\n\t${1:pass}";

/** What Tab does after typing in the first stop, for a key that would paste any word but `other`. */
function tabAfter(body: string, typed: string | undefined, text = "‸"): string {
  const buffer = new MemoryBuffer(text);
  buffer.paste(body);
  if (typed === undefined) buffer.cursors = buffer.cursors.map(([, end]) => [end, end]);
  else buffer.type(typed);
  let isAsked = false;
  const wouldPaste = () => (isAsked = !typed?.endsWith("other"));
  const { kind, takesKey } = buffer.send({ kind: "tab", wouldPaste })!;
  if (takesKey) return "move";
  return kind === "end" ? "leave" : isAsked ? "expand" : "indent";
}

test.each([
  ["a later line that is as deep as the text above", TRY, "if x:\n\t", "indent"],
  ["one that is less deep, below a blank line", TRY, "if x:\n\n", "indent"],
  ["one with spaces that are as deep", TRY, "if x:\n    ", "indent"],
  ["one that is deeper already", TRY, "if x:\n\t\t", "move"],
  ["the stop's blank first line", "a\n$1 $2", "", "move"],
  ["a name alone on its line", TRY, "for", "expand"],
  ["a name alone on a later line", DEF, "x = 1\n\tfor", "expand"],
  ["a word that is no name", TRY, "other", "move"],
  ["a name after other text", "def $1():\n\t$2", "for", "move"],
  ["a name before other text", "$1 := $2", "for", "move"],
  ["a name that begins before the stop", "f$1\n$2", "or", "move"],
  ["a default that is a name", TRY, undefined, "move"],
  ["a later line where the template ends", DEF, "count = 1\n\treturn co", "leave"],
  ["the same, deeper than the text above", DEF, "if x:\n\t\t", "leave"],
  ["the first line where the template ends", DEF, "return co", "move"],
  ["a later line, with more of the template after it", `${DEF}\n`, "a\n\treturn co", "move"],
  ["a later line, with an end that is selected", "$1${0:end}", "a\nreturn co", "move"],
])("on %s", (_, body, typed, action) => {
  expect([tabAfter(body, typed), tabAfter(body, typed, "‸\n‸")]).toEqual([action, action]);
});

test("a row must fit at every cursor", () => {
  expect(tabAfter("$1\n$2", "for", "‸\nx = ‸")).toBe("move");
});
