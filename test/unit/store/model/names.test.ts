import { expect, test } from "vitest";
import { catalogOf } from "../../../support/library";
import { Disk } from "../../../support/memory-disk";
import { base, FLAVOURS, MemoryStash } from "../../../support/memory-stash";

test.each([
  ["", "a part is empty"],
  ["/etc/x", "a part is empty"],
  ["a//b", "a part is empty"],
  ["a/", "a part is empty"],
  ["./a", 'a part is "."'],
  ["a/..", 'a part is ".."'],
  [".git/config", 'a folder is named ".git"'],
  ["a/.GIT/b", 'a folder is named ".git"'],
  ["a.txt/b", 'a folder ends in ".txt"'],
  ["a/._b", 'it starts with "._"'],
  ["a\tb", "it has a control character"],
  ["a\u0085", "it has a control character"],
  [Buffer.from([0xff]), "it is not valid UTF-8"],
  ["é".repeat(100) + "x", "more than 200 bytes"],
])("the name %j is refused: %s", (name, reason) => {
  const stash = new MemoryStash();
  expect(stash.save(name as string, "text").error).toContain(`: ${reason};`);
  expect(stash.disk.contents()).toEqual({});
});

test.each([".git", "._a/b", "..a", "é".repeat(100), "a\\b", " "])("%j is a name", (name) => {
  const stash = new MemoryStash();
  stash.save(name, "text");
  expect([stash.names(), stash.copies(name)]).toEqual([[name], ["text", "text"]]);
});

test("a snippet of the older plugin opens, though its name could not be given today", () => {
  const name = "n".repeat(230);
  expect(new MemoryStash().given(name, { base: "text" }).sync(name).value.text).toBe("text");
});

test("names are listed sorted and by their start, without what is no snippet", () => {
  const stash = new MemoryStash();
  for (const name of ["go", "go/b", "go/a/1", "gone", "a.txt", "._hidden", "go/._b", ".git/x"])
    stash.disk.put(base(name), "text");
  stash.disk.put("/stash/snippets/go/notes.md", "");
  stash.given("go/new", { working: "text" });
  expect(stash.names()).toEqual(["a.txt", "go", "go/a/1", "go/b", "go/new", "gone"]);
  expect(stash.names("go/")).toEqual(["go/a/1", "go/b", "go/new"]);
  expect(stash.names("gon")).toEqual(["gone"]);
  expect(stash.names("go.")).toEqual([]);
});

test("an unreadable snippet or folder is listed with its reason", () => {
  const stash = new MemoryStash().given("a", { base: "a" }).given("b/c", { base: "c" }).given("d", { base: "d" });
  stash.disk.node(base("a")).mode = 0;
  stash.disk.node("/stash/snippets/b").mode = 0;
  expect(catalogOf(stash).map(({ name }) => [name, stash.describe(name).error])).toEqual([
    ["a", "permission denied"],
    ["d", undefined],
    ["b/", "a folder that cannot be read"],
  ]);
});

test("where case is ignored, another spelling is taken, and m> can change the spelling", () => {
  const stash = new MemoryStash(new Disk(FLAVOURS["macOS and Termux"]));
  stash.save("for", "text");
  expect(stash.save("For", "other").failure).toBe("name taken");
  expect(stash.rename("for", "For")).toBe(true);
  expect([stash.names(), stash.text("For")]).toEqual([["For"], "text"]);
});
