import fs from "node:fs";
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

test.for([
  ["the selection", "a [ä\n b] c", "ä\n b"],
  ["the cursor's line with its indentation", "a\n\t b‸ c \nd", "\t b c "],
  ["white space around the text", "[\n x \n]", "\n x \n"],
  ["several selections, and no bare cursor", "[a] b‸ [c]\n[d]", "a\nc\nd"],
  ["several cursors' lines, each once", "a‸ b‸\nc\nd‸", "a b\nd"],
])("s> saves %s in both copies", async ([, text, saved], { micro, home }) => {
  await micro.open({ text });
  expect(await micro.run("s> my snippet")).toBe('Saved "my snippet": p> my snippet pastes it');
  expect(home.copies("my snippet")).toEqual([saved, saved]);
  await micro.expectBuffer(text);
});

test("cursors count in document order, not in the order of their making", async ({ micro, home }) => {
  await micro.open({ text: "a\nb" });
  await micro.evaluate("setCursors(pane, {{1, 1, 0, 1}, {0, 0, 1, 0}})");
  await micro.run("s> x");
  expect(home.copies("x")).toEqual(["a\nb", "a\nb"]);
});

test.for([
  ["blank text", " \t‸", "s> x", 'Cannot save "x": the text is blank; select some first'],
  ["a name that exists", "b", "s> greet", '"greet" exists: edit it with e> greet, or r> it first to replace it'],
  ["a way out of the stash", "b", "s> ../x", 'Bad name "../x": a part is ".."; choose another'],
])("s> refuses %s and changes nothing", async ([, text, command, error], { micro, home }) => {
  await micro.open({ text, snippets: { greet: "a" } });
  const before = home.files();
  expect(await micro.run(command)).toBe(`Error: ${error}`);
  expect(home.files()).toEqual(before);
});

test("s> without a name asks for one, again and again", async ({ micro, home }) => {
  await micro.open({ text: "a [b]" });
  expect(await micro.answer("s>", "Save snippet as:", `it's${KEY.enter}`)).toBe(`Saved "it's": p> "it's" pastes it`);
  expect(await micro.answer("s>", "Save snippet as:", `it's${KEY.enter}`)).toContain("exists");
  await micro.answer("s>", "Save snippet as:", `never${KEY.quit}`);
  expect(fs.readdirSync(home.inStash("snippets"))).toEqual(["it's.txt"]);
});

test("ordinary names are stored as typed, and paste again", async ({ micro, home }) => {
  const names = ".gitignore -rf 100% a.txt a:1 $(id) * [x] ul+ voilà 日本語 🙂 go go/1 go/1.txt %s%d".split(" ");
  await micro.open({ text: "[x]" });
  for (const name of names) expect(await micro.run(`s> ${name}`)).toContain(`Saved "${name}"`);
  for (const name of names) expect(await micro.run(`p> ${name}`)).toBe(`Pasted "${name}"`);
  expect(Object.keys(home.files(home.inStash("snippets"))).sort()).toEqual(names.map((name) => `${name}.txt`).sort());
});

test("what is created is private, and modes that exist stay", async ({ micro, home }) => {
  await micro.open({ text: "x", stash: { "snippets/old.txt": "a", "editing/old.txt": "b" } });
  fs.chmodSync(home.inStash("snippets/old.txt"), 0o644);
  await micro.run("s> go/err check");
  await micro.run("p> old");
  const files = [
    "snippets/go",
    "snippets/go/err check.txt",
    "editing/go/err check.txt",
    ".private",
    "snippets/old.txt",
  ];
  const modes = files.map((file) => fs.statSync(home.inStash(file)).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600, 0o600, 0o700, 0o644]);
  expect(home.files()[".private/.gitignore"]).toBe("*");
});

test("a stash that cannot be made gets one error", async ({ micro, home }) => {
  home.write({ ".cache": "a file" });
  await micro.open({ text: "x" });
  expect(await micro.run("s> x")).toBe(`Error: Cannot save "x": a file is in a folder's place; check ~/.cache`);
});

test.for([
  ["        dbg()‸", "dbg()‸"],
  ["        [if a:\n\n            b]", "if a:\n\n        b‸"],
  ["[        if a:\n\n            b]", "if a:\n\n        b‸"],
])("what is saved from %j keeps its shape at another depth", async ([text, pasted], { micro }) => {
  await micro.open({ text: `${text}\n    ` });
  await micro.run("s> x");
  await micro.evaluate("pane.Cursor:ResetSelection() pane:CursorEnd()");
  await micro.run("p> x");
  expect((await micro.buffer()).split("\n").slice(text.split("\n").length).join("\n")).toBe(`    ${pasted}`);
});
