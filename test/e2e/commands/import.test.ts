import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";
import { STASH } from "../../support/home";

const GO = '{\n  // a comment\n  "Loop": { "prefix": ["for", "f"], "body": ["for ${1:é} {", "\\t$0", "}"], },\n}\n';
const LOOP = "#!template Loop\nfor ${1:é} {\n\t$0\n}\n";

/** Gives the report. */
async function importing(micro: Editor, path: string): Promise<string> {
  expect(await micro.run(`i> ${path}`)).toMatch(/^\d+ imported,/);
  return micro.evaluate('local text = textOf(pane.Buf) pane:Quit() micro.InfoBar():Message("") return text');
}

function manyEntries(count: number): string {
  const entries = Array.from({ length: count }, (_, index) => [index, { prefix: `p${index}`, body: `body ${index}` }]);
  return JSON.stringify(Object.fromEntries(entries));
}

test("a folder is imported, reported in a read-only split, and pastes", async ({ micro, home }) => {
  home.write({
    "mine/Go.JSON": Buffer.from(`\ufeff${GO}`.replaceAll("\n", "\r\n"), "utf16le"),
    "mine/broken.json": '{\n  "a": nothing }',
    "mine/vim/sh.snippets": "extends lua\nsnippet e echo it\n\techo ${1:$PATH}\nsnippet e again\n\tother\n",
    "mine/klingon.snippets": "snippet q\n\tQapla'\n",
  });
  await micro.open({ file: "a.go" });
  micro.command("i> ~/mine");
  await micro.expectScreen("5 imported, 1 renamed, 1 skipped");
  micro.type("x");
  expect((await micro.buffer()).split("\n")).toEqual([
    "‸5 imported",
    expect.stringMatching(/^i> --undo .* takes it back$/),
    "",
    "Skipped:",
    "  broken.json:2:8: expected a value",
    "",
    "Renamed:",
    '  vim/sh.snippets:4:1 → shell/again: "shell/e" holds another text',
    "",
    "Notes:",
    "  vim/sh.snippets:1:1: extends lua is not followed: add lua to stash.folders",
    "",
    "No file looks in these folders until settings.json says so:",
    '  "ft:FILETYPE": {"stash.folders": "klingon"}',
  ]);
  expect(home.copies("go/f")[0]).toBe(LOOP);
  micro.type(KEY.quit);
  await micro.run("p> for");
  await micro.expectBuffer("for [é] {\n\t\n}");
});

test("what cannot be imported gets a refusal", async ({ micro, home }) => {
  home.write({ "notes.txt": "", "huge.json": "", "empty/README": "" });
  fs.truncateSync(home.path("huge.json"), 8 * 2 ** 30);
  execFileSync("mkfifo", [home.path("fifo.json")]);
  await micro.open({ columns: 100 });
  const causes = {
    "missing.json": "no such file or folder",
    "notes.txt": "not a .json, .code-snippets, .snippets or .snippet file",
    "fifo.json": "a FIFO or device, not a file",
    "huge.json": "larger than 16 MiB",
    empty: "no snippet files in the folder",
  };
  for (const [path, cause] of Object.entries(causes)) {
    micro.command(`i> ${path}`);
    await micro.expectScreen(`Cannot import: ${cause}; check ~/${path}`);
  }
  expect(await micro.run("i>")).toMatch(/^Error: i> needs a file or folder/);
  expect(home.files()).toEqual({});
});

test("the deepest JSON that is allowed does not overflow Micro's stack", async ({ micro, home }) => {
  const nested = (depth: number) =>
    `{"a": {"prefix": "a", "body": "A", "x": ${"[".repeat(depth - 2)}1e3${"]".repeat(depth - 2)}}}`;
  home.write({ "deep/go.json": nested(64), "deep/c.json": nested(65) });
  await micro.open();
  expect(await importing(micro, "deep")).toMatch(/^1 imported\n[^]*c\.json:1:103: nested over 64 deep$/);
});

test("the report leaves the focus in a terminal pane", async ({ micro, home }) => {
  home.write({ "go.json": manyEntries(3) });
  await micro.open();
  await micro.run("vsplit");
  // With a whole second to a tick, the import needs many slices.
  await micro.evaluate('clock.tick = 1 pane:HandleCommand("i> go.json") pane:HandleCommand("term cat")');
  await micro.expectScreen("Import report");
  micro.type("typed", KEY.enter);
  await micro.expectScreen(/typed\n.*typed/);
});

test("a long import shows progress, lets one type, and after a kill is simply run again", async ({ micro, home }) => {
  const count = 300;
  home.write({ "go.json": manyEntries(count) });
  await micro.open();
  await micro.evaluate("clock.tick = 1 holdWork()");
  await micro.run("i> go.json");
  while (/^Importing: 0 so far/.test(await micro.message())) await micro.evaluate("runHeldWork()");
  micro.type("typed");
  await micro.expectScreen(/typed[^]*Importing: [1-9]\d* so far/);
  await micro.stop();
  expect(fs.readdirSync(home.inStash("snippets/go")).length).toBeLessThan(count);

  await micro.open();
  expect(await importing(micro, "go.json")).toMatch(
    /^300 imported\n\d+ of them were in the stash already\ni> --undo .*$/,
  );
  const files = Object.entries(home.files(`${STASH}/snippets/go`));
  expect(
    files.filter(([name, text]) => text === `#!template ${name.slice(1, -4)}\nbody ${name.slice(1, -4)}\n`),
  ).toHaveLength(count);
});

test("i> --undo takes an import back, and Tab completes its path", async ({ micro, home }) => {
  home.write({ "theirs/go.snippets": "snippet a\n\t1\nsnippet b\n\t2\nsnippet c\n\t3\n" });
  await micro.open();
  await micro.run("i> theirs");
  await micro.expectScreen("i> --undo theirs takes it back");
  micro.type(KEY.quit);
  await micro.run("e> go/a");
  micro.type(KEY.quit);
  await micro.run("e> go/b");
  micro.type("!", KEY.save, KEY.quit);
  expect(await micro.run(`i> --undo the${KEY.tab}`)).toBe("2 removed, 1 kept, which you have edited: go/b");
  expect(Object.keys(home.files(home.inStash("snippets")))).toEqual(["go/b.txt"]);
});

test("i> --undo says which files it cannot read, and leaves their snippets", async ({ micro, home }) => {
  const files = { "c.json": manyEntries(1), "go.json": manyEntries(1), "lua.json": manyEntries(1) };
  home.write(files, "theirs");
  await micro.open({ columns: 45 });
  await micro.run("i> theirs");
  await micro.expectScreen("3 imported");
  home.write({ "go.json": "?", "lua.json": Buffer.from([0xff, 0]) }, "theirs");
  expect(await micro.run("i> --undo theirs")).toMatch(/^1 removed, 0 kept; 2 not read: go.json:1:1: .*; lua.json: /);
  expect(Object.keys(home.files(home.inStash("snippets")))).toEqual(["go/p0.txt", "lua/p0.txt"]);
});
