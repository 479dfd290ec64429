import { expect, test } from "vitest";
import { catalogOf, inLibrary } from "../../support/library";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { scopeOf } = source("library/scope");
const { lookUp, lookUpAny } = source("library/look-up");
const { completionsFor } = source("library/names");

function stashOf(...names: string[]): MemoryStash {
  return names.reduce((stash, name) => stash.given(name, { base: "text" }), new MemoryStash());
}

test("the scope is the top level, the chosen folders, the filetype, its other names, and what they build on", () => {
  const { prefixes } = scopeOf(["work/web", "react"], "typescript", "App.tsx");
  expect(prefixes).toEqual(["", "work/web/", "react/", "typescript/", "tsx/", "javascript/"]);
});

test.each(["..", "a/../b", "/etc", "a//b", ".git", "a.txt", "a\tb"])("the folder %j is refused by name", (part) =>
  expect(scopeOf(["fine", part], "go", "a.go")).toMatchObject({ failure: "bad folder", part }),
);

test("a filetype or an extension cannot lead out of the stash", () => {
  expect(scopeOf([], "../x", "a.txt").prefixes).toEqual(["", "text/", "plain text/", "txt/"]);
});

test.each([
  ["a", "a"],
  ["b", "mine/b"],
  ["c", "c++/c"],
  ["d", "c/d"],
  ["go/e", "go/e"],
  ["e", undefined],
])("in a C++ file, %s means %s", (name, meaning) => {
  const stash = stashOf("a", "mine/a", "mine/b", "c++/b", "c++/c", "c/c", "c/d", "go/e");
  const found = inLibrary(stash, { filetype: "c++", file: "a.cpp", folders: ["mine"] }, lookUp, name);
  expect(found.failure === "unknown snippet" ? undefined : found).toBe(meaning);
});

test.each([
  [["a.b", ".b", "b"], "typescript/b"],
  [["x.y", ".y", "y"], "javascript/x.y"],
  [["i"], undefined],
])("expand takes %j for %s: the filetype's at any length first, and no guessed single letter", (names, meaning) => {
  const stash = stashOf("javascript/a.b", "typescript/b", "javascript/x.y", "javascript/i");
  expect(inLibrary(stash, { filetype: "typescript", file: "a.ts" }, lookUpAny, names)?.meaning).toBe(meaning);
});

test("a snippet in a subfolder of the scope is near, under its name from there", () => {
  const rows = catalogOf(stashOf("go/web/h", "gopher/h"));
  expect(rows.map(({ name, proximity }) => [name, proximity.isNear, proximity.prefix])).toEqual([
    ["go/web/h", true, "go/"],
    ["gopher/h", false, "gopher/"],
  ]);
});

test("completion offers the short names in scope before the full names", () => {
  const stash = stashOf("fortran/c", "go/forr", "go/for", "foo", "c/fold");
  expect(inLibrary(stash, {}, completionsFor, "fo")).toEqual(["foo", "for", "forr", "fortran/c"]);
});
