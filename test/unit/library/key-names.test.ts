import { expect, test } from "vitest";
import { filetypes } from "../../support/importing";
import { runLua, source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { readKeyNames, namesBegunBy, mayEndInName } = source("library/key-names");

function inJavaScript<T>(stash: MemoryStash, ask: (library: object, names: object) => T): T {
  return stash.call((opened) => {
    const scope = { prefixes: ["", "javascript/"], certain: 2 };
    const fields = {
      stash: opened,
      scope,
      sources: ["/s"],
      path: "/a.js",
      home: "/home",
      filetypes,
      matches: () => false,
    };
    const library = runLua("return ...", fields);
    return ask(
      library,
      readKeyNames(library, () => undefined),
    );
  });
}

function withNames(): MemoryStash {
  const stash = new MemoryStash();
  for (const name of ["abZ", "javascript/abcd", "ab c", "go/abg", "ab"]) stash.given(name, { base: "x" });
  stash.given("abandoned", { working: "" });
  const entries = (...prefixes: string[]) => JSON.stringify({ a: { prefix: prefixes, body: "x" } });
  stash.disk.put("/s/javascript.json", entries("abé", "abb", "abcd"));
  stash.disk.put("/s/javascriptreact.json", entries("abj"));
  return stash;
}

test("a word begins the names that Tab could expand, shortest first and then by the alphabet", () => {
  const stash = withNames();
  const begun = () => inJavaScript(stash, (library, names) => namesBegunBy(library, names, "ab"));
  expect(begun()).toEqual(["abb", "abZ", "abé", "abcd"]);
  stash.remove("abZ");
  stash.save("aba", "x");
  expect(begun()).toEqual(["aba", "abb", "abé", "abcd"]);
});

test.each([
  ["ab", true],
  ["f(ab", true],
  ["go/abg", true],
  ["c/x", true],
  ["cab", false],
  ["ab(", false],
])("whether %j may end in a name", (text, may) => {
  expect(inJavaScript(withNames(), (_, names) => mayEndInName(names, text))).toBe(may);
});
