import { expect, test } from "vitest";
import { base, MemoryStash } from "../../../support/memory-stash";

function withTexts(stash: MemoryStash, name: string, ...texts: string[]): MemoryStash {
  for (const text of texts) {
    stash.seconds++;
    stash.given(name, { working: text }).sync(name);
  }
  return stash;
}

test("the limit keeps the newest versions, and a repeated text counts once", () => {
  const stash = Object.assign(new MemoryStash(), { historyLimit: 3 });
  expect(withTexts(stash, "x", "1", "2", "3", "4", "3", "4", "5").versions("x")).toEqual(["4", "3", "2"]);
});

test("a clock that is set back does not reorder them", () => {
  const stash = withTexts(new MemoryStash(), "x", "1", "2");
  stash.seconds -= 1000;
  expect(withTexts(stash, "x", "3").versions("x")).toEqual(["2", "1"]);
});

test("removing keeps both copies, and u> brings back what p> would have pasted", () => {
  const stash = new MemoryStash().given("x", { base: "pulled", working: "old", record: "old" });
  expect(stash.remove("x")).toBe("removed");
  expect([stash.names(), stash.removed(), stash.versions("x")]).toEqual([[], ["x"], ["pulled", "old"]]);
  stash.revive("x");
  expect([stash.copies("x"), stash.removed()]).toEqual([["pulled", "pulled"], []]);
});

test("a restore syncs first, and the current text becomes a version", () => {
  const stash = withTexts(new MemoryStash(), "x", "1", "2").given("x", { working: "3" });
  stash.restore("x", 0);
  expect(stash.copies("x")).toEqual(["1", "1"]);
  expect(stash.versions("x").slice(0, 2)).toEqual(["3", "2"]);
});

test("a restore records the restored text, so that a later pull wins", () => {
  const stash = withTexts(new MemoryStash(), "x", "1", "2");
  stash.restore("x", 0);
  expect(stash.given("x", { base: "pulled" }).text("x")).toBe("pulled");
});

test("a restore over a conflict keeps both copies' texts", () => {
  const markers = "<<<<<<< a\n=======\n>>>>>>> b";
  const stash = withTexts(new MemoryStash(), "x", "1", "2").given("x", { base: "3", working: markers });
  stash.restore("x", 0);
  expect([stash.copies("x"), stash.versions("x")]).toEqual([
    ["1", "1"],
    ["3", markers, "2", "1"],
  ]);
});

test("a change that fails pushes no version out", () => {
  const stash = withTexts(Object.assign(new MemoryStash(), { historyLimit: 2 }), "x", "1", "2", "3");
  stash.disk.node(base("x")).mode = 0o400;
  expect(stash.given("x", { working: "4" }).sync("x").problem.cause).toBe("denied");
  expect(stash.versions("x")).toEqual(["3", "2", "1"]);
});

test("erasing leaves nothing, unless the snippet exists again", () => {
  const stash = withTexts(new MemoryStash(), "go/x", "1", "2");
  expect(stash.erase("go/x").error).toContain("exists again");
  stash.remove("go/x");
  expect(stash.remove("go/x")).toBe("already removed");
  stash.erase("go/x");
  expect(Object.values(stash.disk.contents()).filter(Boolean)).toEqual(["*"]);
});

test("renaming moves the record, and merges the histories by date", () => {
  const stash = new MemoryStash();
  withTexts(withTexts(stash, "x", "x1", "x2"), "y", "y1").remove("y");
  withTexts(stash, "x", "x3").given("x", { base: "pulled" });
  expect(stash.rename("x", "y")).toBe(true);
  expect([stash.versions("y"), stash.versions("x"), stash.removed()]).toEqual([["x2", "y1", "x1"], [], []]);
  expect(stash.describe("y")).toEqual({ text: "pulled", mark: "outdated" });
});

test("a file that is too large is renamed, removed and brought back unread", () => {
  const stash = new MemoryStash();
  const node = Object.assign(stash.disk.put(base("x"), ""), { sparseSize: 2 ** 24 + 1 });
  expect(stash.sync("x")).toEqual({ failure: "too large", path: base("x") });
  expect([stash.rename("x", "y"), stash.remove("y"), stash.revive("y")]).toEqual([true, "removed", true]);
  expect(stash.disk.node(base("y"))).toBe(node);
});
