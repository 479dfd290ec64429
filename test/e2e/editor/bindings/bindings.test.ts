import { expect } from "vitest";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";

const bindings = {
  Tab: "lua:stash.expand|Autocomplete|IndentSelection|InsertTab",
  F5: "lua:stash.nextStop|CursorRight",
  F6: "lua:stash.previousStop|CursorLeft",
};
const snippets = {
  pr: "print",
  "ul+": "list",
  s: "S",
  "(a": "paren",
  foobar: "a snippet",
  "+": "plus",
  "go/é": "E",
  t: "#!template\n<$1$TM_SELECTED_TEXT>$2.",
};

test.for([
  ["\tpr‸", "\tprint‸"],
  ["ul+‸", "list‸"],
  ["§ pr‸", "§ print‸"],
  ["f(pr‸)", "f(print‸)"],
  ["é‸", "E‸"],
  ["pr‸ pr‸\npr‸", "print‸ print‸\nprint‸"],
  ["t‸ t‸", "<‸>. <‸>."],
  ["(a‸)", "paren‸"],
  ["ás‸", "ás\t‸"],
  ["pr ‸", "pr \t‸"],
  ["pr‸\ns‸", "pr\t‸\ns\t‸"],
  ["[pr]", "\t[pr]"],
  ["prize pri‸", "prize prize‸"],
])("Tab, bound to expand, turns %j into %j", async ([text, expected], { micro }) => {
  await micro.open({ text, snippets, bindings, file: "a.go" });
  micro.type(KEY.tab);
  await micro.expectBuffer(expected);
});

test("one Undo gives the name back", async ({ micro }) => {
  await micro.open({ snippets, bindings });
  micro.type("pr", KEY.tab, KEY.undo);
  expect(await micro.buffer()).toBe("pr‸");
});

test("while filling in, expand leaves Tab to the template", async ({ micro }) => {
  await micro.open({ snippets, bindings });
  micro.type("t", KEY.tab, "pr", KEY.tab);
  await micro.expectBuffer("<pr>‸.");
});

test("nextStop and previousStop move, and otherwise pass the key on", async ({ micro }) => {
  await micro.open({ snippets, bindings });
  micro.type("t", KEY.tab, "ab", KEY.f5);
  await micro.expectBuffer("<ab>‸.");
  micro.type(KEY.f6);
  await micro.expectBuffer("<[ab]>.");
  micro.type(KEY.f5, KEY.f5, KEY.f6, KEY.f6, KEY.f5);
  await micro.expectBuffer("<ab>‸.");
});

test("Tab still cycles through completions, even past one that is a snippet's name", async ({ micro }) => {
  await micro.open({ text: "foobar foobaz\n‸", snippets, bindings });
  micro.type("foo", KEY.tab, KEY.tab);
  await micro.expectBuffer("foobar foobaz\nfoobaz‸");
});
