// How the list shares the screen, and gives it back.
import { expect } from "vitest";
import { KEY, terminalPaste, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";

const snippets = { a: "first", b: "second" };

/** Each pane's height, and then its place, width and first line. */
const layoutOf = (micro: Editor) =>
  micro.evaluate<number[][]>(`
    local all, panes = {}, micro.CurTab().Panes
    for index = 1, #panes do
      local view = panes[index]:GetView()
      all[index] = { view.Height, view.X, view.Y, view.Width, view.StartLine.Line }
    end
    return all`);

test("the document keeps a third of a tall terminal, and a low one has no preview or no list", async ({ micro }) => {
  const heights: Record<number, number[]> = {};
  for (const rows of [5, 6, 11, 12, 20, 21, 40]) {
    await micro.open({ snippets, rows });
    await micro.run("l>");
    heights[rows] = (await layoutOf(micro)).map(([height]) => height);
  }
  expect(heights).toEqual({
    5: [4],
    6: [2, 3],
    11: [2, 8],
    12: [2, 6, 3],
    20: [4, 9, 6],
    21: [7, 8, 5],
    40: [14, 15, 10],
  });
});

const FULL = " Enter paste · ↑↓ move · /text search inside · Esc close";
const WITH_COMMANDS = `${FULL} · Ctrl-E e> r> m> s>`;

test.for([
  [WITH_COMMANDS.length, WITH_COMMANDS],
  [WITH_COMMANDS.length - 1, FULL],
  [FULL.length, FULL],
  [FULL.length - 1, " Enter paste · ↑↓ · /text · Esc close"],
] as const)("in %i columns, the footer is the longest that fits", async ([columns, footer], { micro }) => {
  await micro.open({ snippets, columns });
  await micro.run("l>");
  await micro.expectScreen(`\n${footer}\n`);
});

test("splits in both directions get their sizes and scroll positions back, twice", async ({ micro }) => {
  const text = `${"line\n".repeat(99)}‸`;
  await micro.open({ snippets, text, rows: 50 });
  for (const command of ["vsplit file", "hsplit file"]) await micro.run(command);
  await micro.evaluate("micro.CurTab().Panes[2]:ResizePane(12) micro.CurTab().Panes[1]:ResizePane(25)");
  micro.type(KEY.pageDown, KEY.pageDown);
  const before = await layoutOf(micro);
  for (const command of ["l>", "l> a"]) {
    await micro.run(command);
    micro.type(KEY.quit);
    expect(await layoutOf(micro)).toEqual(before);
  }
});

test("a terminal's paste with line breaks of either kind is one line of the query", async ({ micro }) => {
  await micro.open({ snippets: { "one two": "x" } });
  await micro.run("l>");
  micro.type(terminalPaste("one\rtwo\r"));
  await micro.expectScreen(/stash> one two +1 of 1/);
});
