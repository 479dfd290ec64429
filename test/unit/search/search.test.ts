import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogOf, finderIn, finderOn, searchFor } from "../../support/library";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { plainRows } = source("search/items");

/** Imported snippets, each written `name` or `name: description`. A `*` in front makes it one that the user saved. */
function stashOf(snippets: string[], pasted: string[] = []): MemoryStash {
  const stash = new MemoryStash();
  for (const snippet of snippets) {
    const [name, description = ""] = snippet.replace(/^\*/, "").split(": ");
    const text = `#!template ${description}\nbody`;
    stash.given(name, { base: text, working: snippet.startsWith("*") ? text : undefined });
  }
  for (const name of pasted) stash.call(source("library/recent").noteUse, name);
  return stash;
}

const nameOf = (snippet: string) => snippet.replace(/^\*|: .*/g, "");

describe("in a Go file", () => {
  test.each([
    ["a full name is always first", "python/for", ["python/for", "go/python/fork"]],
    ["so is a name in scope", "for", ["go/for", "go/For", "go/forr"]],
    ["the name that p> finds comes first", "for", ["for", "go/for"]],
    ["prefix, then word start, then inside", "for", ["go/forr", "go/wait for", "go/before"]],
    ["near before far", "for", ["go/wait for", "python/for", "fortran/c"]],
    ["what the user saved is near", "for", ["*work/wait for", "python/for"]],
    ["a name before a description", "token", ["*work/token", "go/jwt: parse a token"]],
    ["a near description before a far name", "range loop", ["go/forr: for range loop", "gdscript/for-range-loop"]],
    ["a name before a description that starts with the query", "token", ["go/tokens", "go/a: token parser"]],
    ["a description's words before a far name", "range loop", ["go/a: loop a range", "gdscript/range-loop"]],
    ["near scattered letters before far ones", "flr", ["go/floor", "python/floor"]],
    ["initials, then inside, then scattered", "for", ["go/find or replace", "go/before", "go/floor"]],
    ["a good far match before scattered letters", "select", ["sql/select", "go/set level exact"]],
    ["a capital inside a name starts a word", "api", ["go/newHttpApi", "go/rapid"]],
    ["the phrase before its words apart", "range loop", ["go/b: a long range loop", "go/a: loop a range"]],
    ["the shorter description", "range", ["go/b: a range", "go/a: a longer range"]],
    ["the nearer folder", "ctx", ["with ctx too", "go/with ctx"]],
    ["the shorter name", "ctx", ["go/z ctx", "go/with ctx"]],
    ["initials before scattered letters", "ak", ["api key header", "alike"]],
    ["a run of letters before scattered ones", "log", ["a long catalogue", "along"]],
    ["words in their order", "api key", ["api key header", "key api"]],
  ])("%s", (_, query, snippets) => {
    expect(searchFor(finderIn(stashOf(snippets)), query)).toEqual(snippets.map(nameOf));
  });

  test("the snippet that p> finds is first, also in a folder of the scope that lies inside another", () => {
    const finder = finderIn(stashOf(["go/xa", "go/web/x"]), { folders: ["go", "go/web"] });
    expect(searchFor(finder, "x")).toEqual(["go/web/x", "go/xa"]);
  });

  test("a plain snippet is found by its first line, and one's own by any word, below other near matches", () => {
    const stash = stashOf(["go/dock checker", "python/dock checker", "sql/dockerize"]);
    const own = (name: string, text: string) => stash.given(name, { base: text, working: text });
    own("dlogs", "\n  docker logs -f web");
    own("work/deploy", "set -e\nsudo Docker push");
    own("inside", "true\nundocker");
    stash.given("go/first", { base: "// the docker client of this service\nx" });
    stash.given("go/second", { base: "x\ndocker" });
    stash.given("python/far", { base: "docker" });
    const finder = finderIn(stash);
    expect(searchFor(finder, "docker")).toEqual([
      "dlogs",
      "go/first",
      "sql/dockerize",
      "go/dock checker",
      "work/deploy",
      "python/dock checker",
    ]);
    expect(searchFor(finder, "push depl")).toEqual(["work/deploy"]);
    expect(searchFor(finder, "Docker")).toEqual(["work/deploy"]);
    expect(searchFor(finder, "push web")).toEqual([]);
  });

  test("recent use breaks ties, and nothing else", () => {
    const names = ["go/ctx a", "go/with ctx", "go/http ctx", "go/a ctx"];
    expect(searchFor(finderIn(stashOf(names, ["go/http ctx", "go/with ctx"])), "ctx")).toEqual(names);
  });

  test("a description counts only if it is near, and only by the starts of its words", () => {
    const finder = finderIn(stashOf(["go/a: parse a token", "c/b: parse a token"]));
    expect(["tok par", "oken"].map((query) => searchFor(finder, query))).toEqual([["go/a"], []]);
  });

  test("/text finds near snippets first, and descriptions but not the word #!template", () => {
    const finder = finderIn(stashOf(["c/a: needle", "go/b: needle", "go/c"]));
    expect(["/needle", "/templ"].map((query) => searchFor(finder, query))).toEqual([["go/b", "c/a"], []]);
  });

  test("without a query: ten recent near ones, the user's, the scope by folder, and the far ones", () => {
    const pasted = Array.from({ length: 11 }, (_, index) => `go/p${String.fromCharCode(97 + index)}`);
    const stash = stashOf([...pasted, "*work/b", "*A", "top", "go/B", "go/a", "c/z", "Ada/x"], [...pasted, "c/z"]);
    const rest = ["A", "work/b", "top", "go/a", "go/B", "go/pa", "Ada/x", "c/z"];
    expect(catalogOf(stash).map(({ name }) => name)).toEqual([...pasted.slice(1).toReversed(), ...rest]);
  });
});

const plainFinder = (names: string[]) => finderOn({ load: plainRows(names), read: (n) => ({ text: names[n] }) });

test.each([
  ["key api", "api key", true],
  ["éж", "ÉЖ", true],
  ["É", "é", false],
  ["Api", "Api key", true],
  ["ba", "ab", false],
  ["aa", "a", false],
  ["é", "Ã©", false],
  [".*", "abc", false],
  ["%a[", "100%a[x]", true],
  ["  ", "a", true],
])("%j matches %j: %s", (query, name, matches) =>
  expect(searchFor(plainFinder([name]), query)).toHaveLength(Number(matches)),
);

test("typing and deleting give what a fresh search gives", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."abAé /-"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(texts, { minLength: 10 }), texts, (names, query) => {
      const steps = Array.from(query, (_, end) => query.slice(0, end + 1));
      const finder = plainFinder(names);
      for (const step of [...steps, ...steps.toReversed(), "b"]) {
        expect(searchFor(finder, step)).toEqual(searchFor(plainFinder(names), step));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("of rows with the query as their name, the one that p> takes is first, whatever was pasted last", () => {
  const at = (distance: number, prefix = "", isInScope = true) => ({ prefix, distance, isInScope, isNear: isInScope });
  const firstOf = (...proximities: object[]) => {
    const load = (add) => void proximities.forEach((proximity, index) => add("a/b", proximity, index));
    const finder = finderOn({ load, read: () => ({ text: "" }) }, "a/b");
    return source("search/selection").selectedItem(finder);
  };
  const [snippet, broken] = [at(63, "a/", false), at(40, "", false)];
  expect([firstOf(at(42), at(41), at(41)), firstOf(at(41), snippet, at(40)), firstOf(broken, at(41))]).toEqual([
    1, 1, 1,
  ]);
});

test("neither a long text nor many poor words lift or sink a row past another tier", () => {
  const stash = stashOf([`go/a: x ${"long ".repeat(500)}`, "c/x", "go/qbqcqdqeqf", "c/b-c-d-e-f"], []);
  expect(searchFor(finderIn(stash), "x")).toEqual(["go/a", "c/x"]);
  expect(searchFor(finderIn(stash), "b c d e f")).toEqual(["go/qbqcqdqeqf", "c/b-c-d-e-f"]);
});
