// Short pieces of real code, written by Tab alone.
import { KEY, type Editor } from "../../support/editor";
import { test } from "../../support/fixtures";

const COLLECTION = {
  html: { ul: "<ul>\n\t$1\n</ul>", li: "<li>$1</li>", p: "<p>$1</p>", a: '<a href="$1">$2</a>' },
  python: {
    def: "def ${1:name}($2):\n\t${3:pass}",
    for: "for ${1:item} in ${2:items}:\n\t${3:pass}",
    try: "try:\n\t${1:pass}\nexcept ${2:Exception}:\n\t${3:raise}",
    pass: "pass",
  },
  go: { func: "func $1($2) {\n\t$3\n}", iferr: "if err != nil {\n\treturn ${1:err}\n}" },
};
const TAB = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab" };

/** `⇥` is Tab, `⇤` Shift-Tab and `⏎` Enter. */
async function write(micro: Editor, file: string, keys: string, text = "", bindings: object = TAB): Promise<void> {
  for (const [language, bodies] of Object.entries(COLLECTION)) {
    const entries = Object.entries(bodies).map(([prefix, body]) => [prefix, { prefix, body }]);
    micro.home.write({ [`s/${language}.json`]: JSON.stringify(Object.fromEntries(entries)) });
  }
  await micro.open({ file, text, bindings, settings: { "stash.sources": "~/s", ftoptions: false } });
  micro.type(keys.replaceAll("⇥", KEY.tab).replaceAll("⇤", KEY.shiftTab).replaceAll("⏎", KEY.enter));
}

test.for([
  ["a.html", "ul⇥li⇥one⇥⏎li⇥two⇥⇥", "<ul>\n\t<li>one</li>\n\t<li>two</li>\n</ul>‸"],
  ["a.html", "ul⇥p⇥a⇥", "<ul>\n\t<p>a</p>‸\n</ul>"],
  ["a.py", "def⇥f⇥⇥x = 1⏎for⇥i⇥xs⇥", "def f():\n\tx = 1\n\tfor i in xs:\n\t\t[pass]"],
  ["a.py", "def⇥f⇥⇥counter = 1⏎return cou⇥", "def f():\n\tcounter = 1\n\treturn counter‸"],
  ["a.py", "try⇥if x:⏎⇥return 1⇥", "try:\n\tif x:\n\t\treturn 1\nexcept [Exception]:\n\traise"],
  ["a.py", "try⇥if x:⏎⇥⇥", "try:\n\tif x:\n\t\t\nexcept [Exception]:\n\traise"],
  ["a.py", "try⇥pass⇥", "try:\n\tpass\nexcept [Exception]:\n\traise"],
  ["a.py", "try⇥if x:⏎⇥a⏎⇤b", "try:\n\tif x:\n\t\ta\n\tb‸\nexcept Exception:\n\traise"],
  ["a.py", `try⇥a⏎b⏎c${KEY.selectUp}⇥⇥⇤`, "try:\n\ta\n\t\tb[\n\t\tc]\nexcept Exception:\n\traise"],
  ["a.html", `ul⇥${"li⇥x⇥⏎".repeat(50)}end⇥`, `<ul>\n${"\t<li>x</li>\n".repeat(50)}\tend\n</ul>‸`],
  ["a.py", "def⇥for⇥", "def for(‸):\n\tpass"],
  ["a.py", `try⇥${KEY.right}⇥`, "try:\n\tpass\nexcept [Exception]:\n\traise"],
  ["a.py", `try⇥for⇥${KEY.undo}⇥`, "try:\n\tfor\nexcept [Exception]:\n\traise"],
  [
    "a.go",
    "func⇥run⇥⇥err := f()⏎iferr⇥⇥⏎return nil⇥",
    "func run() {\n\terr := f()\n\tif err != nil {\n\t\treturn err\n\t}\n\treturn nil\n}‸",
  ],
])("in %s, %j", async ([file, keys, expected], { micro }) => {
  await write(micro, file, keys);
  await micro.expectBuffer(expected);
});

test("in a stop, a letter that Micro could complete moves on", async ({ micro }) => {
  await write(micro, "a.html", "ul⇥p⇥", "page\n‸");
  await micro.expectBuffer("page\n<ul>\n\tp\n</ul>‸");
});

test("several cursors all indent, and all expand", async ({ micro }) => {
  await write(micro, "a.py", "try⇥if x:⏎⇥for⇥", "‸\n‸");
  const one = "try:\n\tif x:\n\t\tfor [item] in items:\n\t\t\tpass\nexcept Exception:\n\traise";
  await micro.expectBuffer(`${one}\n${one}`);
});

const pasteDef = `${KEY.command}p> def⏎f⇥⇥`;

test.for([
  ["indents", "if x:⏎⇥y", "if x:\n\t\ty‸"],
  ["outdents", "if x:⏎⇥y⏎⇤z", "if x:\n\t\ty\n\tz‸"],
  ["completes at the end", "counter = 1⏎return cou⇥", "counter = 1\n\treturn counter‸"],
  ["expands nothing", "for⇥", "for‸"],
])("Micro's own Tab %s", async ([, keys, expected], { micro }) => {
  await write(micro, "a.py", pasteDef + keys, "", {});
  await micro.expectBuffer(`def f():\n\t${expected}`);
});

test("nextStop only ever moves", async ({ micro }) => {
  await write(micro, "a.py", `${pasteDef}if x:⏎${KEY.f5}y`, "", { F5: "lua:stash.nextStop|InsertTab" });
  await micro.expectBuffer("def f():\n\tif x:\n\ty‸");
});
