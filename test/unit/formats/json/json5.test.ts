import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { source } from "../../../support/lua";

test.each<[string, unknown]>([
  ['{"ft:go": {tabsize: 7, $a_1: true,},}', { "ft:go": { tabsize: 7, $a_1: true } }],
  [`{'ft:go': ['a"b', 'it\\'s', "it's", "\\"\\\\", '\\n\\u00e4']}`, { "ft:go": ['a"b', "it's", "it's", '"\\', "\nä"] }],
  ["[+4, -2, 0x10, .5, 7., null, false]", [4, -2, 16, 0.5, 7, null, false]],
  ["// it's\n{/* \"a */ a /**/ : 'x//y/*'} // end", { a: "x//y/*" }],
  ["['a\\\nb']", ["ab"]],
  ["{nan: 1, e1: 2} /* open", { nan: 1, e1: 2 }],
])("the JSON5 %j is read as %j", (text, value) => {
  const errors = [];
  expect(parse(source("formats/json/json5").fromJson5(text), errors, { allowTrailingComma: true })).toEqual(value);
  expect(errors).toEqual([]);
});
