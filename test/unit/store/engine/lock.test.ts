import { expect, test } from "vitest";
import { MemoryStash, working } from "../../../support/memory-stash";

const LOCK = "/stash/.private/lock";
const IGNORE = "/stash/.private/.gitignore";

function claimed(kind: "folder" | "file" = "folder"): MemoryStash {
  const stash = new MemoryStash();
  stash.disk.put(`${LOCK}/0-1-1_${stash.seconds}${kind === "folder" ? "/new" : ""}`, "");
  return stash;
}

test.each(["folder", "file"] as const)("a claim that is a %s is waited for while its holder runs", (kind) => {
  const stash = claimed(kind);
  stash.isRunning = () => true;
  expect(stash.save("x", "a").error).toBe("another Micro is writing to the stash");
  expect(stash.disk.has(working("x"))).toBe(false);
});

test.each([
  ["at once from a process that has ended", false, 0],
  ["after five seconds where the system cannot tell", undefined, 6],
])("the lock is taken %s", (_, isRunning, waited) => {
  const stash = claimed();
  const start = stash.seconds;
  stash.isRunning = () => isRunning;
  expect(stash.save("x", "a")).toBe(true);
  expect([stash.seconds - start, stash.disk.contents(LOCK)]).toEqual([waited, {}]);
});

test.each(["@eaDir/thumb", ".DS_Store", "backup_1/file", "0-1-1_1/@eaDir/thumb"])(
  "%s in lock/ blocks nothing",
  (file) => {
    const stash = new MemoryStash();
    stash.disk.put(`${LOCK}/${file}`, "theirs");
    expect([stash.save("x", "a"), stash.save("y", "b")]).toEqual([true, true]);
    expect(Object.values(stash.disk.contents(LOCK))).toEqual(["theirs"]);
  },
);

test.each([
  ["", ""],
  ["", "x"],
  ["", "*\n!snippets"],
  ["/inside", "a folder"],
])("a .gitignore%s that holds %j is replaced before a text arrives", (inner, content) => {
  const stash = new MemoryStash().given("x", { base: "secret" });
  stash.disk.put(IGNORE + inner, content);
  stash.remove("x");
  expect([String(stash.disk.node(IGNORE).data), stash.versions("x")]).toEqual(["*", ["secret"]]);
});
