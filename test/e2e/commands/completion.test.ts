import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

test("the completed line runs as it stands", async ({ micro }) => {
  const cases = [
    ["my s", "my shell snippet"],
    ["my shell ", "my shell snippet"],
    ["g", "go/err check"],
    ["go/err c", "go/err check"],
    ["i", "it's"],
    ['"i', "it's"],
    ["'i", "it's"],
    ["q", 'q "quoted"'],
    ["b", "back\\slash"],
    ["two", "two  spaces"],
    ["two ", "two  spaces"],
    ["日", "日本語 🙂"],
    ["$", "$(id) `x`"],
    ["e", "ends "],
  ];
  await micro.open({ snippets: Object.fromEntries(cases.map(([, name]) => [name, "x"])) });
  for (const [typed, name] of cases) expect(await micro.run(`p> ${typed}${KEY.tab}`), typed).toBe(`Pasted "${name}"`);
});

test("Tab steps through the names in order", async ({ micro }) => {
  await micro.open({ snippets: { "a two": "2", "a one": "1", "a it's": "0", b: "b" } });
  expect(await micro.run(`p> a${KEY.tab}`)).toBe(`Pasted "a it's"`);
  expect(await micro.run(`p> a${KEY.tab.repeat(3)}`)).toBe('Pasted "a two"');
  expect(await micro.run(`p> ${KEY.tab.repeat(4)}`)).toBe('Pasted "b"');
});

test.for(["s>", "p>", "e>", "r>", "l>", "u>", "m>"])(
  "%s completes snippets and nothing else",
  async (command, { micro }) => {
    const stash = { "snippets/na.md": "", "snippets/._n.txt": "", "editing/nb.txt": "" };
    await micro.open({ snippets: { "nice name": "x" }, stash });
    micro.type(KEY.command, `${command} n`, KEY.tab);
    await micro.expectScreen(`> ${command} nice name`);
  },
);

test("u> also completes removed snippets", async ({ micro }) => {
  await micro.open({ snippets: { gone: "x" } });
  await micro.run("r> gone");
  expect(await micro.run(`p> g${KEY.tab}`)).toMatch(/^Error: No snippet "g"/);
  expect(await micro.run(`u> g${KEY.tab}`)).toBe('Brought back "gone"');
});

test("i> completes paths from the home folder", async ({ micro, home }) => {
  home.write({ "my snippets/go.json": '{"a": {"prefix": "a", "body": "A"}}' });
  await micro.open();
  micro.command(`i> ~/my${KEY.tab}g${KEY.tab}`);
  await micro.expectScreen("1 imported,");
});

test("a path is completed to hidden files only after a dot, and a command without arguments to nothing", async ({
  micro,
  home,
}) => {
  home.write({ "d/.hidden": "", "d/shown": "" });
  await micro.open({ snippets: { templates: "x" } });
  expect(await micro.run(`i> d${KEY.tab}${KEY.end}${KEY.tab}`)).toMatch(/check ~\/d\/shown$/);
  expect(await micro.run(`i> d/.${KEY.tab}`)).toMatch(/check ~\/d\/.hidden$/);
  await micro.run(`c> t${KEY.tab}`);
  await micro.expectScreen(/clips> t +0 of 0/);
});
