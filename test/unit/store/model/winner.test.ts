import { expect, test } from "vitest";
import { source } from "../../../support/lua";

test.each([
  ["<<<<<<< a\n=======\n>>>>>>> b", true],
  ["x\n<<<<<<< a\n1\n=======\n2\n>>>>>>> b\ny", true],
  [" <<<<<<< a\n=======\n>>>>>>> b", false],
  ["<<<<<<< a\n>>>>>>> b", false],
  ["<<<<<<< a\n=======", false],
  ["=======\n<<<<<<< a\n>>>>>>> b", false],
  ["<<<<<<< a\n>>>>>>> b\n=======", false],
])("whether %j has git's markers", (text, expected) => {
  expect(source("store/model/winner").hasConflict(text, "")).toBe(expected);
});
