import fc from "fast-check";
import { expect, test } from "vitest";
import { source } from "../support/lua";

const { readTyped, endingsOf, quoted } = source("command-line");

const names = fc.string({ unit: fc.constantFrom(..."aé \"'\\$`"), minLength: 1, maxLength: 8 });
const nameIn = (line: string) => readTyped(line, "").name;

test("a quoted name reads as itself", () => {
  fc.assert(
    fc.property(names, (name) => {
      expect(nameIn(`p> ${quoted(name)}`)).toBe(name);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("whatever is typed, its ending gives the name and closes every quote", () => {
  fc.assert(
    fc.property(names, names, (keys, rest) => {
      const line = `p> ${keys}`;
      const typed = readTyped(line, "");
      fc.pre(typed !== undefined);
      const [ending] = endingsOf([typed.name + rest], typed);
      expect(readTyped(line + ending, "")).toEqual({ name: typed.name + rest, closing: "", betweenWords: false });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a quote that Micro has closed is not closed again", () => {
  expect(endingsOf(["it's"], readTyped('p> "i', '"'))).toEqual(["t's"]);
});

test.each([
  ["p>\ta \t b", "a b", "a b", ""],
  ["p> a ", "a ", "a ", '""'],
  ["p> 'a\\", "a\\", "a\\b", "b'"],
  ['p> "a\\b\\$', "a\\b$", "a\\b$c", 'c"'],
])("%j reads as %j, and is completed to %j by %j", (line, name, whole, ending) => {
  const typed = readTyped(line, "");
  expect([typed.name, endingsOf([whole], typed)]).toEqual([name, [ending]]);
});
