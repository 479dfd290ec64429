import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { CONFIG } from "../../../support/home";

test("saving writes only the working copy, adds nothing, and the next paste has the edit", async ({ micro, home }) => {
  await micro.open({ text: "a‸b", snippets: { x: "x" } });
  expect(await micro.run("e> x")).toBe('Editing "x": Ctrl-S saves, Ctrl-Q closes, t> makes a stop');
  micro.type(KEY.end, "y", KEY.save, KEY.quit);
  await micro.expectPanes(1);
  expect(home.copies("x")).toEqual(["x", "xy"]);
  await micro.run("p> x");
  await micro.expectBuffer("axy‸b");
  expect(home.copies("x")).toEqual(["xy", "xy"]);
});

test("saved edits survive a second e>, which focuses the pane if it is open", async ({ micro }) => {
  await micro.open({ snippets: { x: "x" } });
  await micro.run("e> x");
  micro.type("1", KEY.save, KEY.quit);
  await micro.run("e> x");
  await micro.expectBuffer("‸1x");
  micro.type("2", KEY.nextPane);
  await micro.run("e> x");
  await micro.expectBuffer("2‸1x");
  await micro.expectPanes(2);
});

test("a new name is free until it holds text", async ({ micro, home }) => {
  await micro.open({ text: "line" });
  await micro.run("e> go/new");
  expect(home.copies("go/new")).toEqual([undefined, ""]);
  micro.type("text", KEY.save, KEY.quit);
  await micro.run("p> go/new");
  expect(home.copies("go/new")).toEqual(["text", "text"]);

  await micro.run("e> other");
  micro.type(KEY.nextPane);
  expect(await micro.run("s> other")).toMatch(/^Saved/);
  micro.type(KEY.nextPane);
  await micro.expectBuffer("‸textline");
});

test("the user's options neither change the text nor leave it elsewhere", async ({ micro, home }) => {
  const settings = { rmtrailingws: true, saveundo: true, savecursor: true, encoding: "windows-1252" };
  await micro.open({ snippets: { x: "pässw0rd " }, settings });
  await micro.run("e> x");
  await micro.run("set eofnewline true");
  await micro.run("set backup true");
  micro.type("a pässw0rd ");
  await micro.run("save");
  expect(await micro.evaluate("return pane.Buf.Settings.backup")).toBe(false);
  micro.type(KEY.quit);
  await micro.expectPanes(1);
  expect(home.copies("x")[1]).toBe("a pässw0rd pässw0rd ");
  const elsewhere = Object.entries(home.files(".config")).filter(([, text]) => text.includes("ssw0rd"));
  expect(elsewhere).toEqual([]);
});

test("unsaved changes are never pasted, and never reloaded", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "old" } });
  await micro.run("e> x");
  micro.type("unsaved ", KEY.nextPane);
  await micro.settle();
  home.write({ "snippets/x.txt": "pulled" }, home.inStash());
  await micro.run("p> x");
  await micro.expectBuffer("pulled‸");
  micro.type(KEY.nextPane);
  await micro.expectBuffer("unsaved ‸old");
});

test("an open working copy without changes follows a sync", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "old" } });
  await micro.run("e> x");
  micro.type(KEY.nextPane);
  await micro.settle();
  home.write({ "snippets/x.txt": "pulled" }, home.inStash());
  await micro.run("p> x");
  micro.type(KEY.nextPane);
  await micro.expectBuffer("‸pulled");
  micro.type(KEY.quit);
  await micro.expectPanes(1);
});

test.for([
  ["go/for", "for {}", "go"],
  ["deploy.sh", "ls", "shell"],
  ["notes/script", "#!/usr/bin/env python3\n", "python"],
  ["plain", "words", "unknown"],
])("%s is highlighted as its language", async ([name, text, filetype], { micro }) => {
  await micro.open({ snippets: { [name]: text } });
  await micro.run(`e> ${name}`);
  expect(await micro.evaluate("return pane.Buf:FileType()")).toBe(filetype);
});

test("a name is no cursor position", async ({ micro, home }) => {
  await micro.open({ snippets: { "a:1": "x" }, settings: { parsecursor: true } });
  await micro.run("e> a:1");
  micro.type("y", KEY.save);
  await micro.expectBuffer("y‸x");
  expect(home.copies("a:1")).toEqual(["x", "yx"]);
});

test("h> opens the manual, with the command table on its first screen", async ({ micro }) => {
  await micro.open();
  await micro.run("h>");
  await micro.expectPanes(2);
  for (const command of ["s> NAME", "p> NAME", "e> NAME", "r> NAME", "l>", "h>"]) await micro.expectScreen(command);
});

test.for([
  ["templates", "# Stash: templates"],
  ["Template", "# Stash: templates"],
  ["import", "# Stash: import"],
  ["nothing", "# Stash: press Ctrl-E"],
])("h> %s opens its page", async ([topic, heading], { micro }) => {
  await micro.open();
  await micro.run(`h> ${topic}`);
  await micro.expectScreen(heading);
});

const coloursAt = (micro: Editor, line: number) =>
  micro.evaluate<number>(`local count = 0 for _ in pane.Buf:Match(${line})() do count = count + 1 end return count`);

test("a large working copy is highlighted in the background", async ({ micro }) => {
  await micro.open({ snippets: { "go/big": "return 1\n".repeat(2000) }, settings: { syntax: true } });
  await micro.run("e> go/big");
  await micro.terminal.until(async () => expect(await coloursAt(micro, 1999)).toBeGreaterThan(2));
});

test.for([
  'filetype: mine\ndetect:\n  filename: "$."\nrules:\n- statement: "b"\n',
  'filetype: mine\nrules:\n- statement: "b"\ndetect:\n  filename: "$."\n',
  'detect:\n  filename: "$."\nrules:\n- statement: "b"\nfiletype: mine',
])("a template has the colours of the user's syntax file %#", async (syntax, { micro, home }) => {
  home.write({ "syntax/other-name.yaml": syntax }, CONFIG);
  await micro.open({ snippets: { "mine/t": "#!template\nabc" }, settings: { syntax: true } });
  await micro.run("e> mine/t");
  expect([await micro.evaluate("return pane.Buf:FileType()"), await coloursAt(micro, 1)]).toEqual(["mine-template", 3]);
});

test("a template's working copy opens without Micro's comment plugin or its settings file", async ({ micro, home }) => {
  await micro.open({ snippets: { "go/t": "#!template\nx" } });
  fs.rmSync(home.path(CONFIG, "settings.json"));
  await micro.evaluate("_G.comment, _G.ftoptions = nil, nil");
  expect(await micro.run("e> go/t")).toBe('Editing "go/t": Ctrl-S saves, Ctrl-Q closes, t> makes a stop');
});

test("replaceall in a working copy may match nothing, or make it a template", async ({ micro }) => {
  await micro.open({ snippets: { "go/t": "#!x\nx\n" } });
  await micro.run("e> go/t");
  expect(await micro.run("replaceall nowhere y")).toBe("Nothing matched nowhere");
  await micro.run("replaceall x template");
  expect(await micro.evaluate("return pane.Buf:FileType()")).toBe("go-template");
});

test("a second template of a language adds no second syntax file", async ({ micro }) => {
  await micro.open({ snippets: { "go/a": "#!template\na", "go/b": "#!template\nb" } });
  await micro.run("e> go/a");
  await micro.run("e> go/b");
  const count = await micro.evaluate(`
    local config, count = import("micro/config"), 0
    for _, name in config.ListRuntimeFiles(config.RTSyntax)() do
      if name == "go-template" then count = count + 1 end
    end
    return count`);
  expect(count).toBe(1);
});

test("settings.json is read as JSON5, as Micro reads it", async ({ micro, home }) => {
  await micro.open({ snippets: { "c/a": "a" } });
  home.write({ ".config/micro/settings.json": "{'ft:c': {tabsize: +7, /* ' */ 'stash.folders': 'qt',},}" });
  await micro.run("e> c/a");
  expect(await micro.evaluate('return { pane.Buf.Settings.tabsize, pane.Buf.Settings["stash.folders"] }')).toEqual([
    7,
    "qt",
  ]);
});
