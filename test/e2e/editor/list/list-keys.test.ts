// What keys and commands do in the list, and what it leaves behind.
import { expect } from "vitest";
import { terminalPaste, KEY, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";

const MANY = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`n${index + 10}`, `text ${index + 10}`]));

const click = (row: number, column = 5) => `\x1b[<0;${column};${row + 1}M\x1b[<0;${column};${row + 1}m`;
const wheelDown = (row: number) => `\x1b[<65;5;${row + 1}M`;

function rowOf(micro: Editor, text: string): number {
  return micro.terminal.lines().findIndex((line) => line.includes(text));
}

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
  await micro.expectScreen("▌n29");
  micro.type(KEY.pageUp);
  await micro.expectScreen("▌n20");
  micro.type(KEY.pageDown.repeat(9), KEY.enter);
  await micro.expectBuffer("a text 59‸ c");
  await micro.expectPanes(1);
});

test("the mouse moves", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.run("l>");
  await micro.expectScreen("n13");
  micro.type(click(rowOf(micro, "n13")));
  await micro.expectScreen("▌n13");
  micro.type(wheelDown(rowOf(micro, "n13")));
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

test.for([
  ["p>", "paste", /^Pasted "n11"/],
  ["e>", "edit", /^Editing "n11"/],
  ["r>", "remove", /^Removed "n11"/],
] as const)(
  "%s opens the list for its action, and inside it acts on the row",
  async ([command, verb, message], { micro, home }) => {
    await micro.open({ snippets: MANY });
    await micro.run(command);
    await micro.expectScreen(`Enter ${verb}`);
    micro.type(KEY.down, KEY.enter);
    expect(await micro.message()).toMatch(message);
    home.addSnippets({ n11: "again" });
    await micro.run("l> n11");
    expect(await micro.run(command)).toMatch(message);
  },
);

test("m> and u> act on the selected row", async ({ micro, home }) => {
  await micro.open({ stash: { "snippets/a.txt": "old", "editing/a.txt": "new" } });
  await micro.run("m>");
  micro.type(KEY.enter);
  await micro.expectScreen("New name: a");
  micro.type("b", KEY.enter);
  await micro.run("l>");
  expect(await micro.answer("m>", "New name: ab", `c${KEY.enter}`)).toBe('Renamed "ab" to "abc"');
  await micro.run("l>");
  await micro.run("u>");
  await micro.expectScreen(/versions> .*\n▌.* old/);
  expect(await micro.run("r>")).toBe("Error: This row is a version: Enter restores it");
  await micro.run("u>");
  expect(home.copies("abc")).toEqual(["old", "old"]);
});

test("keys in another pane are Micro's, and Enter refuses if that pane is gone", async ({ micro }) => {
  await micro.open({ snippets: MANY });
  await micro.run("vsplit");
  await micro.run("l>");
  micro.type(KEY.nextPane.repeat(3), "ab", KEY.backspace, KEY.enter, KEY.tab, KEY.up);
  await micro.expectBuffer("a‸\n\t");
  await micro.evaluate("pane:ForceQuit()");
  await micro.expectScreen(/^.*stash> .*\n.*▌n10[^]*n18/);
  micro.type(click(rowOf(micro, "n11"), 45));
  await micro.expectScreen("▌n11");
  micro.type(KEY.enter);
  expect(await micro.message()).toBe("Error: The list's pane is gone: open the list again");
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
  expect(await micro.hooks()).toEqual([]);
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
