import { expect, test } from "vitest";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { noteUse, renameUse, forgetUse, recentKeys } = source("library/recent");
const FILE = "/stash/.private/recent";

function afterPasting(...names: string[]): MemoryStash {
  const stash = new MemoryStash().given("a", { base: "a" });
  for (const name of names) stash.call(noteUse, name);
  return stash;
}

test("the names are kept newest first and once each, follow a rename, and go with an erase", () => {
  const stash = afterPasting("a", "b", "c", "a");
  stash.call(renameUse, "b", "z");
  stash.call(forgetUse, "c");
  expect(stash.call(recentKeys)).toEqual(["a", "z"]);
  expect(stash.disk.contents("/stash/.private")).toEqual({ ".gitignore": "*", "lock/": "", recent: "a\nz\n\n" });
});

test("a hundred are kept, and none without a history", () => {
  const stash = afterPasting(...Array.from({ length: 101 }, (_, index) => `n${index}`));
  expect(stash.call(recentKeys).slice(-2)).toEqual(["n2", "n1"]);
  stash.historyLimit = 0;
  stash.call(noteUse, "a");
  expect(stash.disk.has(FILE)).toBe(false);
});

test("a file that is cut short, or a link, is ignored", () => {
  const stash = afterPasting("a");
  stash.disk.put(FILE, "a\nb");
  expect(stash.call(recentKeys)).toEqual([]);
  stash.disk.delete(FILE);
  stash.disk.put("/elsewhere", "x\n\n");
  stash.disk.link("/elsewhere", FILE);
  stash.call(noteUse, "a");
  expect([stash.call(recentKeys), String(stash.disk.node("/elsewhere").data)]).toEqual([["a"], "x\n\n"]);
});

test("without a stash folder they are kept in memory, and written once there is one", () => {
  const stash = new MemoryStash();
  for (const name of ["a", "b"]) stash.call(noteUse, name);
  expect([stash.call(recentKeys), stash.disk.contents()]).toEqual([["b", "a"], {}]);
  stash.given("a", { base: "a" }).call(noteUse, "b");
  expect(String(stash.disk.node(FILE).data)).toBe("b\na\n\n");
});
