// Micro crashes if a cursor goes during a key, and can leave one beyond the text.
import { expect } from "vitest";
import { click, KEY } from "../../../support/editor";
import { paste } from "../../../support/filling";
import { test } from "../../../support/fixtures";

const { tab } = KEY;
const bindings = { Tab: "lua:stash.expand|Autocomplete|IndentSelection|InsertTab" };

test.for([{}, bindings])("with the bindings %j, an added cursor goes at the next Tab", async (bindings, { micro }) => {
  await paste(micro, "${1:a} ${2:b} a", { bindings });
  micro.type(KEY.cursorAtMatch, tab);
  await micro.expectBuffer("a [b] a");
});

test("a cursor that is added in the list does no harm", async ({ micro }) => {
  await micro.open({ snippets: { a: "1", ab: "2", ac: "3" } });
  await micro.run("l>");
  const y = await micro.rowOf("stash>");
  micro.type(click(3, y + 2, true), KEY.cursorAtMatch, KEY.cursorBelow, "ac", KEY.enter);
  await micro.expectBuffer("3‸");
});

test("a cursor beyond its line counts as at its end", async ({ micro }) => {
  await micro.open({ text: "x", snippets: { x: "X" }, bindings });
  await micro.evaluate("pane.Cursor.X = 40");
  micro.type(tab);
  await micro.expectBuffer("X‸");
});

test("500 cursors fill in a template", async ({ micro }) => {
  await paste(micro, "${1:a}=$1$2", { text: "‸\n".repeat(500) });
  micro.type("xy", tab, "!");
  await micro.expectBuffer("xy=xy!‸\n".repeat(500));
  expect(await micro.message()).toMatch(/2 of 2/);
});
