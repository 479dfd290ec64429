// The entries of sources, and their order among the stash's and the project's.
import { describe, expect, test } from "vitest";
import { catalogOf, inLibrary } from "../../support/library";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";
import { entry, setUp } from "./snippet-files";

const { lookUp, lookUpAny } = source("library/look-up");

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

test("a full name finds an entry of that language, unless the stash or the scope has the name", () => {
  const files = { "s/rust.json": entry("a/b", "rust"), "s/all.json": entry("x", "all"), "s/c.json": entry("y", "c") };
  const { stash, find } = setUp({ ...files, "s/go.json": entry("c/y", "go") }, ["s"]);
  expect(find("rust/a/b")).toMatchObject({ name: "rust/a/b", body: "rust" });
  expect([find("rust/x").failure, find("rust/y").failure]).toEqual(["unknown snippet", "unknown snippet"]);
  expect(find("c/y").body).toBe("go");
  stash.given("rust/a/b", { base: "text" });
  expect(find("rust/a/b")).toBe("rust/a/b");
});

test("a short name finds one's own snippet in a folder that is no language, last and only if there is just one", () => {
  const { stash, find } = setUp({ "s/go.json": entry("taken", "go") }, ["s"]);
  for (const name of ["docker/a", "python/a", "python/web/b", "x/two", "y/two", "work/taken"])
    stash.given(name, { base: "text", working: "text" });
  stash.given("django/imported", { base: "text" });
  expect([find("a"), find("taken").body]).toEqual(["docker/a", "go"]);
  for (const name of ["b", "two", "imported"]) expect(find(name).failure).toBe("unknown snippet");
  expect(find("../docker/a").failure).toBe("bad name");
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

test.each([
  ["c++", "a.cpp", "c.json cpp.json", "cpp.json"],
  ["typescript", "a.tsx", "typescript.json typescriptreact.json", "typescriptreact.json"],
  ["typescript", "a.ts", "a/typescriptreact.json b/typescript.json", "b/typescript.json"],
  ["javascript", "a.js", "a/javascriptreact.json b/javascript.json", "b/javascript.json"],
  ["unknown", "a.jsx", "javascript.json javascriptreact.json", "javascriptreact.json"],
])("within a source, a buffer of %s named %s takes the nearest of %s", (filetype, file, files, nearest) => {
  const { stash, place } = setUp(Object.fromEntries(files.split(" ").map((one) => [`s/${one}`, entry("x", one)])), [
    "s",
  ]);
  expect(inLibrary(stash, { ...place, filetype, file }, lookUp, "x").body).toBe(nearest);
});

test("two filetypes each get their own entries from one source", () => {
  const { stash, place } = setUp({ "s/go.json": entry("x", "go"), "s/rust.json": entry("x", "rust") }, ["s"]);
  const bodyIn = (filetype: string) => inLibrary(stash, { ...place, filetype, file: "a" }, lookUp, "x").body;
  expect(["go", "rust", "go"].map(bodyIn)).toEqual(["go", "rust", "go"]);
});

test.each([
  [{ exclude: "**/*.{test,spec}.go" }, "a.spec.go", false],
  [{ exclude: "**/*.{test,spec}.go" }, "a.go", true],
  [{ include: ["x", "[a-c]?.GO"] }, "b1.go", true],
  [{ include: "[!a-c]*" }, "b.go", false],
  [{ include: "**/src/**", exclude: "a+(.go" }, "a+(.go", false],
  [{ include: "/*.go" }, "a.go", false],
  [{ include: "/src/**" }, "a.go", true],
])("an entry with %j is offered in %s: %s", (globs, file, isOffered) => {
  const { stash, place } = setUp({ "s/go.json": JSON.stringify({ a: { prefix: "x", body: "1", ...globs } }) }, ["s"]);
  expect(inLibrary(stash, { ...place, file }, lookUp, "x").body === "1").toBe(isOffered);
  expect(inLibrary(stash, { ...place, file }, source("library/names").completionsFor, "x")).toHaveLength(+isOffered);
});

describe("UltiSnips' entries", () => {
  const snippet = (heading: string, body: string) => `snippet ${heading}\n${body}\nendsnippet\n`;
  const files = {
    "s/go.snippets": `priority -50\n${snippet("p", "low")}${snippet('b "" b', "start")}${snippet("py", "`!p 1`")}`,
    "s/all.snippets": `context "f()"\n${snippet("c", "context")}`,
    "s/go_x.snippets": snippet("p", "high") + snippet("lost", "${1/(a)(b)/(?1:$2)/}x"),
  };

  test("go by priority, and say why one is skipped and what one has lost", () => {
    const { find } = setUp(files, ["s"]);
    expect([find("p").body, find("c").body]).toEqual(["high", "context"]);
    expect(find("py").error).toMatch(/^Cannot paste "py": it runs Python; see .*go.snippets$/);
    expect(find("lost").losses).toEqual([expect.stringContaining("a transform")]);
  });

  test.each([
    ["b", true, "start"],
    ["b", false, undefined],
    ["c", true, undefined],
  ])("a key expands %s, at a line's start %s, to %s", (name, isFirst, body) => {
    const { stash, place } = setUp(files, ["s"]);
    const key = { isTab: true, startsLine: () => isFirst };
    expect(inLibrary(stash, place, lookUpAny, [name], key)?.meaning.body).toBe(body);
  });
});

test("a source without any snippet file is broken, and a file with a syntax error has a row beside its entries", () => {
  const { rows } = setUp({ "lua/go.lua": "", "s/go.json": entry("a", "1").replace(",", " ") }, ["lua", "s"]);
  expect(rows()).toEqual([expect.stringMatching(/lua: no snippet files/), "go.json: expected a comma or }", "a: 1"]);
});

test.each([
  ["source", { "s/all.json": entry("x", "all"), "s/go.json": entry("x", "own") }],
  ["project", { "p/.vscode/a.code-snippets": entry("x", "all"), "p/.vscode/b.code-snippets": entry("x", "own", "go") }],
])("in a %s, an entry for the file's language goes before one for all", (kind, files) => {
  expect(setUp(files, kind === "source" ? ["s"] : []).rows()).toEqual(["x: own", "x: all"]);
});

test("extends is followed within its source, through chains and circles, and as it changes", () => {
  const snippets = (base: string, body: string) => `extends ${base}\nsnippet x\n\t${body}\n`;
  const { stash, root, rows } = setUp(
    {
      "s/_.snippets": "snippet x\n\tall\n",
      "s/cpp.snippets": snippets("go", "cpp"),
      "s/go.snippets": snippets("tex, _", "go"),
      "s/rust.snippets": snippets("c", "rust"),
      "s/tex.snippets": snippets("cpp", "tex"),
      "other/tex.snippets": "snippet y\n\telsewhere\n",
    },
    ["s", "other"],
  );
  expect(rows()).toEqual(["x: go", "x: tex", "x: cpp", "x: all"]);
  stash.disk.put(`${root}/s/go.snippets`, snippets("rust", "go"));
  expect(rows()).toEqual(["x: go", "x: rust", "x: all"]);
});

test.each([" (conflicted copy 2026-01-02)", ".sync-conflict-20260102-1", "-laptop", " 2"])(
  "a synchroniser's copy team%s comes after the file",
  (mark) => {
    const filesIn = (folder: string) => ({
      [`${folder}/team${mark}.code-snippets`]: entry("x", "copy"),
      [`${folder}/team.code-snippets`]: entry("x", "live"),
    });
    expect(setUp(filesIn("p/.vscode")).rows()).toEqual(["x: live", "x: copy"]);
    expect(setUp(filesIn("s"), ["s"]).rows()).toEqual(["x: live", "x: copy"]);
  },
);

test.each([".stversions", ".dropbox.cache", "@eaDir", ".Trash-1000"])(
  "%s is passed over in a source and in the stash, and other hidden folders are not",
  (folder) => {
    const files = { [`.vim/${folder}/go.json`]: entry("old", "1"), ".vim/.mine/go.json": entry("live", "2") };
    const { stash, rows } = setUp(files, [".vim"]);
    for (const name of [`${folder}/old`, `go/${folder}/old`, ".mine/live"]) stash.given(name, { base: "text" });
    expect(rows()).toEqual(["live: 2", ".mine/live: own"]);
  },
);

test("a source's entry is offered once, and not if it is blank, hidden, or the 201st of its name", () => {
  const entries = Object.fromEntries(
    Array.from({ length: 201 }, (_, n) => [`t${n}`, { prefix: ["x", "x"], body: "1" }]),
  );
  const files = {
    "s/go.json": JSON.stringify({ ...entries, blank: { prefix: "b", body: " " }, "": { body: "no name" } }),
    "s/._go.json": entry("hidden", "1"),
    "s/node_modules/go.json": entry("hidden", "1"),
  };
  const { rows, find } = setUp(files, ["s", "s/go.json"]);
  expect(rows()).toEqual(Array(200).fill("x: 1"));
  expect(find("b")).toMatchObject({ failure: "skipped entry", reason: "its body is blank" });
  expect([find("hidden").failure, find("a//b").failure]).toEqual(["unknown snippet", "bad name"]);
});

test("a source may be a package.json, a link to a listed file, or single bodies, and must not be relative", () => {
  const manifest = { contributes: { snippets: ["go", "c"].map((language) => ({ language, path: "a.json" })) } };
  const files = {
    "e/package.json": JSON.stringify(manifest),
    "e/a.json": entry("x", "listed"),
    "b/go/y.snippet": "y\n",
  };
  const bodyFrom = (path: string, name: string, filetype = "go") => {
    const { stash, root, place } = setUp(files, [path]);
    stash.disk.link(`${root}/e/a.json`, `${root}/l/m/n/link.json`);
    stash.disk.link("y.snippet", `${root}/b/go/z.snippet`);
    return inLibrary(stash, { ...place, filetype, file: "a" }, lookUp, name).body;
  };
  for (const path of ["e/package.json", "e/a.json", "l/m/n/link.json"]) {
    expect(["go", "c", "lua"].map((filetype) => bodyFrom(path, "x", filetype))).toEqual([
      "listed",
      "listed",
      undefined,
    ]);
  }
  expect([bodyFrom("b", "y"), bodyFrom("b", "z")]).toEqual(["y", "y"]);
  const rows = catalogOf(new MemoryStash(), { sources: ["here"] });
  expect(rows.map(({ name, foreign }) => [name, foreign.reason.failure])).toEqual([["here", "relative source"]]);
});

test.each(["snippets", "editing"])("if %s/ cannot be read, the list, completion and hints say so", (folder) => {
  const { stash } = setUp({});
  stash.disk.folder(`/stash/${folder}`).mode = 0;
  const { completionsFor, namesLike } = source("library/names");
  const results = [
    inLibrary(
      stash,
      {},
      source("library/catalog").readCatalog,
      () => undefined,
      () => undefined,
    ),
    inLibrary(stash, {}, completionsFor, ""),
    inLibrary(stash, {}, namesLike, "x", () => true),
  ];
  expect(results.map(({ error }) => error)).toEqual(Array(3).fill("permission denied"));
});

test("a hint is chosen from the scope, from folders that are spelled alike, and from the same name elsewhere", () => {
  const { stash } = setUp({});
  for (const name of ["go/a", "near/b", "far/x", "far/c"]) stash.given(name, { base: "1" });
  const isNear = (prefix: string) => prefix === "near/";
  const like = (typed: string) => inLibrary(stash, {}, source("library/names").namesLike, typed, isNear);
  expect([like("x").full, like("other/x").full]).toEqual([["far/x", "near/b"], ["near/b"]]);
  expect(like("x").short[0]).toEqual({ prefix: "go/", names: ["a"] });
});

test("a key passes over a snippet that cannot be read", () => {
  const { stash, place } = setUp({ "s/go.json": entry("xy", "theirs") }, ["s"]);
  stash.disk.link("nowhere", "/stash/snippets/xy.txt");
  expect(inLibrary(stash, place, lookUpAny, ["xy"]).meaning.body).toBe("theirs");
});
