import { expect, test } from "vitest";
import { inLibrary } from "../../../support/library";
import { source } from "../../../support/lua";
import { Disk } from "../../../support/memory-disk";
import { MemoryStash } from "../../../support/memory-stash";

const caseBlind = () => new MemoryStash(new Disk({ caseBlind: true }));
const copiesIn = ({ disk }: MemoryStash) =>
  Object.keys(disk.contents("/stash")).filter((file) => /^[se].*t$/.test(file));

test.each<[string, (stash: MemoryStash) => unknown, string[]]>([
  ["e>", (stash) => stash.edit("GO/FOO"), ["snippets/go/foo.txt", "editing/go/foo.txt"]],
  [
    "s> of a new name",
    (stash) => stash.save("GO/Bar", "b"),
    ["snippets/go/foo.txt", "snippets/go/Bar.txt", "editing/go/Bar.txt"],
  ],
  [
    "m> within the folder",
    (stash) => [stash.edit("go/foo"), stash.rename("Go/Foo", "GO/Bar")],
    ["snippets/go/Bar.txt", "editing/go/Bar.txt"],
  ],
  ["m> to another spelling", (stash) => stash.rename("go/FOO", "go/FOO"), ["snippets/go/FOO.txt"]],
  [
    "s> over an abandoned working copy",
    (stash) => stash.given("X", { working: "" }).save("x", "b"),
    ["snippets/go/foo.txt", "snippets/x.txt", "editing/x.txt"],
  ],
])("where case is ignored, %s keeps the spelling on the disk", (_, action, files) => {
  const stash = caseBlind().given("go/foo", { base: "a" });
  action(stash);
  expect(copiesIn(stash)).toEqual(files);
});

test("p> finds a snippet under its own spelling", () => {
  expect(inLibrary(caseBlind().given("go/foo", { base: "a" }), {}, source("library/look-up").lookUp, "FOO")).toBe(
    "go/foo",
  );
});

test("where case counts, two spellings are two snippets, and no folder is listed", () => {
  const stash = new MemoryStash().given("foo", { base: "a" });
  const listed: string[] = [];
  stash.intercept = (call, [path]) => void (call === "list" && listed.push(path));
  stash.save("FOO", "b");
  expect([stash.text("foo"), stash.text("FOO")]).toEqual(["a", "b"]);
  expect(listed.filter((path) => !path.includes(".private"))).toEqual([]);
});

test.each(["café", "日本語"])("where case counts, pasting %s lists no folder either", (name) => {
  const stash = new MemoryStash().given(name, { base: "a" });
  const listed: string[] = [];
  stash.intercept = (call, [path]) => void (call === "list" && listed.push(path));
  expect(stash.sync(name).value.text).toBe("a");
  expect(listed.filter((path) => !path.includes(".private"))).toEqual([]);
});

test("a variable never ignores case", () => {
  const stash = caseBlind().given("$TOKEN", { base: "secret" }).given("go/$token", { base: "plain" });
  const values = ["TOKEN", "token", "Token"].map((name) =>
    inLibrary(stash, {}, source("library/variables").userVariable, name),
  );
  expect(values).toEqual(["secret", "plain", undefined]);
});

const NFD = (text: string) => text.normalize("NFD");
const rowsOf = (stash: MemoryStash) => {
  const rows: string[] = [];
  inLibrary(
    stash,
    {},
    source("library/catalog").readCatalog,
    (name) => void rows.push(name),
    () => undefined,
  );
  return rows;
};

test.each(["café", "한글/がぎ", "Ἀθῆναι", "কো"])("a decomposed %s keeps its spelling, and has one row", (name) => {
  const stash = caseBlind().given(NFD(name), { base: "a" });
  stash.edit(name);
  expect(copiesIn(stash)).toEqual([`snippets/${NFD(name)}.txt`, `editing/${NFD(name)}.txt`]);
  expect([stash.names(), rowsOf(stash)]).toEqual([[NFD(name)], [NFD(name)]]);
});

test.each([
  [NFD("café"), "café"],
  ["é/a", NFD("é/a")],
  ["go/foo", "GO/Foo"],
])("the base copy %s and the working copy %s are one snippet", (name, other) => {
  const stash = caseBlind().given(name, { base: "a" }).given(other, { working: "b" });
  expect([stash.names(), rowsOf(stash), stash.text(name)]).toEqual([[name], [name], "b"]);
});

test.each([
  ["Go/a", "go/a", "Go/a"],
  ["Go/a", "go/A", "Go/A"],
  ["Go/a", "go/b", "Go/b"],
  [NFD("é"), "é", "é"],
])("renaming %s to %s gives %s", (name, newName, result) => {
  const stash = caseBlind();
  stash.save(name, "a");
  expect([stash.rename(name, newName), stash.names(), stash.text(result)]).toEqual([true, [result], "a"]);
});
