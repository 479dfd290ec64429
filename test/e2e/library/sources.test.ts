// A project's and other editors' snippets, read in place.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { KEY } from "../../support/editor";
import { test } from "../../support/fixtures";

const PROJECT = "p/.vscode/team.code-snippets";
const TEAM = `{
  // The team's.
  "First": { "prefix": "one", "body": "<\${1:x}>$CLIPBOARD", "description": "angle brackets" },
  "Second": { "prefix": "/**", "body": "doc", "scope": "go" },
}`;
const file = "p/src/a.go";
const bindings = { Tab: "lua:stash.expand|InsertTab" };

test("a project's snippets work with no set-up, and cannot read the clipboard", async ({ micro, home }) => {
  home.write({ [PROJECT]: TEAM });
  await micro.open({ file, text: "[copied]", bindings });
  micro.type(KEY.cut);
  expect(await micro.run(`p> o${KEY.tab}`)).toMatch(/^Pasted "one" from team.code-snippets: .*clipboard/i);
  micro.type(KEY.tab, " /**", KEY.tab);
  await micro.expectBuffer("<x> doc‸");
  await micro.run("setlocal stash.project off");
  expect(await micro.run("p> one")).toMatch(/^Error: No snippet "one"/);
  expect(home.files()).toEqual({});
});

test("on an entry's row, e> opens its line, and r> and m> name its file", async ({ micro, home }) => {
  home.write({ [PROJECT]: TEAM });
  await micro.open({ file });
  for (const command of ["r>", "m>"]) {
    await micro.run("l> angle");
    await micro.expectScreen(/1 of 2\n▌one .* project +angle brackets/);
    expect(await micro.run(command)).toBe(`Error: "one" is not in the stash: change it in ~/${PROJECT}`);
  }
  await micro.run("e>");
  micro.type("**", KEY.enter);
  expect(await micro.evaluate("return { pane.Buf.AbsPath, pane.Cursor.Y }")).toEqual([home.path(PROJECT), 3]);
});

test("a source is seen as it changes, and a broken file is located", async ({ micro, home }) => {
  home.write({ "vim/go.snippets": "snippet a\n\tfirst\n" });
  await micro.open({ file, bindings, settings: { "stash.sources": "~/vim, ~/code" } });
  expect(await micro.run("p> a")).toBe('Pasted "a" from go.snippets');
  home.write({ "vim/go.snippets": "snippet a\n\tagain\n", "code/go.json": '{\n  "x": ?' });
  await micro.run("p> a");
  expect(await micro.run("p> nothing")).toMatch(/; not read: ~\/code\/go.json:2:8: /);
  await micro.run("l>");
  await micro.expectScreen(/.a .* source .*\n go.json:2:8 /);
  micro.type(KEY.quit, "zz", KEY.tab);
  await micro.expectBuffer("firstagainzz\t‸");
  expect(await micro.message()).toBe("");
});

test("a value that set has cut at its space gets advice", async ({ micro }) => {
  await micro.open();
  await micro.run("set stash.sources ~/a, ~/b");
  expect(await micro.run("p> x")).toContain("stash.sources ends in a comma: quote its value");
});

test("a project's FIFO, link and huge file are refused at once", async ({ micro, home }) => {
  home.write({ [PROJECT]: TEAM, "secret.json": '{ "s": { "prefix": "s", "body": "secret" } }' });
  execFileSync("mkfifo", [home.path("p/.vscode/fifo.code-snippets")]);
  home.link("../../secret.json", home.path("p/.vscode/link.code-snippets"));
  await micro.open({ file });
  await micro.run("l>");
  await micro.expectScreen(/4 of 4\n▌link.code-snippets +a link or path that leads out.*\n fifo.code-snippets +a FIFO/);
  fs.truncateSync(home.path(PROJECT), 8 * 2 ** 30);
  expect(await micro.run("p> one")).toMatch(
    /not read: ~\/p\/.vscode: a project's snippets are limited to 200 files and 1 MiB$/,
  );
});

const tenfold = [1, 2, 3, 4, 5].map((n) => `\${${n + 1}:${`$${n}`.repeat(10)}}`).join("");

test.for([
  [`\${1:aaaaaaaaaa}${tenfold}\${6/./x/g}`, "it would paste over 256 KiB"],
  ["x".repeat(65 * 1024), "over 64 KiB"],
  ["${1/".repeat(2001), "over 2,000 \\$ signs"],
  ["(1)".repeat(3000), "over 8 KiB of punctuation in very long lines"],
  [`\${1:${"(1)".repeat(1500)}}${"\n$1".repeat(9)}`, "over 8 KiB of punctuation in very long lines"],
  [`\${1:${"a".repeat(30_000)}}\${1/.//g}`, "its regexes match over 20,000 times"],
  [`\${1:${"a".repeat(19_000)}}$1$1\${2:$1$1$1}\${2/a*b|aaaa//g}`, "one of its regexes takes too long"],
])("a project's costly entry %# has a preview, and is refused by its limit", async ([body, limit], { micro, home }) => {
  home.write({ [PROJECT]: JSON.stringify({ x: { prefix: "x", body } }) });
  await micro.open({ file });
  if (limit.endsWith("takes too long")) await micro.evaluate("clock.tick = 0.01");
  await micro.run("l> x");
  micro.type(KEY.enter);
  expect(await micro.message()).toMatch(new RegExp(`^Error: Cannot paste "x" from team.code-snippets: (${limit})`));
  await micro.expectBuffer("‸");
});

test("honest large work succeeds: 64 KiB, and a transform of each character of 200 KB", async ({ micro, home }) => {
  const each = "${TM_SELECTED_TEXT/(.)/${1:/upcase}/g}";
  const text = "some words, (and) signs;\n".repeat(8000);
  const entries = { x: { prefix: "x", body: each }, y: { prefix: "y", body: "y".repeat(64 * 1024) } };
  home.write({ [PROJECT]: JSON.stringify(entries) });
  await micro.open({ file, text, snippets: { own: `#!template\n${each.replace("upcase", "downcase")}` } });
  for (const [name, expected] of [
    ["x", text.toUpperCase()],
    ["own", text],
    ["y", entries.y.body],
  ]) {
    micro.type(KEY.selectAll);
    expect(await micro.run(`p> ${name}`)).toMatch(/^Pasted/);
    expect((await micro.buffer()).replace("‸", "") === expected).toBe(true);
  }
});

test.for([
  ["\u001b[2J", true],
  ["a\u202eb", true],
  ["${1|a,b\u200b|}", true],
  ["\u{e0041}", true],
  ["\té\n❤️日", false],
] as const)("of a project's entry %j, the message warns: %s", async ([body, warns], { micro, home }) => {
  home.write({ [PROJECT]: JSON.stringify({ x: { prefix: "x", body } }) });
  await micro.open({ file });
  expect((await micro.run("p> x")).includes("control or invisible characters")).toBe(warns);
});

test("in a project's entry, paths start at the project", async ({ micro, home }) => {
  home.write({ [PROJECT]: JSON.stringify({ x: { prefix: "x", body: "$WORKSPACE_NAME $RELATIVE_FILEPATH" } }) });
  await micro.open({ file });
  await micro.run("p> x");
  await micro.expectBuffer("p src/a.go‸");
});

const each = (count: number, make: (index: number) => string) => Array.from({ length: count }, (_, n) => make(n));

test.for([
  ["go.json", () => `{${each(50_001, (n) => `"${n}":{"body":"a"}`)}}`],
  ["go.json", () => `{${each(50_001, (n) => `"${n}":0`)}}`],
  [
    "go.json",
    () => `{${each(2, (group) => `"${group}":{${each(25_001, (n) => `"${n}":{"body" : "some more text"}`)}}`)}}`,
  ],
  ["go.snippets", () => each(50_001, (n) => `snippet a${n}\n\ta\n`).join("")],
  ["go.snippets", () => `endsnippet\n${"junk\n".repeat(50_001)}`],
] as const)("%s number %# has too many entries, and costs only its own", async ([name, text], { micro, home }) => {
  home.write({ [name]: text(), "all.json": '{ "a": { "prefix": "fine", "body": "x" } }' }, "s");
  await micro.open({ file, settings: { "stash.sources": "~/s" } });
  expect(await micro.run("p> nothing")).toMatch(
    new RegExp(`not read: ~/s/${name}[:\\d]*: over 50,000 snippets in one file$`),
  );
  expect(await micro.run("p> fine")).toMatch(/^Pasted/);
});

test("a source's files are read until they have given 50,000 entries", async ({ micro, home }) => {
  const full = `{"fine":{"body":"x"},${each(49_999, (n) => `"${n}":0`)}}`;
  home.write({ "a.code-snippets": full, "b.code-snippets": '{ "b": { "body": "x" } }' }, "s");
  await micro.open({ file, settings: { "stash.sources": "~/s" } });
  expect(await micro.run("p> fine")).toMatch(/^Pasted/);
  expect(await micro.run("p> b")).toMatch(
    /~\/s\/b.code-snippets: its source is at the limit of 50,000 snippets without it$/,
  );
});

test("an entry is found by its title, with a description or without", async ({ micro, home }) => {
  const entries = {
    "console.log": { prefix: "cl", body: "one" },
    "console.warn": { prefix: "cw", body: "two", description: "a warning" },
    other: { prefix: "o", body: "three" },
  };
  home.write({ "s/go.json": JSON.stringify(entries) });
  await micro.open({ file, settings: { "stash.sources": "~/s" } });
  await micro.run("l> console.");
  await micro.expectScreen(/2 of 3\n.cl .* console.log\n.cw .* a warning · console.warn\n/);
});

test.for([
  ["\\W+", "café-crème_1-日本"],
  ["[\\W_]+", "café-crème-1-日本"],
  ["[^\\w,]", "café-crème_1,-日本"],
  ["\\w+", "- -, -"],
  ["[]\\w]+|\\\\w", "- -, -"],
])("UltiSnips' %s knows the letters of all scripts", async ([regex, expected], { micro, home }) => {
  home.write({ "s/go.snippets": `snippet t\n\${VISUAL/${regex}/-/g}\nendsnippet\n` });
  await micro.open({ file, text: "café crème_1, 日本", settings: { "stash.sources": "~/s" } });
  micro.type(KEY.selectAll);
  await micro.run("p> t");
  await micro.expectBuffer(`${expected}‸`);
});

test.for<[string, (extra: number) => string]>([
  ["over 64 KiB", (extra) => "a\n".repeat(2 ** 15) + "a".repeat(extra)],
  ["over 2,000 $ signs", (extra) => "$ \n".repeat(2000 + extra)],
  ["over 8 KiB of punctuation", (extra) => `${"+".repeat(2 ** 13 + extra)}\n${"a".repeat(600)}`],
])(
  "a project's entry is pasted at its limit, and is refused once it is %s",
  async ([limit, bodyOf], { micro, home }) => {
    home.write({ [PROJECT]: JSON.stringify({ within: { body: bodyOf(0) }, past: { body: bodyOf(1) } }) });
    await micro.open({ file: "p/a.txt" });
    expect(await micro.run("p> past")).toContain(`Error: Cannot paste "past" from team.code-snippets: ${limit}`);
    expect(await micro.run("p> within")).toBe('Pasted "within" from team.code-snippets');
  },
);

test("an entry's preview is titled with its file, and a bad glob or NUL byte costs only that entry", async ({
  micro,
  home,
}) => {
  const entries = { a: { body: "A" }, glob: { body: "B", include: "[z-a]" }, nul: { body: "\0x" } };
  home.write({ [PROJECT]: JSON.stringify(entries) });
  await micro.open({ file: "p/none" });
  expect(await micro.run("p> nul")).toBe('Error: Cannot paste "nul" from team.code-snippets: it holds a NUL byte');
  await micro.run("l>");
  await micro.expectScreen(/2 of 2\n[^]*\n a \(team.code-snippets\)\n/);
});

test("a collection may have 20,000 folders, and no more", async ({ micro, home }) => {
  home.write({ "many/0/go.json": '{ "a": { "prefix": "a", "body": "A" } }' });
  for (let folder = 1; folder <= 20_000; folder++) fs.mkdirSync(home.path(`many/${folder}`));
  await micro.open();
  expect(await micro.run("i> ~/many")).toContain("over 20,000 folders");
  fs.rmdirSync(home.path("many/1"));
  expect(await micro.run("i> ~/many")).toBe("1 imported, 0 renamed, 0 skipped");
});

const COLLECTION = {
  "s/go.json": '{ "a": { "prefix": "forr", "body": "go loop" } }',
  "s/python.json": '{ "a": { "prefix": "forr", "body": "python loop" }, "b": { "prefix": "main", "body": "m" } }',
  "s/license.json": '{ "a": { "prefix": "MIT", "body": "mit" } }',
};

test("a query that starts with a language lists its entries in any file", async ({ micro, home }) => {
  home.write(COLLECTION);
  await micro.open({ file: "a.md", snippets: { own: "x" }, settings: { "stash.sources": "~/s" } });
  await micro.run("l>");
  micro.type("python/");
  await micro.expectScreen(/2 of 3\n▌python\/forr .*\n python\/main [^]*python\/forr \(python.json\)/);
  micro.type(KEY.backspace);
  await micro.expectScreen(/0 of 1\n No match: \/text searches inside/);
  micro.type("/for", KEY.enter);
  await micro.expectBuffer("python loop‸");
  await micro.run("l> license/");
  micro.type(KEY.enter);
  expect(await micro.run("p> go/forr")).toBe('Pasted "go/forr" from go.json');
  await micro.expectBuffer("python loopmitgo loop‸");
});

test("a file named LICENSE has the entries for licences in its scope", async ({ micro, home }) => {
  home.write(COLLECTION);
  await micro.open({ file: "LICENSE", settings: { "stash.sources": "~/s" } });
  await micro.run("p> MIT");
  await micro.expectBuffer("mit‸");
});

test("s> on an entry's row offers its full name, so the copy keeps its language", async ({ micro, home }) => {
  home.write(COLLECTION);
  await micro.open({ file: "a.go", settings: { "stash.sources": "~/s" } });
  await micro.run("l> forr");
  expect(await micro.answer("s>", "Save snippet as: go/forr", KEY.enter)).toMatch(/^Saved "go\/forr"/);
  expect(home.copies("go/forr")[0]).toMatch(/^#!template.*\ngo loop\n$/);
});

test("after set stash.sources, typing reads the source ahead of Tab", async ({ micro, home, skip }) => {
  home.write({ "from/go.json": '{"a": {"prefix": "one", "body": "A"}}' });
  await micro.open({ file, bindings });
  skip(!(await micro.has("go.ReadFile")), "An older Micro tells no plugin of a changed option");
  await micro.evaluate(`
    local open = io.open
    reads = 0
    function io.open(path, mode)
      if strings.HasSuffix(path, "/go.json") then reads = reads + 1 end
      return open(path, mode)
    end`);
  const readsAfter = async (keys: string) => (micro.type(keys), micro.evaluate("return reads"));
  await readsAfter("x ");
  await micro.run("set stash.sources ~/from");
  expect([await readsAfter(""), await readsAfter("o"), await readsAfter(`ne${KEY.tab}`)]).toEqual([0, 1, 1]);
  await micro.expectBuffer("x A‸");
});

test("what an entry has lost is said in place of the hint about Tab", async ({ micro, home }) => {
  home.write({ "from/go.snippets": "snippet two\n${1:first} to ${1:last}\nendsnippet\n" });
  await micro.open({ file, settings: { "stash.sources": "~/from" } });
  expect(await micro.run("p> two")).toBe(
    'Pasted "two" from go.snippets: stop 1 of 1; stop 1 is defined twice: one now mirrors the other',
  );
});
