import { expect, test } from "vitest";
import { source } from "../../../support/lua";
import { expansionOf } from "../../../support/template";

const read = (text: string) => source("formats/vim/ultisnips").readUltiSnips(text, () => undefined);

test.each([
  ["a", "a", ""],
  ['a "one two"', "a", "one two"],
  ['a "one" bw', "a", "one"],
  ['"a b" "one"', "a b", "one"],
  ['!a "b"! "one" i', 'a "b"', "one"],
  ['a "one" "in_math()" be', "a", "one"],
  ['a"b', 'a"b', ""],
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
    { location: ":5:1", reason: '"python" runs Python', names: ["python"] },
    { location: ":10:1", reason: 'its prefix is a regex: "a+"', names: ['"a+"', "a+"] },
    { location: ":14:1", reason: '"hooked" has a hook that runs Python', names: ["hooked"] },
    { location: ":20:1", reason: "it has no endsnippet" },
  ]);
});

test.each([
  ["${1:{a}b} $1", "", "{a}b {a}b"],
  ["$VISUAL ${VISUAL:a\\}$1}", "", "$VISUAL a}$1"],
  ["${VISUAL:none/a/b/g}", "aa", "bb"],
  ["${VISUAL:none/a/b/g}", "", "none"],
  ["${VISUAL/a.b/x/}", "a\nb", "x"],
  ["${1:ab} ${1/(a)(b)/\\U$1-x\\E$2\\ux/}", "", "ab A-XbX"],
  ["${1:ab} ${1/(a)?(c)?.*/(?1:<$1\\:>)(?2:yes:n\\)o})/}", "", "ab <a:>n)o}"],
  ["${1:a} ${1/a\\Z/\\1$/}", "", "a 1$"],
])("%s, with %j selected, gives what UltiSnips gives", (body, TM_SELECTED_TEXT, text) => {
  const [entry] = read(`snippet a\n${body}\nendsnippet`).entries;
  // JavaScript, which stands in for Go here, has another sign for the end of the text.
  expect(expansionOf(entry.body.replace("\\z", "$"), { TM_SELECTED_TEXT }).text).toBe(text);
});

test("a priority holds until the next, and a context or a hook only for one entry", () => {
  const { entries, skipped, extended } = read(
    [
      ...["priority -5", 'context "c()"', 'snippet a "one" e', "endless", "endsnippet"],
      ...["priority high", "snippet b", "endsnippet", "extends c, d", "stray"],
      ...["priority 12", 'snippet "c" "two words" more words', "endsnippet", 'snippet d "" i', "endsnippet"],
    ].join("\n"),
  );
  expect(
    entries.map(({ prefixes, description, priority, expands, body }) => [
      prefixes[0],
      description,
      priority,
      expands,
      body,
    ]),
  ).toEqual([
    ["a", "one", -5, "never", "endless"],
    ["b", "", -5, undefined, ""],
    ['"c" "two words" more words', "", 12, undefined, ""],
    ["d", "", 12, "inside words too", ""],
  ]);
  expect(extended.map(({ language }) => language)).toEqual(["c", "d"]);
  expect(skipped).toEqual([{ location: ":10:1", reason: "a line that starts no snippet" }]);
});

test.each(["\\w\\W", "[\\w-]\\w", "[^]\\W[]\\w", "\\[\\w\\\\w"])("in %s, words know all scripts", (regex) => {
  const { withWideWords, withNarrowWords } = source("formats/vim/word-classes");
  const wide = withWideWords(regex);
  const matches = (pattern: string, text: string) => new RegExp(`^${pattern.replace("[^]", "[^\\]")}$`, "u").test(text);
  const inJavaScript = wide.replace(/\\p([A-Z])/g, "\\p{$1}");
  for (const text of ["a+", "aa", "+a", "-a", "]a", "[a\\w"]) {
    expect(matches(inJavaScript, text.replaceAll("a", "é")), text).toBe(matches(regex, text));
  }
  expect(withNarrowWords(wide)).toBe(regex);
});

test.each([
  ["", "${1:first} to ${1:last}", /^stop 1 is defined twice/],
  ["", "${2:a} ${2}", /^stop 2 is defined twice/],
  ["", "$1 ${1/.*/$0/a}", /option a is left out/],
  ["", "$1 ${1/a(?=b)/x/}", /more than Go's regexp/],
  ["", "$1 ${1/(a)\\1/x/}", /more than Go's regexp/],
  ["", "$1 ${1/a{,2}/x/}", /more than Go's regexp/],
  ["", "$1 ${1/\\ba/x/}", /knows only ASCII/],
  ["", "$1 ${1/a/\\b/}", /control character/],
  ["", "$1 ${1/a/\\U$0/}", /has no \\E/],
  ["", "$1 ${1/(a)|[|)]?b/(?1:x:y)/}", /else text/],
  ["t", "a\n\tb", /^option t/],
  ["m", "a \nb", /^option m/],
  ["s", "a $1", /^option s/],
  ["A", "a", /^option A/],
  ["p", "a", /^option p/],
])("with the options %j, %j says what differs from UltiSnips", (options, body, loss) => {
  const { entries, notes } = read(`snippet a "" ${options}\n${body}\nendsnippet`);
  expect([entries[0].losses, notes.length]).toEqual([[expect.stringMatching(loss)], 1]);
});

test.each([
  "${1:a} $1 ${1/a/b/} ${0} ${0} {VISUAL} \\n",
  "$1 ${1/\\\\b\\\\1/\\\\a\\U$0\\E/}",
  "$1 ${1/^([^%]|%%)*(%.)?.*/(?2:x:y)/} ${1/(a)|\\(?/(?1:x:y)/} ${1/a*|(b)/(?1:x:y)/}",
])("%j loses nothing", (body) => {
  expect(read(`snippet a "" bwtmx\n${body}\nendsnippet`).entries[0].losses).toEqual([]);
});

test("the option w overrides i", () => {
  expect(read('snippet a "" iw\nx\nendsnippet').entries[0].expands).toBeUndefined();
});
