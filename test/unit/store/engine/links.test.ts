import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { Home } from "../../../support/home";
import { source } from "../../../support/lua";
import { Disk } from "../../../support/memory-disk";
import { fileSystemOn } from "../../../support/memory-file-system";
import { base, kept, MemoryStash, working } from "../../../support/memory-stash";

const { resolve } = source("disk/path");

/** Only GNU's `realpath` resolves a path whose end is missing. Without it, as on macOS, only existing paths are compared. */
const gnuRealpath = ["realpath", "grealpath"].find((name) => spawnSync(name, ["-m", "/"]).status === 0);

test("paths resolve as the system's realpath does, on random trees of links", () => {
  const home = new Home();
  onTestFinished(() => home.remove());
  const paths = fc
    .array(fc.constantFrom(..."a b c l m .. . new".split(" ")), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join("/"));
  const folders = ["", "/a", "/a/b", "/c"];
  const targets = fc.array(fc.tuple(paths, fc.boolean()), { minLength: 8, maxLength: 8 });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(targets, fc.array(paths, { minLength: 15, maxLength: 15 }), (links, queries) => {
      const root = `${fs.mkdtempSync(home.path("tree-"))}/1/2/3`;
      const disk = new Disk();
      for (const folder of folders) {
        fs.mkdirSync(root + folder, { recursive: true });
        disk.folder(root + folder);
      }
      links.forEach(([path, isAbsolute], index) => {
        const [target, link] = [
          isAbsolute ? `${root}/${path}` : path,
          `${root}${folders[index % 4]}/${"lm"[index >> 2]}`,
        ];
        fs.symlinkSync(target, link);
        disk.link(target, link);
      });
      const found = queries.map((query) => ({
        path: `${root}/${query}`,
        real: resolve(fileSystemOn(disk), `${root}/${query}`),
      }));
      const resolved = found.filter(({ real }) => real.error === undefined);
      const existing = resolved.filter(({ path }) => fs.existsSync(path));
      expect(existing.map(({ real }) => real)).toEqual(existing.map(({ path }) => fs.realpathSync.native(path)));
      if (gnuRealpath !== undefined) {
        const system = execFileSync(gnuRealpath, ["-m", root, ...resolved.map(({ path }) => path)], {
          encoding: "utf8",
        });
        expect([root, ...resolved.map(({ real }) => real)]).toEqual(system.trim().split("\n"));
      }
      // `realpath -m` passes over a loop, or never ends on it.
      for (const { path, real } of found) {
        if (real.error !== undefined) expect(() => fs.realpathSync.native(path)).toThrow();
        outcomes.add(real.error ?? "resolved");
      }
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(outcomes).toEqual(new Set(["resolved", "a link that loops"]));
});

function linked(target: string, file: string): MemoryStash {
  const stash = new MemoryStash();
  stash.disk.put(target, "theirs");
  stash.disk.link(target, file);
  return stash;
}

test.each([
  ["/home/.bashrc", true],
  ["/home/a.txt", true],
  ["/stash/snippets/notes.md", true],
  ["/stash/.private/a.txt", true],
  ["/stash/snippets-old/a.txt", true],
  ["/stash/snippets/other.txt", false],
  ["/stash/editing/go/other.txt", false],
])("writing through a link to %s needs consent: %s", (target, isOutside) => {
  const stash = linked(target, base("x")).given("x", { working: "mine" });
  expect(stash.sync("x").problem?.path).toBe(isOutside ? target : undefined);
  expect(stash.copies("x")[0]).toBe(isOutside ? "theirs" : "mine");
  stash.consents.set(target, true);
  stash.sync("x");
  expect([stash.disk.node(base("x"), false).kind, stash.copies("x")[0]]).toEqual(["link", "mine"]);
});

test("text from outside is not drawn into the stash unasked", () => {
  const stash = linked("/home/key", working("x"));
  expect(stash.sync("x")).toMatchObject({
    value: { text: "theirs" },
    problem: { failure: "needs consent", path: "/home/key" },
  });
  expect(stash.edit("x")).toEqual({ failure: "needs consent", path: "/home/key" });
  expect(stash.disk.contents("/stash")).toEqual({ "editing/x.txt": "-> /home/key" });
});

test("a folder that links out of the stash needs consent for a new snippet", () => {
  const stash = new MemoryStash();
  stash.disk.folder("/home");
  stash.disk.link("/home", "/stash/snippets/go");
  expect(stash.save("go/x", "text")).toEqual({ failure: "needs consent", path: "/home/x.txt" });
  expect(stash.disk.contents("/home")).toEqual({});
});

test("a folder that links into .private takes no snippet", () => {
  const stash = new MemoryStash();
  stash.save("x", "text");
  stash.disk.link("../.private/snippets", "/stash/snippets/go");
  const before = stash.disk.contents();
  for (const outcome of [stash.save("go/y", "text"), stash.rename("x", "go/y")]) {
    expect(outcome.error).toBe("a folder that links into the stash's .private");
  }
  expect(stash.disk.contents()).toEqual(before);
});

test("a planted backup cannot rewrite a file outside unasked", () => {
  const stash = linked("/home/.bashrc", base("x"));
  stash.disk.put(kept("x", "base-backup"), "theirs, and more");
  expect(stash.sync("x").problem.path).toBe("/home/.bashrc");
  expect(stash.disk.contents("/home")).toEqual({ ".bashrc": "theirs" });
});

test.each([".private", ".private/lock", ".private/snippets", ".private/snippets/x.txt"])(
  "a link as %s is not followed",
  (path) => {
    const stash = new MemoryStash().given("x", { base: "a", working: "b" });
    stash.disk.put("/home/record", "b");
    stash.disk.link("/home", `/stash/${path}`);
    expect(stash.sync("x")).toMatchObject({
      value: { text: "b" },
      problem: { failure: "not a folder", found: "link" },
    });
    expect(stash.disk.contents("/home")).toEqual({ record: "b" });
  },
);

test.each(["record", "base-backup", "1-1", "../../.gitignore"])(
  "a link as the private file %s is not followed",
  (file) => {
    const stash = new MemoryStash().given("x", { base: "a", working: "b" });
    stash.disk.put("/home/key", "a key");
    stash.disk.folder(kept("x", ""));
    stash.disk.link("/home/key", kept("x", file));
    expect(stash.sync("x").problem).toBeUndefined();
    stash.restore("x", stash.versions("x").length - 1);
    expect(stash.disk.contents("/home")).toEqual({ key: "a key" });
    expect(Object.values(stash.disk.contents("/stash"))).not.toContain("a key");
  },
);

test("two copies that are one file are equal, and it is never written", () => {
  const stash = linked(base("x"), working("x"));
  stash.intercept = (call, [file]) => {
    expect(`${call} ${file}`).not.toBe(`write ${base("x")}`);
  };
  expect([stash.sync("x").value.text, stash.edit("x").text, stash.describe("x").mark]).toEqual([
    "theirs",
    "theirs",
    undefined,
  ]);
  stash.rename("x", "go/y");
  expect(stash.disk.node(working("go/y"))).toBe(stash.disk.node(base("go/y")));
});

test("folder links that loop do not keep the list from finishing", () => {
  const stash = new MemoryStash().given("a/x", { base: "x" }).given("b/y", { base: "y" });
  stash.disk.link("../b", "/stash/snippets/a/to-b");
  stash.disk.link("../a", "/stash/snippets/b/to-a");
  stash.disk.link("/", "/stash/snippets/root");
  stash.disk.link("self", "/stash/snippets/self");
  expect(stash.names()).toEqual(["a/to-b/y", "a/x", "b/to-a/x", "b/y"]);
});
