import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

const TEXT = 'gzip "$DIR"/log # log é';
const ONE = '#!template\ngzip "\\$DIR"/${1:log}‸ # $1 é';

test("t> makes one stop after another, each as one Undo, and saves nothing", async ({ micro, home }) => {
  await micro.open({ snippets: { "shell/z": TEXT }, text: "‸" });
  expect(await micro.run("e> shell/z")).toContain("t> makes a stop");
  micro.type(KEY.right.repeat(12), KEY.selectRight.repeat(3));
  expect(await micro.run("t>")).toBe("Made stop 1, with 1 mirror: Ctrl-S saves");
  await micro.expectBuffer(ONE);
  expect([await micro.evaluate("return pane.Buf:FileType()"), home.copies("shell/z")]).toEqual([
    "shell-template",
    [TEXT, TEXT],
  ]);
  await micro.run("t>");
  micro.type(KEY.undo);
  await micro.expectBuffer(ONE);
  micro.type(KEY.undo);
  await micro.expectBuffer('gzip "$DIR"/[log] # log é');
  micro.type(KEY.redo, KEY.end);
  await micro.evaluate("pane.Cursor:ResetSelection() pane:CursorEnd()");
  expect(await micro.run("t>")).toMatch(/^Made stop 2, with 0 mirrors/);
  micro.type(KEY.save, KEY.quit);
  await micro.run("p> shell/z");
  micro.type("a", KEY.tab);
  await micro.expectBuffer('gzip "$DIR"/a # a [é]');
});

test("with several cursors, their selections are the stop and its mirrors", async ({ micro }) => {
  await micro.open({ snippets: { x: "ab ab ab" } });
  await micro.run("e> x");
  micro.type(KEY.cursorAtMatch.repeat(2));
  await micro.run("t>");
  micro.type("!");
  await micro.expectBuffer("#!template\n${1:ab}!‸ $1 ab");
});

test("a refusal says why, and changes nothing", async ({ micro }) => {
  await micro.open({ text: "a‸", snippets: { x: "#!template\n${1:a}" } });
  expect(await micro.run("t>")).toMatch(/^Error: t> works in e> NAME/);
  await micro.run("e> x");
  micro.type(KEY.down, KEY.selectRight);
  expect(await micro.run("t>")).toMatch(/^Error: Cannot make a stop: that cuts through syntax/);
  await micro.expectBuffer("#!template\n[$]{1:a}");
});

test.for([
  ["f(${1:name})", /^Saved as plain text: the first line #!template/],
  ["echo ${1:-x}", /^Saved \//],
] as const)("saving the plain text %j says %s", async ([text, message], { micro }) => {
  await micro.open({ snippets: { x: text } });
  await micro.run("e> x");
  micro.type(KEY.save);
  expect(await micro.message()).toMatch(message);
});
