// What the list shows.
import { expect } from "vitest";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";

const SNIPPETS = { "api key": "Bearer <token>", "api response": "one\ntwo Status\nthree", zebra: "stripes" };

test("rows are sorted and describe what a sync would keep, and listing writes nothing", async ({ micro, home }) => {
  await micro.open({
    rows: 30,
    stash: {
      "snippets/alpha.txt": "old",
      "editing/alpha.txt": "first line\nb\ncdefg",
      "snippets/go/b.txt": "a\n",
      "editing/c.txt": "a\nb",
      "snippets/d.txt": "pulled\x1b",
      "editing/d.txt": "was",
      ".private/snippets/d.txt/record": "was",
      "snippets/e.txt": "#!template a description\nbody",
      "editing/abandoned.txt": "",
      "snippets/notes.md": "",
      "snippets/.git/x.txt": "",
    },
  });
  const before = home.files();
  await micro.run("l>");
  await micro.expectScreen(
    [
      "5 of 5",
      "▌alpha  3 lines  18 B  edited    first line…",
      " c      2 lines   3 B  new       a…",
      " d      1 line    7 B  outdated  pulled␛",
      " e      1 line    4 B            a description",
      " go/b   1 line    2 B            a\n",
    ].join("\n"),
  );
  micro.type("/a", KEY.quit);
  await micro.expectPanes(1);
  expect(home.files()).toEqual(before);
});

test("an empty list says how to save a snippet", async ({ micro, home }) => {
  await micro.open({ columns: 45 });
  await micro.run("l>");
  await micro.expectScreen("No snippets: select text, then s> NAME");
  micro.type(KEY.down, "x", KEY.enter);
  await micro.expectPanes(3);
  expect(home.files()).toEqual({});
});

test("typing filters, Backspace widens, and Enter does nothing without a match", async ({ micro }) => {
  await micro.open({ snippets: SNIPPETS });
  await micro.run("l> api");
  await micro.expectScreen(/stash> api +2 of 3\n▌api key/);
  micro.type(" (é", KEY.enter);
  await micro.expectScreen(/stash> api \(é +0 of 3\n No match/);
  await micro.expectPanes(3);
  micro.type(KEY.backspace, KEY.backspace, "ey");
  await micro.expectScreen(/1 of 3\n▌api key/);
  micro.type(KEY.backspace, KEY.backspace, "rsp");
  await micro.expectScreen(/1 of 3\n▌api response[^]*^one\ntwo Status\nthree$/m);
  await micro.terminal.until(() => {
    const { cursorX, cursorY } = micro.terminal.cells();
    expect(micro.terminal.lines()[cursorY].slice(0, cursorX)).toBe(" stash> api rsp");
  });
});

test("/text searches inside and shows the matching line", async ({ micro }) => {
  await micro.open({ snippets: SNIPPETS });
  await micro.run("l>");
  micro.type("/stat");
  await micro.expectScreen(/1 of 3\n▌api response .* two Status$/m);
  micro.type(KEY.enter);
  await micro.expectBuffer("one\ntwo Status\nthree‸");
});

test("ties go to the filetype's folder, and the preview is highlighted as its language", async ({ micro }) => {
  const snippets = { "c/for": "for (;;)", "python/for": "for x in y" };
  await micro.open({ file: "a.py", snippets, settings: { syntax: true } });
  await micro.run("l> for");
  await micro.expectScreen(/▌python\/for.*\n c\/for/);
  const language = "local buf = micro.CurTab().Panes[3].Buf return { buf:FileType(), buf:Match(0) ~= nil }";
  expect(await micro.evaluate(language)).toEqual(["python", true]);
  micro.type(KEY.down);
  expect(await micro.evaluate(language)).toEqual(["c", true]);
});

test("wide characters line up and long names are cut, at 45 columns and after a resize", async ({ micro }) => {
  const long = "a long name that goes on and on and on";
  await micro.open({ columns: 45, snippets: { 日本語: "語".repeat(40), [long]: "text" } });
  await micro.run("l>");
  await micro.expectScreen("▌a long name that goes on …  text\n 日本語                      語語語語語語語…");
  await micro.expectScreen("Enter paste · ↑↓ · /text · Esc close");
  micro.terminal.resize(200, 40);
  await micro.expectScreen(new RegExp(`${long}  1 line .*\n.*語{40}$`, "m"));
  await micro.expectScreen("Enter paste · ↑↓ move · /text search inside · Esc close");
});

test.for(["monokai", "bubblegum"])("with the scheme %s the selected row is one bar", async (colorscheme, { micro }) => {
  await micro.open({ snippets: SNIPPETS, settings: { colorscheme } });
  await micro.run("l>");
  const backgrounds = (text: string) => {
    const line = micro.terminal.cells().getLine(micro.terminal.lines().findIndex((one) => one.includes(text)));
    return [...new Set(Array.from({ length: 79 }, (_, x) => line?.getCell(x + 1)?.getBgColor()))];
  };
  await micro.terminal.until(() => {
    expect(micro.terminal.screen()).toMatch(/▌api key[^]*zebra[^]*Esc close/);
    expect(backgrounds("▌api key")).toEqual(backgrounds("Esc close"));
    expect(backgrounds("zebra")).not.toEqual(backgrounds("Esc close"));
  });
});

test("ten thousand snippets are listed, completed and searched", async ({ micro }) => {
  const files = Array.from({ length: 10_000 }, (_, index) => [`snippets/n${index}.txt`, `text ${index}.`]);
  await micro.open({ stash: Object.fromEntries(files) });
  expect(await micro.run(`p> ${KEY.tab}`)).toBe('Pasted "n0"');
  await micro.run("l> n");
  await micro.expectScreen("10000 of 10000");
  micro.type(KEY.backspace, "/T", KEY.backspace, " 9876.", KEY.enter);
  await micro.expectBuffer("text 0.text 9876.‸");
});

test("a query finds names and texts whose accents and syllables are decomposed", async ({ micro }) => {
  const words = ["café", "한글", "がぎ"];
  const snippets = Object.fromEntries(words.map((word, index) => [word.normalize("NFD"), `${index}`]));
  await micro.open({ snippets: { ...snippets, text: "x\nпойми".normalize("NFD") } });
  for (const query of [...words, "/пойми"]) {
    await micro.run(`l> ${query}`);
    await micro.expectScreen(query === "한글" ? "1 of 4\n▌한글 " : "1 of 4");
    micro.type(KEY.enter);
  }
  await micro.expectBuffer("012x\nпойми‸".normalize("NFD"));
});
