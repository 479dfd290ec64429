import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { namesEnding } = source("text/trigger");

test.each([
  ["\tpr", ["pr"]],
  ["x ul+", ["ul+", "+"]],
  ["ás", ["ás"]],
  ["f(a.b", ["f(a.b", "(a.b", "a.b", ".b", "b"]],
  ["pr ", []],
])("%j could end the names %j", (text, names) => expect(namesEnding(text)).toEqual(names));
