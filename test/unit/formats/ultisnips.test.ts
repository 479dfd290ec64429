import { expect, test } from "vitest";
import { source } from "../../support/lua";

const read = (text: string) => source("formats/ultisnips").readUltiSnips(text, () => undefined);

test.each([
  ["a", "a", ""],
  ['a "one two"', "a", "one two"],
  ['a "one" bw', "a", "one"],
  ['"a b" "one"', "a b", "one"],
  ['!a "b"! "one" i', 'a "b"', "one"],
  ['" "quotes"', '"', "quotes"],
])("the heading %s has the prefix %j", (heading, prefix, description) => {
  expect(read(`snippet ${heading}\nx\nendsnippet`).entries).toMatchObject([{ prefixes: [prefix], description }]);
});

test("a body is taken as it stands, with its variables converted", () => {
  const { entries } = read(
    'snippet a\nif ${VISUAL:x} \\{\n\n\t`!v strftime("%Y")` `date +%m`\nsnippet b\nendsnippet \n',
  );
  expect(entries[0].body).toBe("if ${TM_SELECTED_TEXT:x} {\n\n\t${CURRENT_YEAR} ${CURRENT_MONTH}\nsnippet b");
});

test("entries with Python, a regex or a hook are reported, and the rest is read", () => {
  const snippet = (heading: string, body = "x") => `snippet ${heading}\n${body}\nendsnippet\n`;
  const { entries, skipped } = read(
    "priority -50\nglobal !p\nimport os\nendglobal\n" +
      snippet("python", "`!p\nsnip.rv = 1\n`") +
      snippet('"a+" "regex" r') +
      `post_jump "f()"\n${snippet("hooked")}` +
      snippet("plain") +
      "snippet open\n",
  );
  expect(entries.map(({ prefixes }) => prefixes)).toEqual([["plain"]]);
  expect(skipped).toEqual([
    { place: ":5:1", reason: '"python" runs Python' },
    { place: ":10:1", reason: 'its prefix is a regex: "a+"' },
    { place: ":14:1", reason: '"hooked" has a hook that runs Python' },
    { place: ":20:1", reason: "it has no endsnippet" },
  ]);
});
