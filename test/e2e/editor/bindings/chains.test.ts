// What the code that runs a bindable function does for every row of the table, and that one key does one thing.
import fs from "node:fs";
import { expect } from "vitest";
import { inProject, PLUGIN_FILES } from "../../../../scripts/project";
import { clipsIn } from "../../../support/clips";
import { KEY } from "../../../support/editor";
import { paste } from "../../../support/filling";
import { test } from "../../../support/fixtures";
import { CONFIG } from "../../../support/home";

const main = fs.readFileSync(inProject("src/main.ts"), "utf8");
const bindable = /^const BINDABLE[^]*?^};/m.exec(main)?.[0] ?? "";
const ROWS = Array.from(bindable.matchAll(/^ {2}(\w+): \(pane\)/gm), ([, name]) => name);

const snippets = { x: "X", t: "#!template\n${1:a}${2:b}" };
const thrice = (line: string) => [line, line, line].join("\n");

/** For each row: what prepares the buffer, and each of its lines after the key, and after Enter if it opens a list. */
const EFFECTS: Record<string, { before?: string; opensList?: true; line: string }> = {
  expand: { line: "X‸" },
  tab: { line: "X‸" },
  pick: { opensList: true, line: "X‸" },
  nextStop: { before: `${KEY.command}p> t${KEY.enter}`, line: "xa[b]" },
  previousStop: { before: `${KEY.command}p> t${KEY.enter}${KEY.tab}`, line: "x[a]b" },
};

test.for(ROWS)("%s acts at three cursors, and ends its chain", async (row, { micro }) => {
  const { before = "", opensList, line } = EFFECTS[row];
  await micro.open({ text: thrice("x‸"), snippets, bindings: { F5: `lua:stash.${row}|DeleteLine|InsertTab` } });
  micro.type(before, KEY.f5);
  if (opensList) {
    await micro.terminal.until(async () => expect(await micro.buffer()).toContain("stash> x"));
    micro.type(KEY.enter);
  }
  await micro.expectBuffer(thrice(line));
});

test.for(ROWS)("inside the list, %s does nothing and passes the key on", async (row, { micro }) => {
  await micro.open({ text: thrice("‸"), snippets, bindings: { F5: `lua:stash.${row}|Backspace` } });
  await micro.run("l> xy");
  micro.type(KEY.f5);
  expect(await micro.message()).toBe("");
  micro.type(KEY.enter);
  await micro.expectBuffer(thrice("X‸"));
});

test.for([
  ["marm", "marmot marmot‸=marmot"],
  ["zz", "\tmarmot zz‸=zz"],
])("in a stop, a chain that ends in IndentLine does one thing after %s", async ([word, expected], { micro }) => {
  await paste(micro, "$1=$1", { text: "marmot ‸", bindings: { Tab: "Autocomplete|IndentSelection|IndentLine" } });
  micro.type(word, KEY.tab);
  await micro.expectBuffer(expected);
});

test("installed under two folder names, Stash acts once", async ({ micro, home }) => {
  for (const file of PLUGIN_FILES) home.write({ [file]: fs.readFileSync(inProject(file)) }, `${CONFIG}/plug/twice`);
  await paste(micro, "${1:a} ${2|b,c,d|} ${3:e} $1", { text: "one\ntwo\n‸" });
  micro.type("xy", KEY.tab, KEY.down);
  await micro.expectBuffer("one\ntwo\nxy [c] e xy");
  await micro.escape();
  micro.type(KEY.up, KEY.up, KEY.cutLine, KEY.cutLine);
  expect(await clipsIn(micro)).toEqual(["one\ntwo\n"]);
  await micro.run("l>");
  micro.type("t");
  await micro.expectScreen(/stash> t +1 of 1/);
});
