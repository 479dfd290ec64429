// What saving a working copy does.
import fs from "node:fs";
import { expect } from "vitest";
import { KEY, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { STASH, type Home } from "../../../support/home";

const { save, quit, nextPane } = KEY;
const CALL = "#!template\nf(${1:i});";
const colours = (micro: Editor) =>
  micro.evaluate<number>("local count = 0 for _ in pane.Buf:Match(1)() do count = count + 1 end return count");

test("a formatter leaves a template alone, which keeps its colours", async ({ micro, home }) => {
  await micro.open({
    snippets: { "c/call": `${CALL} return 1;` },
    neighbours: ["formatter"],
    settings: { syntax: true },
  });
  await micro.run("e> c/call");
  micro.type(KEY.end, " x", save, save);
  expect(await micro.message()).toBe("Saved: 1 stop");
  expect(home.copies("c/call")[1]).toBe("#!template x\nf(${1:i}); return 1;");
  await micro.terminal.until(async () => expect(await colours(micro)).toBeGreaterThan(2));
});

test("a snippet is a template for as long as its first line says so", async ({ micro, home }) => {
  await micro.open({ neighbours: ["formatter"], settings: { autoclose: false } });
  await micro.run("e> c/new");
  micro.type(CALL.replace("\n", KEY.enter), save);
  await micro.settle();
  expect(home.copies("c/new")[1]).toBe(CALL);
  micro.type(KEY.up, KEY.cutLine, save);
  await micro.settle();
  expect(home.copies("c/new")[1]).toBe("f(${1 : i});");
});

test("a template's working copy has its language's scope, variables and comments", async ({ micro }) => {
  const snippets = { "go/t": "#!template\n$AUTHOR\n", "go/iferr": "#!template\n$LINE_COMMENT!", "go/$AUTHOR": "me" };
  await micro.open({ file: "a.py", text: "x", snippets });
  await micro.run("e> go/t");
  micro.type(save);
  expect(await micro.message()).toBe("Saved: 0 stops");
  micro.type(KEY.down, KEY.comment, nextPane, KEY.comment, nextPane, KEY.down);
  await micro.run("p> iferr");
  await micro.run("comment");
  await micro.run("comment");
  expect(await micro.evaluate("return textOf(pane.Buf)")).toBe("#!template\n// $AUTHOR\n// !");
  micro.type(nextPane);
  await micro.expectBuffer("# ‸x");
});

test.for([
  ["python/a", {}, "    "],
  ["a.py", {}, "    "],
  ["python/t", {}, "    "],
  ["go/a", { tabstospaces: true }, "\t"],
  ["ruby/a", { "ft:ruby": { tabstospaces: true, tabsize: 2 } }, "  "],
  ["python/a", { ftoptions: false }, "\t"],
] as const)(
  "the working copy of %s with %j indents as its language does",
  async ([name, settings, unit], { micro }) => {
    await micro.open({ settings, snippets: { [name]: name.endsWith("/t") ? "#!template\n" : "x\n" } });
    await micro.run(`e> ${name}`);
    micro.type(KEY.down, KEY.tab);
    expect((await micro.buffer()).split("\n")[1]).toBe(`${unit}‸`);
  },
);

test.for([
  ['ssh "$TARGET" $1', "Saved: 2 stops. $TARGET is no variable: \\$TARGET keeps it"],
  ["\\$A $TM_FILENAME $AUTHOR ${B:b} $1 $1 $0", "Saved: 2 stops"],
  ["$1".repeat(501), "Saved, but it cannot be pasted: over 500 stops and mirrors"],
])("saving template %# counts its stops", async ([body, message], { micro }) => {
  await micro.open({ snippets: { t: `#!template\n${body}`, $AUTHOR: "me" } });
  await micro.run("e> t");
  micro.type(save);
  expect(await micro.message()).toBe(message);
});

test("e> says that a snippet is new and what it will hide, and an empty one goes with its pane", async ({
  micro,
  home,
}) => {
  home.write({ "s/go.json": '{ "a": { "prefix": "loop", "body": "x" } }' });
  await micro.open({ file: "a.go", snippets: { "go/iferr": "x" }, settings: { "stash.sources": "~/s" } });
  for (const [name, ending] of [
    ["iferr", " will hide go/iferr"],
    ["loop", " will hide the one in go.json"],
    ["x/typo", ": Ctrl-S saves, Ctrl-Q closes, t> makes a stop"],
  ]) {
    expect(await micro.run(`e> ${name}`)).toBe(`New snippet "${name}"${ending}`);
    micro.type(quit);
  }
  await micro.terminal.until(() => expect(fs.readdirSync(home.inStash("editing"))).toEqual(["go"]));
});

const SHARED = { stash: { ".git/HEAD": "" }, snippets: { x: "x" } };

test.for([
  ["Ctrl-S", save, {}],
  ["the command", `${KEY.command}save${KEY.enter}`, {}],
  ["a save on closing", `${quit}y`, {}],
  ["autosave", quit, { autosave: 3600 }],
  ["a save on quitting Micro", `${nextPane}${quit}${quit}y`, {}],
  ["autosave on quitting Micro", `${nextPane}${quit}${quit}`, { autosave: 3600 }],
] as const)("in a shared stash, %s syncs", async ([, keys, settings], { micro, home }) => {
  await micro.open({ ...SHARED, settings });
  await micro.run("e> x");
  micro.type("1", keys);
  await micro.terminal.until(() => expect(home.copies("x")).toEqual(["1x", "1x"]));
  await micro.terminal.until(() => expect(Object.values(home.files())).toContain("x"));
});

test.for(["moved", "a link", "in a link", "linked snippets"])(
  "a stash that is %s is shared",
  async (kind, { micro, home }) => {
    home.write({ "dots/snippets/x.txt": "x" });
    if (kind === "a link") home.link(home.path("dots"), home.path(STASH));
    if (kind === "in a link") {
      home.link(home.path("micro"), home.path(".cache/micro"));
      home.write({ "micro/stash-plugin/snippets/x.txt": "x" });
    }
    if (kind === "linked snippets") home.link(home.path("dots/snippets"), home.inStash("snippets"));
    await micro.open({ settings: kind === "moved" ? { "stash.dir": "~/dots" } : {} });
    await micro.run("e> x");
    micro.type("1", save, "2");
    await micro.expectBuffer("12‸x");
    expect(home.files(kind === "in a link" ? "micro/stash-plugin/snippets" : "dots/snippets")).toEqual({
      "x.txt": "1x",
    });
  },
);

test("a sync that needs consent waits for the next command", async ({ micro, home }) => {
  home.write({ "outside.txt": "x" });
  home.link(home.path("outside.txt"), home.inStash("snippets/x.txt"));
  await micro.open({ stash: { ".git/HEAD": "", "editing/x.txt": "x" } });
  await micro.run("e> x");
  micro.type("1", save);
  expect(await micro.message()).toMatch(/^Saved \//);
  expect(home.copies("x")).toEqual(["x", "1x"]);
});

const versionsOf = (home: Home, name: string) =>
  Object.entries(home.files(`${STASH}/.private/snippets/${name}.txt`)).flatMap(([file, text]) =>
    file === "record" ? [] : text,
  );

test("however often one pane saves, only the text from before becomes a version", async ({ micro, home }) => {
  await micro.open({ ...SHARED, snippets: { x: "precious" } });
  await micro.run("e> x");
  micro.type(save, `a${save}`.repeat(21), quit);
  await micro.run("e> x");
  micro.type("b", save, "b", save, quit);
  await micro.settle();
  expect(versionsOf(home, "x").sort()).toEqual([`${"a".repeat(21)}precious`, "precious"]);
});

test.for(["editing", "editing/x.txt"])(
  "that holds too if %s is a link to the base copies",
  async (link, { micro, home }) => {
    home.link(home.inStash(link.replace("editing", "snippets")), home.inStash(link));
    await micro.open({ stash: { ".git/HEAD": "", "snippets/x.txt": "precious" } });
    await micro.run("e> x");
    micro.type(save, `a${save}`.repeat(22), quit);
    await micro.settle();
    expect(versionsOf(home, "x")).toEqual(["precious"]);
  },
);

test.for([
  ["another program changes the base copy", "snippets/x.txt"],
  ["the next save is torn", "editing/x.txt"],
])("a pane's last save is kept when %s", async ([, file], { micro, home }) => {
  await micro.open(SHARED);
  await micro.run("e> x");
  micro.type("last ", save);
  await micro.settle();
  home.write({ [file]: "la" }, STASH);
  if (file.startsWith("editing")) {
    micro.type(KEY.left);
    await micro.expectScreen("Reload file?");
    micro.type("n");
  }
  micro.type(quit);
  await micro.expectPanes(1);
  expect([home.copies("x"), versionsOf(home, "x").sort()]).toEqual([
    ["la", "la"],
    ["last x", "x"],
  ]);
});

test.for(["y", "n"])(
  "a pull under an unedited pane is no save, if the answer to reloading is %s",
  async (key, { micro, home }) => {
    await micro.open(SHARED);
    await micro.run(`vsplit ${STASH}/editing/x.txt`);
    await micro.run("show ruler");
    home.write({ "editing/x.txt": "pulled", "snippets/x.txt": "newer" }, STASH);
    micro.type(KEY.left);
    await micro.expectScreen("Reload file?");
    micro.type(key);
    await micro.run("show ruler");
    micro.type(quit);
    await micro.expectPanes(1);
    expect(home.copies("x")).toEqual(["newer", "pulled"]);
  },
);

test("a sync that would rewrite the file under the pane waits", async ({ micro, home }) => {
  await micro.open({ ...SHARED, snippets: { x: "old text" } });
  await micro.run("e> x");
  home.write({ "snippets/x.txt": "pulled" }, STASH);
  micro.type(save);
  expect(await micro.message()).toBe('Saved "x"; not synced: the base copy has changed');
  micro.type(KEY.selectAll, KEY.backspace, save);
  expect(await micro.message()).toBe('Saved "x"; not synced: it is blank');
  micro.type("my new text", save);
  await micro.expectBuffer("my new text‸");
  expect(home.copies("x")).toEqual(["my new text", "my new text"]);
  expect(versionsOf(home, "x").sort()).toEqual(["old text", "pulled"]);
});

test.for([
  ["Ctrl-S", save],
  ["a save on closing", `${quit}y`],
])("a working copy that was opened by its path syncs at %s", async ([, keys], { micro, home }) => {
  const file = `${STASH}/editing/x.txt`;
  await micro.open({ ...SHARED, file });
  micro.type("1", keys);
  await micro.terminal.until(() => expect(home.copies("x")).toEqual(["1x\n", "1x\n"]));
  await micro.open(SHARED);
  await micro.run(`vsplit ${file}`);
  micro.type("2", keys);
  await micro.terminal.until(() => expect(home.copies("x")).toEqual(["2x\n", "2x\n"]));
});

test("a save syncs nothing once stash.dir names another stash", async ({ micro, home }) => {
  home.write({ "other/snippets/x.txt": "other", "other/editing/x.txt": "other edit" });
  await micro.open(SHARED);
  await micro.run("e> x");
  await micro.run(`set stash.dir ${home.path("other")}`);
  micro.type("y", KEY.save, KEY.quit);
  await micro.expectPanes(1);
  expect([home.copies("x"), home.files("other")["snippets/x.txt"]]).toEqual([["x", "yx"], "other"]);
  expect(await micro.run("p> x")).toMatch(/^Pasted "x"/);
  await micro.expectBuffer("other edit‸");
});

test("a save that cannot be synced says why", async ({ micro, home }) => {
  await micro.open(SHARED);
  await micro.run("e> x");
  home.write({ "snippets/x.txt": Buffer.from([0]) }, home.inStash());
  micro.type("y", KEY.save);
  expect(await micro.message()).toMatch(/^Saved "x"; not synced: it holds a NUL byte/);
});

test("cancelling the question on closing keeps the pane and its changes", async ({ micro, home }) => {
  await micro.open(SHARED);
  await micro.run("e> x");
  micro.type("y", KEY.quit);
  await micro.expectScreen("Save changes to");
  micro.type(KEY.quit);
  expect([await micro.buffer(), home.copies("x")]).toEqual(["y‸x", ["x", "x"]]);
});
