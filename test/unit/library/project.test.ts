// Where a project's snippet files are found, and the limits on them.
import { describe, expect, test } from "vitest";
import { catalogOf } from "../../support/library";
import { entry, setUp } from "./snippet-files";

describe("a project", () => {
  const FILE = "p/.vscode/a.code-snippets";

  test.each([
    ["is found from a folder below it", {}, true],
    ["is found at a repository's top", { "p/.git/HEAD": "" }, true],
    ["is not looked for above a repository", { "p/src/.git": "" }, false],
    ["is not hidden by a nearer one", { "p/src/.vscode/settings.json": "{}" }, true],
  ])("%s", (_, files, isFound) => {
    expect(setUp({ [FILE]: entry("a", "1"), ...files }).rows()).toEqual(isFound ? ["a: 1"] : []);
  });

  test("is not looked for in /, for a file outside the home", () => {
    const { stash } = setUp({});
    stash.disk.put("/.vscode/a.code-snippets", entry("a", "root"));
    stash.disk.put("/srv/.vscode/a.code-snippets", entry("b", "near"));
    expect(catalogOf(stash, { projectStart: "/srv" }).map(({ name }) => name)).toEqual(["b"]);
  });

  test("has each .vscode/ count, the nearer first and within one set of limits", () => {
    const nearer = "p/src/.vscode/z.code-snippets";
    expect(setUp({ [FILE]: entry("a", "top", "go"), [nearer]: entry("a", "near") }).rows()).toEqual([
      "a: near",
      "a: top",
    ]);
    const half = " ".repeat(600_000);
    expect(setUp({ [FILE]: half, [nearer]: half }).rows()).toEqual([
      ".vscode: a project's snippets are limited to 200 files and 1 MiB",
    ]);
  });

  test.each([`"${"\\n".repeat(101_000)}"`, "/**/".repeat(51_000)])("of very many values is refused: %#", (text) => {
    expect(setUp({ [FILE]: text }).rows()).toEqual([expect.stringContaining("100,000 in all of a project")]);
  });

  test("has no link followed that takes a long way round", () => {
    const { stash, root, rows } = setUp({ "p/in.json": entry("a", "1"), "p/.vscode/d/x": "" });
    stash.disk.link(`${"d/../".repeat(15)}../in.json`, `${root}/p/.vscode/a.code-snippets`);
    stash.disk.link(`${"d/../".repeat(16)}../in.json`, `${root}/p/.vscode/b.code-snippets`);
    expect(rows()).toEqual(["b.code-snippets: a link that is too long to follow", "a: 1"]);
  });

  test("is neither the home folder nor /", () => {
    const { stash, rows } = setUp({});
    for (const folder of ["", "/home/u"]) stash.disk.put(`${folder}/.vscode/a.code-snippets`, entry("a", "1"));
    expect(rows()).toEqual([]);
  });

  test("leads nowhere else, and has no FIFO opened", () => {
    const { stash, root, rows } = setUp({ "p/in.json": entry("a", "1"), "out.json": entry("b", "secret") });
    stash.disk.link("../in.json", `${root}/p/.vscode/a.code-snippets`);
    stash.disk.link("../../out.json", `${root}/p/.vscode/b.code-snippets`);
    stash.disk.fifo(`${root}/p/.vscode/c.code-snippets`);
    expect(rows()).toEqual([
      "b.code-snippets: a link or path that leads out of its folder",
      expect.stringMatching(/^c.code-snippets: .*not a file/),
      "a: 1",
    ]);
  });

  test.each([
    [201, ""],
    [2, " ".repeat(600_000)],
  ])("of %i files is refused unread past its limits", (count, text) => {
    const files = Array.from({ length: count }, (_, index) => [`p/.vscode/${index}.code-snippets`, text]);
    const { stash, rows } = setUp(Object.fromEntries(files));
    stash.intercept = (call) => (call === "read" ? "was read" : undefined);
    expect(rows()).toEqual([".vscode: a project's snippets are limited to 200 files and 1 MiB"]);
  });
});

describe("at a limit a project is read, and past it refused", () => {
  const times = (count: number, name: (index: number) => string, text = "") =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`p/.vscode/${name(index)}`, text]));
  const ONE = { "p/.vscode/a.code-snippets": entry("x", "1") };

  test.each<[string, (extra: number) => Record<string, string>]>([
    ["files", (extra) => ({ ...ONE, ...times(199 + extra, (n) => `${n}.code-snippets`) })],
    ["names of any kind", (extra) => ({ ...ONE, ...times(1999 + extra, (n) => `._${n}.code-snippets`) })],
    ["bytes", (extra) => ({ "p/.vscode/a.code-snippets": entry("x", "1").padEnd(2 ** 20 + extra) })],
  ])("%s", (_, files) => {
    expect([0, 1].map((extra) => setUp(files(extra)).find("x").body)).toEqual(["1", undefined]);
  });
});

test("a .vscode that cannot be listed has a row, and one that is a file has none", () => {
  const { stash, root, rows } = setUp({ "p/.vscode/a.code-snippets": entry("x", "1"), "p/src/.vscode": "" });
  stash.disk.node(`${root}/p/.vscode`).mode = 0;
  expect(rows()).toEqual([".vscode: permission denied"]);
});

test("a project's file that is added or removed shows at the next look", () => {
  const { stash, root, rows } = setUp({ "p/.vscode/a.code-snippets": entry("a", "1") });
  const before = rows();
  stash.disk.put(`${root}/p/.vscode/b.code-snippets`, entry("b", "2"));
  const added = rows();
  stash.disk.delete(`${root}/p/.vscode/b.code-snippets`);
  expect([before, added, rows()]).toEqual([["a: 1"], ["a: 1", "b: 2"], ["a: 1"]]);
});
