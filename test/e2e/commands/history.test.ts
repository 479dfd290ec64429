import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";

async function editTo(micro: Editor, name: string, text: string): Promise<void> {
  await micro.run(`e> ${name}`);
  micro.type(KEY.selectAll, text, KEY.save, KEY.quit);
  await micro.expectPanes(1);
}

function renaming(micro: Editor, name: string, newName: string): Promise<string> {
  return micro.answer(`m> ${name}`, `New name: ${name}`, KEY.backspace.repeat(name.length) + newName + KEY.enter);
}

test("r> removes both copies and the folders that it empties, and u> brings the snippet back", async ({
  micro,
  home,
}) => {
  await micro.open({ stash: { "snippets/a/b/x.txt": "old", "editing/a/b/x.txt": "new", "snippets/a/README": "" } });
  expect(await micro.run("r> a/b/x")).toBe('Removed "a/b/x": u> a/b/x brings it back');
  expect(["snippets/a", "editing"].map((folder) => fs.readdirSync(home.inStash(folder)))).toEqual([["README"], []]);
  expect(await micro.run("u> a/b/x")).toBe('Brought back "a/b/x"');
  expect(home.copies("a/b/x")).toEqual(["new", "new"]);
});

test.for(["r>", "u>", "m>"])("%s refuses an unknown name", async (command, { micro, home }) => {
  await micro.open();
  expect(await micro.run(`${command} x`)).toBe('Error: No snippet "x": l> lists them all');
  expect(fs.existsSync(home.inStash())).toBe(false);
});

test("r> closes the working copy's pane, unless that has unsaved changes", async ({ micro, home }) => {
  await micro.open({ text: "main", snippets: { x: "x" } });
  await micro.run("e> x");
  micro.type("y");
  expect(await micro.run("r> x")).toBe('Error: "x" has unsaved changes: save or close its pane first');
  expect(await renaming(micro, "x", "z")).toContain("unsaved changes");
  expect(home.copies("x")).toEqual(["x", "x"]);
  micro.type(KEY.save);
  await micro.run("r> x");
  await micro.expectPanes(1);
  await micro.expectBuffer("‸main");
});

test("r> closes a working copy in another tab, and never the editor", async ({ micro }) => {
  await micro.open({ snippets: { x: "x", y: "y" } });
  await micro.run("e> x");
  micro.type(KEY.nextPane, KEY.quit);
  await micro.run("tab");
  await micro.run("e> y");
  micro.type(KEY.nextPane, KEY.quit);
  await micro.run("r> x");
  await micro.expectBuffer("‸y");
  await micro.run("r> y");
  await micro.expectBuffer("‸");
  expect(await micro.evaluate("return #micro.Tabs().List")).toBe(1);
});

test("r> twice offers to erase the history", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "secret" } });
  await micro.run("r> x");
  expect(await micro.answer("r> x", /^\(y,n\) Erase/m, "n")).toBe('Kept the history of "x"');
  expect(Object.values(home.files())).toContain("secret");
  expect(await micro.answer("r> x", /^\(y,n\) Erase/m, "y")).toBe('Erased "x" for good');
  expect(home.files()).toEqual({ ".private/.gitignore": "*" });
});

test("with stash.history 0, removed text is nowhere", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "secret" } });
  await editTo(micro, "x", "second");
  await micro.run("p> x");
  await micro.run("set stash.history 0");
  expect(await micro.run("r> x")).toBe('Removed "x"');
  expect(home.files()).toEqual({ ".private/.gitignore": "*" });
});

test("u> lists the versions, newest first, and Enter restores one", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "first" } });
  expect(await micro.run("u> x")).toBe('Error: "x" has no versions yet: each edit leaves one');
  await editTo(micro, "x", "second");
  await editTo(micro, "x", "third");
  await micro.run("u> x");
  await micro.expectScreen(/^▌\d{4}-\d\d-\d\d \d\d:\d\d .* second\n .* first$/m);
  micro.type(KEY.down, KEY.enter);
  expect(await micro.message()).toMatch(/^Restored "x" from \d{4}-/);
  expect(home.copies("x")).toEqual(["first", "first"]);
  await micro.run("u> x");
  await micro.expectScreen(/^▌.* third$/m);
  await micro.escape();
  await micro.expectPanes(1);
});

test("a restore treats an open working copy as r> does", async ({ micro, home }) => {
  await micro.open({ stash: { "snippets/x.txt": "old", "editing/x.txt": "new" } });
  await micro.run("e> x");
  micro.type("!");
  await micro.run("u> x");
  micro.type(KEY.enter);
  expect(await micro.message()).toContain("unsaved changes");
  micro.type(KEY.save);
  await micro.run("u> x");
  micro.type(KEY.enter);
  await micro.expectPanes(1);
  expect(home.copies("x")).toEqual(["new", "new"]);
});

test("u> alone lists the removed snippets", async ({ micro, home }) => {
  await micro.open({ snippets: { a: "text a", b: "text b", c: "text c" } });
  await micro.run("r> a");
  await micro.run("r> c");
  await micro.run("u>");
  await micro.expectScreen(/2 of 2\n▌a .* text a\n c .* text c\n/);
  micro.type(KEY.down, KEY.enter);
  expect(await micro.message()).toBe('Brought back "c"');
  expect(home.copies("c")).toEqual(["text c", "text c"]);
});

test("m> moves both copies and the history, and never overwrites", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "first", taken: "t" } });
  await editTo(micro, "x", "second");
  await micro.run("e> x");
  expect(await renaming(micro, "x", "taken")).toBe('Error: "taken" exists: choose another name');
  expect(await renaming(micro, "x", "../y")).toMatch(/^Error: Bad name/);
  await micro.expectPanes(2);
  expect(await renaming(micro, "x", "go/it's")).toBe(`Renamed "x" to "go/it's"`);
  await micro.expectPanes(1);
  expect([...home.copies("x"), ...home.copies("go/it's")]).toEqual([undefined, undefined, "second", "second"]);
  await micro.run(`u> "go/it's"`);
  await micro.expectScreen(/^▌.* first$/m);
});

test("in the list of removed snippets, commands act on the row, and an unreadable text has its reason", async ({
  micro,
  home,
}) => {
  const stash = { ".private/snippets/a.txt/1-1": Buffer.from([0]), ".private/snippets/b.txt/1-1": "text" };
  await micro.open({ stash });
  await micro.run("u>");
  await micro.expectScreen(/▌a +it holds a NUL byte\n b .* text/);
  expect(await micro.answer("r>", "Erase for good", "y")).toBe('Erased "a" for good');
  await micro.expectScreen(/1 of 1\n▌b /);
  expect(await micro.run("s> c")).toMatch(/^Saved "c"/);
  expect(await micro.run("u>")).toBe('Brought back "b"');
  expect([...home.copies("b"), ...home.copies("c")]).toEqual(Array(4).fill("text"));
});

test("without a history, a sync says which copy won", async ({ micro }) => {
  await micro.open({ stash: { "snippets/x.txt": "a", "editing/x.txt": "b" }, settings: { "stash.history": 0 } });
  expect(await micro.run("p> x")).toBe('Pasted "x"; the working copy won');
});
