import { expect, test } from "vitest";
import { importFiles, undoImport } from "../../support/importing";
import { Disk } from "../../support/memory-disk";
import { FLAVOURS, MemoryStash } from "../../support/memory-stash";

const MARKERS = "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> main\n";
const RECORD = ".private/snippets/x.txt/record";
const [BASE, WORKING] = ["snippets/x.txt", "editing/x.txt"];

test.each([
  ["an import", { [BASE]: "#!template\n$1" }, ["#!template\n$1", undefined]],
  ["a synced snippet", { [BASE]: "$1", [WORKING]: "$1", [RECORD]: "$1" }, ["$1", "$1"]],
  ["an unsynced edit", { [BASE]: "old", [WORKING]: "new", [RECORD]: "old" }, ["new", "new"]],
  ["a pulled change", { [WORKING]: "old", [BASE]: "new", [RECORD]: "old" }, ["new", "new"]],
  ["a new snippet", { [WORKING]: "new" }, ["new", "new"]],
  ["a pulled removal", { [WORKING]: "old", [RECORD]: "old" }, [undefined, undefined]],
  ["a torn write", { [BASE]: "n", ".private/snippets/x.txt/base-backup": "new" }, ["new", undefined]],
  ["another encoding", { [BASE]: "\ufeffa\r\nb" }, ["a\nb", undefined]],
])("%s arrives with the text that p> would paste, once", (_, files, copies) => {
  const stash = new MemoryStash();
  for (const round of [0, 1]) {
    const report = importFiles(round === 0 ? files : {}, stash);
    const count = copies[0] === undefined ? 0 : 1;
    expect(report).toMatchObject({
      imported: count,
      present: round * count,
      skipped: [],
      notes: [],
      otherStash: "/from",
    });
    expect([stash.copies("x"), stash.names().length]).toEqual([copies, count]);
  }
  expect(stash.disk.contents("/from")).toEqual(files);
});

test.each([
  ["the older plugin's edit", { [BASE]: "old", [WORKING]: "new" }, "new", "base"],
  ["copies that only their times tell apart", { [WORKING]: "old", [BASE]: "new" }, "new", "working"],
  ["a conflict beside a clean copy", { [BASE]: MARKERS, [WORKING]: "own", [RECORD]: "own" }, "own", "base"],
])("for %s, the report says that a text stays behind", (_, files, text, side) => {
  const { stash, notes } = importFiles(files);
  expect([stash.copies("x"), notes]).toEqual([
    [text, text],
    [`x: its ${side} copy has another text, which stays there`],
  ]);
});

test("what cannot be pasted there is named, and costs only itself", () => {
  const stash = new MemoryStash();
  stash.disk.put("/home/key", "secret");
  stash.disk.link("/home/key", "/from/snippets/linked.txt");
  stash.disk.link("/nowhere", "/from/snippets/dangling.txt");
  const files = {
    [BASE]: MARKERS,
    [WORKING]: MARKERS,
    [RECORD]: "a",
    "snippets/nul.txt": "\0",
    "snippets/go/good.txt": "good",
  };
  expect(importFiles(files, stash).skipped).toEqual([
    "x: git's conflict markers",
    "nul: it holds a NUL byte",
    "linked: it is a link to a file outside its stash",
    "dangling: a link to nothing",
  ]);
  expect(stash.names()).toEqual(["go/good"]);
});

test("a name that another text has gets a number, and leaves the stash's own numbered names alone", () => {
  const stash = new MemoryStash().given("go/x", { base: "here" });
  for (const files of [{ "snippets/go/x.txt": "there", "snippets/go/x-2.txt": "second" }, {}]) {
    expect(importFiles(files, stash).renamed).toEqual(['go/x → go/x-3: "go/x" holds another text']);
    expect(stash.names().map((name) => [name, stash.text(name)])).toEqual([
      ["go/x", "here"],
      ["go/x-2", "second"],
      ["go/x-3", "there"],
    ]);
  }
});

test("where case is ignored, two names that differ in it both arrive", () => {
  const stash = new MemoryStash(new Disk(FLAVOURS["macOS and Termux"])).given("X", { base: "capital" });
  importFiles({ [BASE]: "small" }, stash);
  expect(stash.names().map((name) => stash.text(name))).toEqual(["capital", "small"]);
});

test("one's own snippet becomes one's own here too, though its text was there", () => {
  const stash = new MemoryStash().given("x", { base: "a" });
  expect(importFiles({ [BASE]: "a", [WORKING]: "a" }, stash)).toMatchObject({ imported: 1, present: 1 });
  expect(stash.copies("x")).toEqual(["a", "a"]);
});

test.each([
  ["is a file", (disk: Disk) => disk.put("/stash/editing/go", "")],
  ["links out", (disk: Disk) => disk.link(disk.folder("/home") && "/home", "/stash/editing/go")],
])("a folder of working copies that %s costs only its snippets", (_, prepare) => {
  const stash = new MemoryStash();
  prepare(stash.disk);
  const report = importFiles({ "editing/go/a.txt": "a", [WORKING]: "x" }, stash);
  expect([report.skipped.length, stash.names(), stash.disk.contents("/home")]).toEqual([1, ["x"], {}]);
});

test("the stash in use is refused, also through a link", () => {
  const stash = new MemoryStash().given("x", { base: "a" });
  stash.disk.link("/stash", "/link");
  for (const path of ["/stash", "/link/"]) expect(importFiles({}, stash, path).failure.failure).toBe("stash in use");
});

test("a folder that has snippet files is a collection, and one with neither is refused", () => {
  expect(importFiles({ [BASE]: "a", "snippets/go.json": { a: { prefix: "a", body: "b" } } }).stash.names()).toEqual([
    "go/a",
  ]);
  expect(importFiles({ "snippets/a.md": "a", "b.txt": "b" }).failure.failure).toBe("no snippet files");
});

test("taking it back keeps one's own", () => {
  const { stash } = importFiles({ [BASE]: "a", [WORKING]: "a", "snippets/y.txt": "b" });
  expect([undoImport(stash).kept, stash.names()]).toEqual([["x"], ["x"]]);
});
