import { describe, expect, test } from "vitest";
import { base, kept, MemoryStash, working } from "../../../support/memory-stash";

const MARKERS = "<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> main\n";
const blank = (winner: string) => ({ about: "blank", winner });
const displaced = (winner: string) => ({ about: "displaced", winner });

test.each([
  ["no working copy: the base copy is used", { base: "a" }, "a", [], undefined],
  ["an abandoned e> is no snippet", { working: " \n" }, undefined, [], undefined],
  ["a pulled removal stays removed", { working: "a", record: "a" }, undefined, [], undefined],
  ["a missing base copy is created", { working: "b" }, "b", [], undefined],
  ["an edit outlives a pulled removal", { working: "b", record: "a" }, "b", ["a"], undefined],
  ["a blank working copy loses", { base: "a", working: "", record: "a" }, "a", [], blank("base")],
  ["a blank base copy loses", { base: "\n", working: "a", record: "a" }, "a", [], blank("working")],
  [
    "an edit resolves a conflict",
    { base: MARKERS, working: "b", record: "a" },
    "b",
    [MARKERS, "a"],
    displaced("working"),
  ],
  [
    "markers that the record has are text",
    { base: MARKERS, working: `${MARKERS}b`, record: MARKERS },
    `${MARKERS}b`,
    [MARKERS],
    undefined,
  ],
  [
    "markers out of order are text",
    { base: "a", working: ">>>>>>> a\n=======\n<<<<<<< b", record: "a" },
    ">>>>>>> a\n=======\n<<<<<<< b",
    ["a"],
    undefined,
  ],
  [
    "a pulled change replaces the working copy",
    { base: "b", working: "a", record: "a" },
    "b",
    ["a"],
    displaced("base"),
  ],
  ["an edit replaces the base copy", { base: "a", working: "b", record: "a" }, "b", ["a"], undefined],
  [
    "if both changed, the working copy wins",
    { base: "b", working: "c", record: "a" },
    "c",
    ["b", "a"],
    displaced("working"),
  ],
  ["without a record, the working copy wins", { base: "a", working: "b" }, "b", ["a"], displaced("working")],
])("%s", (_, texts, text, versions, notice) => {
  const stash = new MemoryStash().given("x", texts);
  expect(stash.text("x")).toBe(text);
  expect(stash.searchable("x")).toBe(text ?? "");
  expect(stash.names()).toEqual(text === undefined ? [] : ["x"]);
  const { value } = stash.sync("x");
  expect([value?.text, value?.notice, stash.versions("x")]).toEqual([text, notice, versions]);
  if (text !== undefined) expect(stash.copies("x")).toEqual([text, "working" in texts ? text : undefined]);
});

test.each([
  ["the base copy", { base: MARKERS, working: "a" }, base("x"), "a"],
  ["the working copy", { base: "a", working: MARKERS }, working("x"), "a"],
  ["the working copy, after a pull", { base: "b", working: MARKERS }, working("x"), "b"],
  ["both copies", { base: MARKERS, working: MARKERS }, working("x"), undefined],
  ["the base copy, beside a blank one", { base: MARKERS, working: "" }, base("x"), undefined],
])("with a conflict in %s, nothing is written or recorded", (_, texts, path, pasted) => {
  const stash = new MemoryStash().given("x", { ...texts, record: "a" });
  const { text, notice } = stash.sync("x").value;
  expect([notice.path, notice.isInText ? undefined : text]).toEqual([path, pasted]);
  expect([stash.edit("x").text, stash.describe("x").mark]).toEqual([texts.working, "conflict"]);
  expect(stash.copies("x")).toEqual([texts.base, texts.working]);
  expect(stash.disk.contents(kept("x", ""))).toEqual({ record: "a" });
});

describe("in a shared stash", () => {
  const moved = () => Object.assign(new MemoryStash(), { isMoved: true });

  test.each([
    [undefined, "base", "pulled", "old"],
    ["older", "base", "pulled", "old"],
    [undefined, "working", "old", "pulled"],
  ])(
    "with the record %j, a newer base copy is pasted, and e> asks before it keeps the %s copy",
    (record, side, text, loser) => {
      const stash = moved().given("x", { working: "old", record }).given("x", { base: "pulled" });
      for (let round = 0; round < 2; round++) {
        expect(stash.sync("x").value).toEqual({ text: "pulled", notice: { about: "differ", winner: "base" } });
        expect(stash.edit("x")).toMatchObject({ failure: "copies differ", base: "pulled", working: "old" });
        expect([stash.copies("x"), stash.describe("x").mark]).toEqual([["pulled", "old"], "outdated"]);
      }
      expect(stash.edit("x", side)).toMatchObject({ text, notice: displaced(side) });
      expect([stash.copies("x"), stash.versions("x")[0]]).toEqual([[text, text], loser]);
    },
  );

  test.each([
    ["both copies", { base: MARKERS, working: MARKERS }],
    ["a lone base copy", { base: MARKERS }],
    ["a lone base copy whose record has none", { base: MARKERS, record: "a" }],
  ])("markers in %s are pasted with a word, and never recorded", (_, texts) => {
    const stash = moved().given("x", texts);
    for (let round = 0; round < 2; round++)
      expect(stash.sync("x").value).toEqual({ text: MARKERS, notice: { about: "markers" } });
    stash.edit("x");
    expect(Object.values(stash.disk.contents(kept("x", "")))).not.toContain(MARKERS);
    stash.given("x", { working: "ours" }).syncSave("x", { text: "ours", before: MARKERS });
    expect([stash.copies("x"), stash.sync("x").value]).toEqual([["ours", "ours"], { text: "ours" }]);
  });

  test("markers that are saved in a new snippet are its text", () => {
    const stash = moved().given("x", { working: MARKERS });
    stash.syncSave("x", { text: MARKERS, before: "" });
    expect(stash.sync("x").value).toEqual({ text: MARKERS });
  });

  test("a file that does not hold the pane's text was not saved", () => {
    const stash = moved().given("x", { working: "pulled", record: "old" }).given("x", { base: "newer" });
    expect(stash.syncSave("x", { text: "old", before: "old" }).value.outcome).toBe("not saved");
    expect(stash.copies("x")).toEqual(["newer", "pulled"]);
  });

  test("a save in a pane wins over a base copy whose time is ahead", () => {
    const stash = moved().given("x", { working: "saved", record: "old" }).given("x", { base: "pulled" });
    expect(stash.syncSave("x", { text: "saved", before: "old" }).value.notice).toEqual(displaced("working"));
    expect([stash.copies("x"), stash.versions("x")]).toEqual([
      ["saved", "saved"],
      ["pulled", "old"],
    ]);
  });

  test("an older plugin's unsynced edit still wins", () => {
    const stash = moved().given("x", { base: "old" }).given("x", { working: "edit" });
    expect([stash.sync("x").value.text, stash.copies("x")]).toEqual(["edit", ["edit", "edit"]]);
  });

  test("a working copy that came with the conflict does not resolve it", () => {
    const stash = moved().given("x", { working: "theirs", record: "old" }).given("x", { base: MARKERS });
    expect([stash.sync("x").value.notice.about, stash.copies("x")]).toEqual(["conflict", [MARKERS, "theirs"]]);
  });
});

test.each([true, false])("saving one's own text again resolves a conflict, if shared is %s", (isMoved) => {
  for (const pane of [MARKERS, "own"]) {
    const stash = Object.assign(new MemoryStash(), { isMoved }).given("x", {
      base: MARKERS,
      working: pane,
      record: "own",
    });
    stash.edit("x");
    stash.given("x", { working: "own" }).syncSave("x", { text: "own", before: pane });
    expect(stash.copies("x")[0]).toBe(isMoved ? "own" : MARKERS);
    expect([stash.sync("x").value.text, stash.copies("x"), stash.versions("x")]).toEqual([
      "own",
      ["own", "own"],
      [MARKERS],
    ]);
  }
});

test("in a stash that is not shared, the files' times do not count", () => {
  const stash = new MemoryStash().given("x", { working: "edit" }).given("x", { base: "old" });
  expect(stash.sync("x").value.text).toBe("edit");
});

test("without a record, markers in one copy are a conflict until an edit resolves it", () => {
  const stash = new MemoryStash().given("x", { base: MARKERS, working: "a" });
  for (const look of [stash.sync, stash.edit, stash.sync]) {
    look("x");
    expect([stash.copies("x"), stash.describe("x")]).toEqual([[MARKERS, "a"], { text: "a", mark: "conflict" }]);
  }
  stash.given("x", { working: "b" }).sync("x");
  expect([stash.copies("x"), stash.versions("x")[0]]).toEqual([["b", "b"], MARKERS]);
});

test("markers in a lone copy are not recorded as its text", () => {
  const stash = new MemoryStash().given("x", { base: MARKERS, record: "a" });
  stash.edit("x");
  expect(stash.describe("x").mark).toBe("conflict");
});

test("a search reads what the list shows, whatever the files are", () => {
  const stash = new MemoryStash();
  for (const bytes of [1023, 1024, 1025]) {
    const text = "x".repeat(bytes - 1);
    stash.given(`go/${bytes}`, { base: `${text}a`, working: `${text}b` }).given(`${bytes}`, { base: `${text}a` });
  }
  stash.given("crlf", { base: "a\r\nb" }).given("error", { base: "a\0b" }).given("linked", { base: "a" });
  stash.disk.put("/home/b", "b");
  stash.disk.link("/home/b", working("linked"));
  expect(stash.names().length).toBe(9);
  for (const name of stash.names()) expect(stash.searchable(name)).toBe(stash.describe(name).text ?? "");
});

test("copies are compared by their decoded text", () => {
  const stash = new MemoryStash().given("x", { base: "\ufeffa\r\n", working: "a\n" });
  expect(stash.describe("x")).toEqual({ text: "a\n" });
  stash.sync("x");
  expect([stash.copies("x"), stash.versions("x")]).toEqual([["\ufeffa\r\n", "a\n"], []]);
});

test("finding the copies equal records them, so that a later pull wins", () => {
  const stash = new MemoryStash().given("x", { base: "a", working: "a" });
  stash.sync("x");
  expect(stash.given("x", { base: "b" }).sync("x").value.text).toBe("b");
});

test("what a pulled removal leaves is offered by u>, and kept when the name is used again", () => {
  const removed = () => new MemoryStash().given("x", { working: "last", record: "last" });
  expect(removed().removed()).toEqual(["x"]);
  const revived = removed();
  revived.revive("x");
  expect(revived.copies("x")).toEqual(["last", "last"]);

  const writes = [
    (s: MemoryStash) => s.save("x", "new"),
    (s: MemoryStash) => s.edit("x"),
    (s: MemoryStash) => s.rename("y", "x"),
  ];
  for (const write of writes) {
    const stash = removed().given("y", { base: "y" });
    expect(write(stash).error).toBeUndefined();
    expect(stash.versions("x")).toEqual(["last"]);
  }
});

test("a stash that cannot be written still gives the winning text", () => {
  const stash = new MemoryStash().given("x", { base: "a", working: "b" });
  stash.disk.node("/stash").mode = 0o500;
  expect(stash.sync("x")).toMatchObject({ value: { text: "b" }, problem: { cause: "denied" } });
  expect(stash.copies("x")).toEqual(["a", "b"]);
});

test.each(["lstat", "list", "read"])(
  "a .private/ that refuses %s stops no paste, and nothing is written",
  (refused) => {
    const stash = new MemoryStash().given("x", { base: "old", working: "new", record: "old" });
    stash.intercept = (call, [path]) =>
      call === refused && path.includes(".private/") ? "permission denied" : undefined;
    expect(stash.sync("x")).toMatchObject({ value: { text: "new" }, problem: { cause: "denied" } });
    expect(stash.copies("x")).toEqual(["old", "new"]);
  },
);
