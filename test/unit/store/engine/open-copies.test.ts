import { expect, test } from "vitest";
import { Disk } from "../../../support/memory-disk";
import { FLAVOURS, kept, MemoryStash, working } from "../../../support/memory-stash";

function editing(real: string, stash = new MemoryStash()): MemoryStash {
  stash.given("a", { base: "a" }).disk.put(kept("b", "1-1"), "old");
  stash.openFiles = [{ real, isModified: true }];
  return stash;
}

test.each([
  ["a save", (stash: MemoryStash) => stash.save("b", "text")],
  ["a rename", (stash: MemoryStash) => stash.rename("a", "b")],
  ["bringing back", (stash: MemoryStash) => stash.revive("b")],
])("%s is refused while the name's working copy has unsaved changes, with or without a file", (_, action) => {
  for (const stash of [editing(working("b")), editing(working("b")).given("b", { working: "" })]) {
    expect(action(stash)).toEqual({ failure: "unsaved changes", name: "b" });
    expect([stash.text("a"), stash.text("b")]).toEqual(["a", undefined]);
  }
});

test("a pane that shows the working copy in another letter case counts", () => {
  const stash = editing(working("A"), new MemoryStash(new Disk(FLAVOURS["macOS and Termux"])));
  expect(stash.given("a", { working: "a" }).remove("a").failure).toBe("unsaved changes");
});

test("another snippet's pane does not count", () => {
  expect(editing(working("c")).rename("a", "b")).toBe(true);
});
