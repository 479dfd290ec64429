import { expect, test } from "vitest";
import { importFiles, undoImport } from "../../support/importing";
import { source } from "../../support/lua";
import type { Disk } from "../../support/memory-disk";
import { MemoryStash, working } from "../../support/memory-stash";

const FILES = {
  "go.snippets": ["p\n\t1", "p same\n\t2", "p same\n\t3", "p same\n\t4", "mine\n\t5"]
    .map((one) => `snippet ${one}\n`)
    .join(""),
  "c.json": { A: { prefix: ["a", "b"], body: "6" } },
};

function imported(): MemoryStash {
  const stash = new MemoryStash();
  stash.save("go/mine", "my own");
  importFiles(FILES, stash);
  return stash;
}

test("it removes what the import brought, keeps what was edited, and leaves no version", () => {
  const stash = imported();
  for (const name of ["c/a", "go/same-2"]) stash.edit(name);
  stash.disk.put(working("c/a"), "edited");
  stash.sync("c/a");
  expect(undoImport(stash)).toEqual({ removed: 5, kept: ["c/a", "go/same-2"] });
  expect([stash.names(), stash.removed()]).toEqual([["c/a", "go/mine", "go/same-2"], []]);
});

test("killed at any call, it is finished by running it again", () => {
  const recorded = imported();
  const disks: Disk[] = [];
  recorded.intercept = (call) => void (call !== "lstat" && disks.push(recorded.disk.clone()));
  expect(undoImport(recorded).removed).toBe(7);
  for (const disk of disks) {
    const stash = new MemoryStash(disk);
    expect([undoImport(stash).failure, stash.names(), stash.text("go/mine")]).toEqual([
      undefined,
      ["go/mine"],
      "my own",
    ]);
  }
});

test("of two with one prefix, in any files, the higher priority gets the name", () => {
  const snippet = (priority: number) => `priority ${priority}\nsnippet p "at ${priority}"\n${priority}\nendsnippet\n`;
  const { stash } = importFiles({ "go.snippets": snippet(-50) + snippet(0), "go_x.snippets": snippet(1) });
  expect(stash.names()).toEqual(["go/at--50", "go/at-0", "go/p"]);
});

test("the report names the way back, and has one line of settings for each filetype", () => {
  const entries = { A: { prefix: "a", body: "1", scope: "django,elvish,django-rest" } };
  const report = importFiles({ "a.code-snippets": entries });
  const text = source("import/report").textOfReport({ ...report, stash: undefined }, "~/it's");
  expect(text.split("\n").filter((line) => /undo|ft:/.test(line))).toEqual([
    `i> --undo "~/it's" takes it back`,
    '  "ft:python": {"stash.folders": "django,django-rest"}',
    '  "ft:FILETYPE": {"stash.folders": "elvish"}',
  ]);
});

test("what an earlier release imported is not added again, and is taken back", () => {
  const stash = new MemoryStash();
  stash.given("go/cl", { base: "#!template\nlog()\n" });
  stash.given("go/id", { base: "#!template\n${1/\\W[^\\w][_\\w\\W]\\w/-/s}\n" });
  const files = {
    "go.json": { "console.log": { prefix: "cl", body: "log()" } },
    "go.snippets": "snippet id\n${1/\\W[^\\w][_\\w\\W]\\w/-/}\nendsnippet\n",
  };
  expect([importFiles(files, stash).present, stash.names()]).toEqual([2, ["go/cl", "go/id"]]);
  expect([undoImport(stash).removed, stash.names()]).toEqual([2, []]);
});

test("after an edit and a second import, what that added goes too", () => {
  const files = { "go.json": { "For Loop": { prefix: "for", body: "1" } } };
  const { stash } = importFiles(files);
  stash.edit("go/for");
  stash.disk.put(working("go/for"), "edited");
  stash.sync("go/for");
  expect(importFiles(files, stash).stash.names()).toEqual(["go/For-Loop", "go/for"]);
  expect([undoImport(stash), stash.names()]).toEqual([{ removed: 1, kept: ["go/for"] }, ["go/for"]]);
  expect([undoImport(stash), stash.text("go/for")]).toEqual([{ removed: 0, kept: ["go/for"] }, "edited"]);
});

test("another collection's snippets stay, under each name that an entry could have had", () => {
  const stash = new MemoryStash();
  const theirs = ["go/For-Loop", "go/For-Loop-2", "go/for"];
  for (const name of theirs) stash.given(name, { base: "#!template For Loop\ntheirs\n" });
  importFiles({ "go.json": { "For Loop": { prefix: "for", body: "1" } } }, stash);
  expect([undoImport(stash), stash.names()]).toEqual([{ removed: 1, kept: [] }, theirs]);
});

test("a folder of the stash that cannot be read is named, and does not pass for an empty one", () => {
  const { stash } = importFiles({ "go.json": { A: { prefix: "a", body: "1" } } });
  stash.disk.node("/stash/snippets/go").mode = 0;
  expect(undoImport(stash)).toEqual({ removed: 0, kept: [], failure: "go/: a folder that cannot be read" });
});

test.each([
  ["<{VISUAL}>", "<{VISUAL}>"],
  ["${1:${2|a|b}}", "${1:\\${2|a|b}}"],
  ["`strftime('%e%z')`", "${CURRENT_DATE}${CURRENT_TIMEZONE_OFFSET}"],
  ["`strftime('%D')` $1", "${2:strftime('%D')} $1"],
  ["`toupper(Filename('$1_h'))`", "${TM_FILENAME_BASE/(.*)/${1:/upcase}/}_h"],
  ["`Filename('$1', 'x')`", "${TM_FILENAME_BASE}"],
])("what 1.3.0 made of %s counts as imported", (body, earlier) => {
  const stash = new MemoryStash().given("go/p", { base: "mine" }).given("go/p-2", { base: `#!template\n${earlier}\n` });
  expect(importFiles({ "go.snippets": `snippet p\n\t${body}\n` }, stash)).toMatchObject({ imported: 1, present: 1 });
  expect([undoImport(stash).removed, stash.names()]).toEqual([1, ["go/p"]]);
});
