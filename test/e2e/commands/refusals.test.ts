// Every command in every broken state gives a clear error and changes nothing, and Tab stays an ordinary key.
import fs from "node:fs";
import { expect } from "vitest";
import { copy } from "../../support/clips";
import { KEY, type Editor, type Setup } from "../../support/editor";
import { test } from "../../support/fixtures";
import type { Home } from "../../support/home";

const ALL = ["s> x", "p> x", "e> x", "r> x", "m> x", "u> x", "u>", "l>", "i> go.json"];
const IN_SCOPE = ["p> x", "l>"];
const bindings = { Tab: "lua:stash.tab|InsertTab", F5: "lua:stash.pick|InsertTab" };

interface Broken {
  setup?: Setup;
  prepare?: (home: Home, micro: Editor) => unknown;
  commands: string[];
  error: RegExp;
}

const setting = (option: string, value: string) => (_: Home, micro: Editor) =>
  micro.evaluate(`pane.Buf.Settings["${option}"] = ${value}`);

const STATES: Record<string, Broken> = {
  "a relative stash": { setup: { settings: { "stash.dir": "here" } }, commands: ALL, error: /^Error: stash.dir must/ },
  "no home": {
    prepare: (_, micro) => micro.evaluate('go.Setenv("HOME", "")'),
    commands: ALL,
    error: /^Error: HOME is not set/,
  },
  "a stash that is a loop": {
    setup: { settings: { "stash.dir": "~/loop" } },
    prepare: (home) => home.link("loop", home.path("loop")),
    commands: ALL,
    error: /^Error: Cannot .*: a link that loops; check ~\/loop$/,
  },
  "half a version": {
    setup: { settings: { "stash.history": 0.5 } },
    commands: ALL,
    error: /^Error: stash.history must/,
  },
  "a snippet that is a loop": {
    prepare: (home) => [fs.rmSync(home.inStash("snippets/x.txt")), home.link("x.txt", home.inStash("snippets/x.txt"))],
    commands: ALL.filter((command) => command.endsWith(" x")),
    error: /^Error: Cannot \w+ "x": a link that loops; check ~\/.*x.txt$/,
  },
  "a bad folder": { setup: { settings: { "stash.folders": ".." } }, commands: IN_SCOPE, error: /^Error: Bad folder/ },
  "folders that are no text": {
    prepare: setting("stash.folders", "1"),
    commands: IN_SCOPE,
    error: /folders must be one/,
  },
  "sources that are no text": {
    prepare: setting("stash.sources", "1"),
    commands: IN_SCOPE,
    error: /sources must be one/,
  },
  "a buffer with Stash off": {
    prepare: setting("stash", "false"),
    commands: [...ALL, "c>", "h>"],
    error: /^Error: Stash is off in this buffer/,
  },
};

test.for(Object.entries(STATES))("with %s", async ([, { setup, prepare, commands, error }], { micro, home }) => {
  home.write({ "go.json": '{ "a": { "body": "b" } }' });
  await micro.open({ text: "x‸", snippets: { x: "X" }, bindings, ...setup });
  await prepare?.(home, micro);
  const copies = () => Object.entries(home.files()).filter(([file]) => !file.startsWith(".private/"));
  const before = copies();
  for (const command of commands) {
    expect(await micro.run(command), command).toMatch(error);
    expect(await micro.run(`${command} ${KEY.tab}${KEY.backspace.repeat(20)}show tabsize`), command).toBe("4");
  }
  micro.type(KEY.tab);
  expect([await micro.buffer(), await micro.paneCount(), copies()]).toEqual(["x\t‸", 1, before]);
  expect(await micro.message()).not.toContain("bug");
});

test("a bad folder in the scope stops no command that takes full names", async ({ micro }) => {
  await micro.open({ settings: { "stash.folders": ".." } });
  expect(await micro.run("r> x")).toBe('Error: No snippet "x": l> lists them all');
  expect(await micro.run("e> x")).toBe('New snippet "x": Ctrl-S saves, Ctrl-Q closes, t> makes a stop');
});

test("nothing is pasted into a read-only buffer", async ({ micro }) => {
  await micro.open({ snippets: { x: "X" }, bindings });
  await copy(micro, "x");
  micro.type(KEY.right);
  await micro.run("setlocal readonly on");
  await micro.run("c>");
  micro.type(KEY.enter);
  expect(await micro.message()).toBe("Error: Cannot paste the clip: read-only buffer; switch to another");
  expect(await micro.evaluate('return stash.insert(pane, "a")')).toBe(false);
  micro.type(KEY.tab);
  expect(await micro.message()).toBe("Error: Cannot insert a template: read-only buffer; switch to another");
  expect(await micro.buffer()).toBe("x‸");
});

test("a row that cannot be read refuses each command, and the list stays usable", async ({ micro, home }) => {
  home.write({ "s/go.json": "{" });
  const settings = { "stash.sources": "~/s" };
  await micro.open({ file: "a.go", snippets: { bad: Buffer.from([0]), good: "text" }, settings });
  await micro.run("l> bad");
  expect(await micro.run("s> copy")).toMatch(/^Error: Cannot save a copy: it holds a NUL byte/);
  micro.type(KEY.deleteWord, "json");
  for (const [command, action] of [
    ["s> copy", "save a copy"],
    ["r>", "read go.json"],
  ]) {
    expect(await micro.run(command)).toMatch(new RegExp(`^Error: Cannot ${action}: expected .*go.json:1:2$`));
  }
  micro.type(KEY.deleteWord, "/text", KEY.enter);
  await micro.expectBuffer("text‸");
});

test("answers that change nothing say so", async ({ micro, home }) => {
  await micro.open({ snippets: { x: "X", y: "Y" } });
  expect(await micro.answer("m> x", "New name", KEY.enter)).toBe('"x" keeps its name');
  expect(await micro.run("m>  y z")).toBe("Error: m> asks for the new name: type m> y");
  expect(await micro.run("i> --undo")).toMatch(/^Error: i> needs a file or folder/);
  await micro.run("r> x");
  expect(await micro.answer("r> x", "Erase for good", KEY.quit)).toBe("Cancelled");
  home.write({ "editing/blank.txt": "" }, home.inStash());
  expect(await micro.run("r> blank")).toBe('Removed "blank"');
  expect(await micro.run("u> x")).toBe('Brought back "x"');
});

test("a second import waits for the first", async ({ micro, home }) => {
  home.write({ "go.json": JSON.stringify(Object.fromEntries(Array.from("abcdef", (name) => [name, { body: name }]))) });
  await micro.open();
  await micro.evaluate("holdWork() clock.tick = 1");
  await micro.run("i> go.json");
  expect(await micro.run("i> go.json")).toBe("Error: An import is running: wait for its report");
});
