import { describe, expect, test } from "vitest";
import { catalogOf, inLibrary, type Place } from "../../support/library";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { lookUp } = source("library/look-up");

const entry = (prefix: string, body: string, scope?: string) => JSON.stringify({ title: { prefix, body, scope } });

let roots = 0;

/** Each set-up gets a folder of its own, since what has been parsed is remembered by its path. */
function setUp(files: Record<string, string>, sources: string[] = [], start = "p/src") {
  const root = `/home/u/${++roots}`;
  const stash = new MemoryStash();
  for (const [file, text] of Object.entries(files)) stash.disk.put(`${root}/${file}`, text);
  const place: Place = { sources: sources.map((path) => `~/${roots}/${path}`), projectStart: `${root}/${start}` };
  const rows = () =>
    catalogOf(stash, place).map(({ name, foreign }) => `${name}: ${foreign?.body ?? foreign?.reason.error ?? "own"}`);
  return { root, stash, place, rows, find: (name: string) => inLibrary(stash, place, lookUp, name) };
}

test("the stash wins, then the project, then the sources in their order, and each has a row", () => {
  const files = {
    "p/.vscode/a.code-snippets": entry("x", "project"),
    "z/go.json": entry("x", "first"),
    "b/go.snippets": "snippet x\n\tsecond\n",
  };
  const { stash, rows, find } = setUp(files, ["z", "b/go.snippets"]);
  expect(find("x")).toMatchObject({ body: "project", origin: "project" });
  stash.given("go/x", { base: "text" });
  expect([find("x"), rows()]).toEqual(["go/x", ["go/x: own", "x: project", "x: first", "x: second"]]);
});

test("a buffer gets the entries of its scope and those without a language, under any prefix or their title", () => {
  const all = {
    a: { prefix: "/**", body: "1" },
    "no prefix": { body: "2" },
    c: { prefix: "c", body: "3", scope: "c" },
  };
  const { rows } = setUp({ "s/a.code-snippets": JSON.stringify(all), "s/rust.json": entry("r", "4") }, ["s"]);
  expect(rows()).toEqual(["/**: 1", "no prefix: 2"]);
});

test("only the files of the scope are read, once, and nothing is written", () => {
  const { stash, root, find } = setUp({ "s/go.json": entry("a", "1"), "s/rust.json": entry("a", "2") }, ["s"]);
  const before = stash.disk.contents();
  const read: string[] = [];
  stash.intercept = (call, [path]) => void (call === "read" && read.push(path));
  expect([find("a").body, find("a").body]).toEqual(["1", "1"]);
  expect([read, stash.disk.contents()]).toEqual([[`${root}/s/go.json`], before]);
});

test("a file that is changed, added or removed is seen at once", () => {
  const { stash, root, rows } = setUp({ "s/go.json": entry("a", "1") }, ["s"]);
  expect(rows()).toEqual(["a: 1"]);
  stash.disk.put(`${root}/s/go.json`, entry("a", "22"));
  stash.disk.put(`${root}/s/go/more.snippets`, "snippet b\n\t3\n");
  expect(rows()).toEqual(["a: 22", "b: 3"]);
  stash.disk.delete(`${root}/s/go.json`);
  expect(rows()).toEqual(["b: 3"]);
});

test("a broken file and a missing path cost only their own entries", () => {
  const { rows, find } = setUp({ "s/go.json": '{\n  "a": ?', "s/all.snippets": "snippet b\n\t1\n" }, ["gone", "s"]);
  expect(find("b").body).toBe("1");
  expect(rows()).toEqual([expect.stringMatching(/gone: no such file/), expect.stringMatching(/^go.json: /), "b: 1"]);
});

describe("a project", () => {
  const FILE = "p/.vscode/a.code-snippets";

  test.each([
    ["is found from a folder below it", {}, true],
    ["is found at a repository's top", { "p/.git/HEAD": "" }, true],
    ["is not looked for above a repository", { "p/src/.git": "" }, false],
    ["is hidden by a nearer one", { "p/src/.vscode/settings.json": "{}" }, false],
  ])("%s", (_, files, isFound) => {
    expect(setUp({ [FILE]: entry("a", "1"), ...files }).rows()).toEqual(isFound ? ["a: 1"] : []);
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
      "b.code-snippets: not a file inside the folder",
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
    expect(rows()).toEqual([".vscode: over 200 files or 1 MiB"]);
  });
});
