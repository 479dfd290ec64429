// What keys do in the list, and what it leaves behind.
import { expect } from "vitest";
import { click, terminalPaste, KEY, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { MANY } from "./snippets";

const wheelDown = (row: number) => `\x1b[<65;5;${row + 1}M`;

function layout(micro: Editor): Promise<unknown> {
  return micro.evaluate(`
    local all, panes = { pane:ID() }, micro.CurTab().Panes
    for index = 1, #panes do
      local view = panes[index]:GetView()
      all[index + 1] = { view.X, view.Y, view.Width, view.Height, view.StartLine.Line }
    end
    return all`);
}

test("arrows and page keys move, and Enter pastes over the selection that was there", async ({ micro }) => {
  await micro.open({ text: "a [b] c", snippets: MANY });
  await micro.run("l>");
  micro.type(KEY.up, KEY.down, KEY.down, KEY.up);
  await micro.expectScreen("▌n11");
  micro.type(KEY.pageDown, KEY.pageDown);
  await micro.expectScreen("▌n25");
  micro.type(KEY.pageUp);
  await micro.expectScreen("▌n18");
  micro.type(KEY.pageDown.repeat(9), KEY.enter);
  await micro.expectBuffer("a text 59‸ c");
  await micro.expectPanes(1);
});

test.for([KEY.comment, `${KEY.command}comment${KEY.enter}`])(
  "commenting by %j leaves the list alone",
  async (keys, { micro }) => {
    await micro.open({ snippets: MANY });
    await micro.run("l> n4");
    micro.type(keys, keys, keys);
    await micro.settle();
    await micro.expectScreen(/^ stash> n4 +\d/m);
  },
);

test("the mouse moves", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.run("l>");
  micro.type(click(4, await micro.rowOf("n13")));
  await micro.expectScreen("▌n13");
  micro.type(wheelDown(await micro.rowOf("n13")));
  await micro.expectScreen("▌n16");
  micro.type("n4", KEY.enter);
  await micro.expectBuffer("text 40‸");
});

test.for(["Esc", "Ctrl-Q"])(
  "%s leaves panes, sizes, scrolling, cursors and focus as they were",
  async (key, { micro }) => {
    const text = `${"line\n".repeat(60)}[a] [b]${"\nline".repeat(60)}`;
    await micro.open({ text, snippets: MANY, rows: 40 });
    await micro.run("vsplit");
    await micro.run("hsplit");
    await micro.evaluate("pane:ResizePane(9) micro.CurTab().Panes[1]:ResizePane(50)");
    micro.type(KEY.nextPane);
    const before = await layout(micro);
    await micro.run("l>");
    if (key === "Esc") await micro.escape();
    else micro.type(KEY.quit);
    await micro.expectPanes(3);
    expect(await layout(micro)).toEqual(before);
    await micro.expectBuffer(text);
  },
);

test("dragged panes above each other keep their sizes", async ({ micro }) => {
  await micro.open({ snippets: MANY, rows: 40 });
  await micro.run("hsplit");
  await micro.evaluate("pane:ResizePane(9)");
  const before = await layout(micro);
  await micro.run("l>");
  micro.type(KEY.quit);
  expect(await layout(micro)).toEqual(before);
});

test("keys in another pane are Micro's, and Enter refuses if that pane is gone", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.run("vsplit");
  await micro.run("l>");
  micro.type(KEY.nextPane.repeat(3), "ab", KEY.backspace, KEY.enter, KEY.tab, KEY.up);
  await micro.expectBuffer("a‸\n\t");
  await micro.evaluate("pane:ForceQuit()");
  await micro.expectScreen(/^.*stash> .*\n.*▌n10[^]*n18/);
  micro.type(click(44, await micro.rowOf("n11")));
  await micro.expectScreen("▌n11");
  micro.type(KEY.enter);
  expect(await micro.message()).toBe("Error: The list was for a pane that is closed: open it again");
  await micro.expectPanes(1);
});

test("the list outlives neither of its panes", async ({ micro }) => {
  await micro.open({ text: "mine", snippets: MANY });
  await micro.run("l>");
  await micro.run("quit");
  await micro.expectPanes(1);
  micro.type("x");
  await micro.expectBuffer("x‸mine");
});

test("a terminal that is too low gets a refusal", async ({ micro }) => {
  await micro.open({ snippets: MANY, rows: 5 });
  expect(await micro.run("l>")).toContain("Error: No room for the list");
});

test("no hook is left once the list has closed", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.run("l>");
  expect(await micro.hooks()).toContain("preRune");
  micro.type(KEY.enter);
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
});

test("pasted text goes into the query, from the terminal and from Ctrl-V", async ({ micro }) => {
  await micro.open({ text: "[key]", snippets: { "api key": "K", api: "A" } });
  micro.type(KEY.copy);
  await micro.run("l>");
  micro.type(terminalPaste("api "));
  await micro.expectScreen(/stash> api +2 of 2/);
  micro.type(KEY.paste, KEY.enter);
  await micro.expectBuffer("K‸");
});

test("a command that follows Esc at once does not find its pane gone", async ({ micro }) => {
  await micro.open({ snippets: { a: "A" }, bindings: { F5: "Escape,Deselect" } });
  for (let round = 0; round < 10; round++) micro.type(KEY.command, "l>", KEY.enter, KEY.f5);
  expect(await micro.run("p> a")).toBe('Pasted "a"');
  await micro.expectBuffer("A‸");
});

test.for([
  [8, 1, 3],
  [14, 2, 4],
  [24, 7, 7],
])("with %i lines, %i stay with the document and %i rows show", async ([rows, document, shown], { micro }) => {
  const snippets = Object.fromEntries(
    Array.from({ length: 20 }, (_, n) => [`n${n}`, "#!template Snippet for the long way round\nx"]),
  );
  await micro.open({ rows, columns: 45, snippets });
  await micro.run("l>");
  await micro.expectScreen("▌n0   Snippet for the long way round");
  await micro.terminal.until(() => {
    const lines = micro.terminal.lines();
    expect(lines.findIndex((line) => line.includes("(1,1)"))).toBe(document);
    expect(lines.filter((line) => /^.n\d+ +Snippet/.test(line))).toHaveLength(shown);
    expect(lines.includes(" n0  1 line  1 B")).toBe(rows > 8);
  });
});

test("a second cursor or a selection in the list does not double a key", async ({ micro }) => {
  await micro.open({ text: "[b]", snippets: { aba: "1", abb: "2", abc: "3" } });
  micro.type(KEY.copy);
  await micro.run("l>");
  const row = await micro.rowOf("▌aba");
  // The list removes a second cursor between two keys, but a quick key comes first.
  await micro.evaluate("holdWork()");
  for (const [keys, shown] of [
    ["a", /stash> a +3 of 3/],
    [KEY.paste, /stash> ab +3 of 3/],
    [KEY.selectLeft + "c", /stash> abc +1 of 3/],
    [KEY.backspace, /stash> ab +3 of 3\n▌aba/],
    [KEY.down, "▌abb"],
  ] as const) {
    micro.type(click(3, row, true), keys);
    await micro.evaluate("runHeldWork()");
    await micro.expectScreen(shown);
  }
  await micro.evaluate("runHeldWork()");
  expect(await micro.buffer()).toMatch(/^ stash> ab‸ [^‸[]*$/);
});

test("a file that is opened in the list's pane stays, and the preview closes", async ({ micro }) => {
  await micro.open({ text: "text", snippets: { a: "1" } });
  await micro.run("l>");
  await micro.evaluate('pane:OpenBuffer(buffer.NewBuffer("other", ""))');
  micro.type("x");
  await micro.expectBuffer("x‸other");
  await micro.expectPanes(2);
});
