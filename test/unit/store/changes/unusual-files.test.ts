// Changes to snippets whose files are not two plain copies: links, other disks, leftovers and what cannot be read.
import { expect, test } from "vitest";
import { importFiles, undoImport } from "../../../support/importing";
import { base, kept, MemoryStash, working } from "../../../support/memory-stash";

const BINARY = Buffer.from([0]);
const IMPORT = { "go.json": { A: { prefix: "a", body: "1" } } };
const IMPORTED = "#!template\n1\n";

test.each([
  ["/stash/snippets/t.txt", "b", "/stash/snippets/t.txt"],
  ["/stash/snippets/t.txt", "go/b", "/stash/snippets/t.txt"],
  ["./t.txt", "b", "./t.txt"],
  ["./t.txt", "go/b", "../t.txt"],
])("a link to %s that is renamed to %s leads to %s", (target, name, expected) => {
  const stash = new MemoryStash().given("t", { base: "text" });
  stash.disk.link(target, base("a"));
  stash.rename("a", name);
  expect(stash.disk.contents("/stash/snippets")).toEqual({ "t.txt": "text", [`${name}.txt`]: `-> ${expected}` });
});

test.each([0, 20])("with a history of %i, a file that is no text is removed from another disk", (historyLimit) => {
  const stash = Object.assign(new MemoryStash(), { historyLimit });
  stash.disk.folder("/usb").device = 1;
  stash.disk.link("/usb", "/stash/snippets");
  stash.given("a", { base: BINARY });
  expect([stash.remove("a"), stash.copies("a")]).toEqual(["removed", [undefined, undefined]]);
  expect(stash.versions("a")).toEqual(historyLimit === 0 ? [] : ["\0"]);
});

test("a file that is too large to copy to the history's disk stays", () => {
  const stash = new MemoryStash();
  stash.disk.folder("/usb").device = 1;
  stash.disk.link("/usb", "/stash/snippets");
  stash.disk.put(base("a"), "").sparseSize = 2 ** 24 + 1;
  expect([stash.remove("a").failure, stash.disk.has(base("a"))]).toEqual(["too large to move", true]);
});

test("removing a link to a file that is no text leaves that file", () => {
  const stash = new MemoryStash().given("t", { base: BINARY });
  stash.disk.link("t.txt", base("a"));
  stash.remove("a");
  expect([stash.disk.contents("/stash/snippets"), stash.versions("a")]).toEqual([{ "t.txt": "\0" }, []]);
});

test("if editing/ is a link to snippets/, a snippet is one file through every change", () => {
  const stash = new MemoryStash();
  stash.disk.folder("/stash/snippets");
  stash.disk.link("snippets", "/stash/editing");
  const results = [stash.save("a", "text"), stash.rename("a", "b"), stash.remove("b"), stash.revive("b")];
  expect([results, stash.disk.contents("/stash/snippets")]).toEqual([
    [true, true, "removed", true],
    { "b.txt": "text" },
  ]);
});

test.each([
  ["a blank working copy", { working: " " }, "", [undefined, undefined]],
  ["a new snippet's text", { working: "b" }, "", [undefined, "b"]],
  ["a working copy that has gone", { base: "a" }, "a", ["a", undefined]],
  ["the only copy of a text", { base: "", working: "a" }, "a", ["", "a"]],
  [
    "a copy beside a conflict",
    { base: "<<<<<<< a\n=======\n>>>>>>> b", working: "a", record: "a" },
    "a",
    [expect.any(String), "a"],
  ],
  ["a copy that a pull has outdated", { base: "b", working: "a", record: "a" }, "a", ["b", undefined]],
])("closing e> without an edit, with %s", (_, texts, created, copies) => {
  const stash = new MemoryStash().given("a", texts);
  expect([stash.discard("a", created), stash.copies("a")]).toEqual([true, copies]);
});

test("r> clears away a blank working copy, which was no snippet", () => {
  const stash = new MemoryStash().given("a", { working: "" });
  expect([stash.remove("a"), stash.remove("a").failure]).toEqual(["abandoned", "unknown snippet"]);
});

test.each([
  [{ base: "now" }, ["now", "old"]],
  [{ base: "now", record: "recorded" }, ["now", "recorded", "old"]],
  [
    { base: "<<<<<<< a\n=======\n>>>>>>> b", working: "now", record: "now" },
    ["now", "<<<<<<< a\n=======\n>>>>>>> b", "old"],
  ],
])("restoring a version over %j keeps every text", (texts, versions) => {
  const stash = new MemoryStash().given("a", texts);
  stash.disk.put(kept("a", "1-1"), "old");
  stash.restore("a", 0);
  expect([stash.copies("a"), stash.versions("a")]).toEqual([["old", "old"], versions]);
});

test("the removed names leave out snippets that exist, and follow no link in .private/", () => {
  const stash = new MemoryStash().given("gone", { record: "1" }).given("new", { working: "2", record: "1" });
  expect(stash.removed()).toEqual(["gone"]);
  const linked = new MemoryStash();
  linked.disk.put("/elsewhere/snippets/a.txt/record", "1");
  linked.disk.link("/elsewhere", "/stash/.private");
  expect(linked.removed()).toEqual([]);
  stash.disk.folder("/stash/snippets").mode = 0;
  expect(stash.removed().error).toBe("permission denied");
});

test("a rename stops before it writes if the new name's private folder is a link, or its pane has changes", () => {
  const stash = new MemoryStash().given("a", { base: "1" });
  stash.disk.link("/elsewhere", "/stash/.private/snippets/b.txt");
  stash.openFiles = [{ real: working("c"), isModified: true }];
  expect([stash.rename("a", "b").failure, stash.rename("a", "c").name, stash.names()]).toEqual([
    "not a folder",
    "c",
    ["a"],
  ]);
});

test.each<[string, (stash: MemoryStash) => unknown]>([
  ["a link to nothing", ({ disk }) => disk.link("nowhere", base("go/a"))],
  [
    "an open working copy",
    (stash) => (stash.given("go/a", { working: "" }).openFiles = [{ real: working("go/a"), isModified: false }]),
  ],
  [
    "a working copy outside the stash",
    ({ disk }) => [disk.put("/out/a.txt", ""), disk.link("/out", "/stash/editing/go")],
  ],
])("an import takes another name beside %s", (_, prepare) => {
  const stash = new MemoryStash();
  prepare(stash);
  expect([importFiles(IMPORT, stash).renamed.length, stash.text("go/A")]).toEqual([1, IMPORTED]);
});

test("a file in a folder's place costs an import that folder, and in that of snippets/ stops it", () => {
  const [one, all] = ["/stash/snippets/go", "/stash/snippets"].map((file) => {
    const stash = new MemoryStash();
    stash.disk.put(file, "");
    return importFiles({ ...IMPORT, "lua.json": IMPORT["go.json"] }, stash);
  });
  expect([one.imported, one.skipped]).toEqual([
    1,
    [`go.json "A": its folder cannot be made: a file is in a folder's place`],
  ]);
  expect([all.imported, all.failure?.failure]).toEqual([0, "not a folder"]);
});

test.each<[string, (stash: MemoryStash) => unknown]>([
  ["has become a link", ({ disk }) => [disk.put(base("t"), IMPORTED), disk.link("../t.txt", base("go/a"))]],
  ["has a backup", ({ disk }) => disk.put(kept("go/a", "base-backup"), "half an edit")],
  ["is now only the record", (stash) => stash.given("go/a", { base: "b", working: "c", record: IMPORTED })],
])("taking an import back keeps a snippet whose text %s", (_, change) => {
  const { stash } = importFiles(IMPORT);
  change(stash);
  expect([undoImport(stash), stash.disk.has(base("go/a"))]).toEqual([{ removed: 0, kept: ["go/a"] }, true]);
});

test("a snippet may have 16 MiB, and no more", () => {
  const stash = new MemoryStash();
  const text = "x".repeat(2 ** 24);
  expect([stash.save("a", `${text}x`).reason?.failure, stash.save("a", text)]).toEqual(["too large", true]);
  expect(stash.text("a") === text).toBe(true);
});
