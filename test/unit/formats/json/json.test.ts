import fc from "fast-check";
import { parse, type ParseError } from "jsonc-parser";
import { expect, test } from "vitest";
import { source } from "../../../support/lua";

const { readJson } = source("formats/json/json");

function plain(json) {
  if (typeof json !== "object") return json === 0 ? 0 : json;
  if (json.kind === "null") return null;
  const items = json.items.map(plain);
  return json.kind === "list" ? items : Object.fromEntries(json.keys.map((key, index) => [key, items[index]]));
}

const read = (text: string) => readJson(text, () => undefined);
const placed = ({ line, column, detail }) => `${line}:${column}: ${detail}`;

const gap = fc.constantFrom("", "", " ", "\n\t", '// é "\n', "/* * / */");
const escapes = ["\\n", "\\t", "\\/", '\\"', "\\\\", "\\b", "\\u00e4", "\\uD83D\\ude42"];
const string = fc
  .string({ unit: fc.constantFrom("a", "é", "🙂", "//", "/*", ",", ...escapes) })
  .map((text) => `"${text}"`);
const number = fc.stringMatching(/^-?(0|[1-9]\d{0,4})(\.\d{1,3})?([eE][+-]?\d)?$/);
const spaced = (part: fc.Arbitrary<string>) => fc.tuple(gap, part, gap).map((parts) => parts.join(""));
const between = (open: string, item: fc.Arbitrary<string>, close: string) =>
  fc
    .tuple(fc.array(item, { maxLength: 4 }), fc.boolean(), gap)
    .map(([items, hasComma, end]) => open + items.join(",") + (hasComma && items.length > 0 ? "," : "") + end + close);
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: spaced(
    fc.oneof(
      { maxDepth: 3 },
      fc.oneof(string, number, fc.constantFrom("true", "false", "null")),
      between("[", tie("value"), "]"),
      between(
        "{",
        fc.tuple(spaced(string), tie("value")).map((pair) => pair.join(":")),
        "}",
      ),
    ),
  ),
}));

function expectAgreement(text: string): boolean {
  const errors: ParseError[] = [];
  const expected = parse(text, errors, { allowTrailingComma: true });
  const { value, syntaxError } = read(text);
  // Half a surrogate pair has no UTF-8.
  const wellFormed = JSON.stringify([expected], (_, item) =>
    item === Infinity || item === -Infinity ? `${item}` : item,
  );
  if (!/\\ud[89a-f]|Infinity/.test(wellFormed)) expect([plain(value) ?? null]).toEqual(JSON.parse(wellFormed));
  // A raw tab in a string is accepted on purpose, and tested below. A text without any value is just empty.
  const isForgiven = ({ offset, length }) =>
    offset >= text.length || /^".*\t/.test(text.slice(offset, offset + length));
  if (errors.length === 0) expect(syntaxError).toBeUndefined();
  if (errors.length === 0 || isForgiven(errors[0])) return true;
  const line = text.slice(0, errors[0].offset).split("\n").length;
  expect(placed(syntaxError)).toMatch(new RegExp(`^${line}:\\d+: \\w`));
  return false;
}

test("valid input has the value that jsonc-parser gives it", () => {
  fc.assert(fc.property(value, expectAgreement), { seed: 1, numRuns: 400 });
});

test("damaged input has the value that jsonc-parser gives it, and a syntax error on the same line", () => {
  let refused = 0;
  const damage = fc.constantFrom("", ...'{}[]":,\\/*-.e0x\t\n');
  fc.assert(
    fc.property(value, fc.nat(), fc.nat(3), damage, (text, place, removed, inserted) => {
      const points = Array.from(text);
      points.splice(place % (points.length + 1), removed, inserted);
      if (!expectAgreement(points.join(""))) refused++;
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(300);
});

test("a snippet file that is damaged by one character has the value that jsonc-parser gives it", () => {
  const entry = { prefix: ["a", "b"], body: ['say("${1:é}")', "\t\\$0"], description: "one", n: -1.5 };
  const file = `// Mine.\n${JSON.stringify({ First: entry, Second: entry }, null, 2)}`;
  fc.assert(
    fc.property(
      fc.nat(file.length),
      fc.nat(1),
      fc.constantFrom("", ...'{}[]":,\\/*$u\n'),
      (place, removed, inserted) => {
        expectAgreement(file.slice(0, place) + inserted + file.slice(place + removed));
      },
    ),
    { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 400) },
  );
});

test("a raw tab in a string is a tab", () => expect(plain(read('["a\tb"]').value)).toEqual(["a\tb"]));

test("a file that is nothing but lists is refused before it fills the memory", () => {
  expect(read(`[${"[],".repeat(20_000)}]`).detail).toBe("too many lists and objects for a snippet file");
});

test.each([
  ["]", "1:1: expected a value"],
  ['{\n    "é": 1 "b": 2}', "2:12: expected a comma or }"],
  ['{"é": 1\n "b": 2}', "2:2: expected a comma or }"],
  ['{"é" 1}', "1:6: expected :"],
  ["{a: 1}", "1:2: expected a name in double quotes, or }"],
  ['["a\\x"]', "1:4: an unknown escape: write a backslash as \\\\"],
  ['["a\n"]', "1:4: a string is not closed"],
  ["[] /* open", "1:4: a comment is never closed"],
  ["[".repeat(5000), "1:65: nested over 64 deep"],
])("error %# has its position", (text, error) => expect(placed(read(text).syntaxError ?? read(text))).toBe(error));

test("a control character in a string is an error at its place, in any string", () => {
  expect(placed(read('["a", "b\x01"]').syntaxError)).toMatch(/^1:9: a control character/);
  expect(read('["\t", "b"]').syntaxError).toBeUndefined();
});
