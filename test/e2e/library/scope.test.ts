// Which snippets a buffer knows by their short name, and the keys that find them.
import { expect } from "vitest";
import { KEY, lua } from "../../support/editor";
import { expectUnderlined } from "../../support/filling";
import { test } from "../../support/fixtures";

const SCOPES = {
  "a.jsx": "javascript",
  "a.tsx": "typescript tsx javascript",
  "a.blade.php": "php blade html",
  "a.sv": "systemverilog",
  "a.bib": "bib bibtex",
  "docker-compose.yml": "yaml dockercompose",
  ".htaccess": "apache",
  "a.vue": "vue vue-html html javascript css",
  "a.svelte": "svelte html javascript css",
  "a.coffee": "coffee",
  "a.ino": "arduino c++ c",
  "a.cu": "cuda c++ c",
  "a.diff": "diff",
  "a.ini": "dosini",
  "a.scm": "scheme",
  "a.rkt": "racket",
  Jenkinsfile: "jenkins",
  "a.zsh": "zsh shell",
  "a.cob": "cobol",
  "a.scss": "scss css",
  "a.less": "less css",
  "a.html.erb": "erb html",
  "a.j2": "jinja html",
  "a.Rmd": "rmd markdown",
  "a.gd": "gd",
};

test("with the filetypes that Micro gives them, files have these languages", async ({ micro }) => {
  await micro.open();
  const scopes = await micro.evaluate<string[][]>(`
    local scopeOf, scopes = modules()("library.scope").scopeOf, {}
    for index, file in ipairs(${lua(Object.keys(SCOPES))}) do
      scopes[index] = scopeOf({}, buffer.NewBuffer("", file):FileType(), file).prefixes
    end
    return scopes`);
  Object.entries(SCOPES).forEach(([file, languages], index) => {
    expect.soft(scopes[index], file).toEqual(expect.arrayContaining(languages.split(" ").map((name) => `${name}/`)));
  });
});

test("stash.folders works by filetype and by buffer, and a bad part is named", async ({ micro }) => {
  const snippets = { "django/m": "1", "python/m": "2", "work/web/m": "3" };
  await micro.open({ file: "a.py", snippets, settings: { "ft:python": { "stash.folders": " ,django" } } });
  for (const command of ["p> m", "setlocal stash.folders work/web,django", "p> m"]) await micro.run(command);
  await micro.expectBuffer("13‸");
  await micro.run("setlocal stash.folders a,../b");
  expect(await micro.run("p> m")).toBe('Error: Bad folder "../b" in stash.folders: a part is ".."');
});

test("completion and the hint prefer the scope", async ({ micro, home }) => {
  await micro.open({ file: "a.go", snippets: { "fortran/c": "F", "go/for": "G", "c/class": "C", "cafe\u0301": "é" } });
  expect(await micro.run(`p> fo${KEY.tab}`)).toBe('Pasted "go/for"');
  expect(await micro.run("p> fro")).toBe('Error: No snippet "fro": did you mean "go/for"?');
  expect(await micro.run("p> class")).toBe('Error: No snippet "class": did you mean "c/class"?');
  // On macOS the disk itself finds the other form, so no hint is needed.
  expect(await micro.run("p> café")).toBe(
    home.copies("café")[0] === undefined
      ? 'Error: No snippet "café": did you mean "cafe◌\u0301"? Tab completes it'
      : 'Pasted "cafe\u0301"',
  );
});

test("what was pasted last is on top, in the next Micro too, and follows a rename", async ({ micro }) => {
  await micro.open({ snippets: { a: "1", b: "2", c: "3" } });
  for (const command of ["p> c", "p> b"]) await micro.run(command);
  await micro.answer("m> c", "New name", `z${KEY.enter}`);
  await micro.open();
  await micro.run("l>");
  await micro.expectScreen(/▌b .*\n cz .*\n a /);
});

test("Enter waits for the search through descriptions, and later keys come after it", async ({ micro }) => {
  const files = Array.from({ length: 2000 }, (_, n) => [`snippets/go/n${n}.txt`, `#!template loop ${n}\n<${n}>`]);
  await micro.open({ file: "a.go", stash: { ...Object.fromEntries(files), "snippets/c/loop 1999.txt": "far" } });
  micro.command("l>");
  micro.type("loop 1999", KEY.enter, "!");
  await micro.expectBuffer("<1999>!‸");
});

test("a template's preview is its text, with the stops underlined and no clipboard", async ({ micro }) => {
  await micro.open({ text: "[copied]", snippets: { t: "#!template what for\nf(${1:one}, $1) <$CLIPBOARD>" } });
  micro.type(KEY.copy);
  await micro.run("l>");
  await micro.expectScreen("\nf(one, one) <>\n");
  await expectUnderlined(micro, ["one", "one"]);
});

test("a template that is too costly for a preview shows as it is written, and still pastes", async ({ micro }) => {
  const snippets = { t: "#!template\n${TM_SELECTED_TEXT/./b/g}" };
  for (const [count, preview] of [
    [1000, "bbb"],
    [1001, "${TM_SELECTED_TEXT"],
  ] as const) {
    await micro.open({ text: `[${"a".repeat(count)}]`, snippets });
    await micro.evaluate("clock.tick = 0");
    await micro.run("l>");
    await micro.expectScreen(`\n${preview}`);
    micro.type(KEY.enter);
    await micro.expectBuffer(`${"b".repeat(count)}‸`);
  }
});

test.for([
  ["x gre‸", KEY.enter, "x Hello‸"],
  ["gre‸\ngre‸", KEY.enter, "Hello‸\nHello‸"],
  ["gre‸\nother‸", KEY.enter, "Hello‸\notherHello‸"],
  ["x gre‸", KEY.quit, "x gre‸"],
  ["[gre] ", KEY.enter, "A‸ "],
  ["gre ‸", KEY.enter, "gre A‸"],
])("pick in %j, and then %j, gives %j", async ([text, key, expected], { micro }) => {
  await micro.open({ text, snippets: { a: "A", greet: "Hello" }, bindings: { F5: "lua:stash.pick" } });
  micro.type(KEY.f5);
  // With several cursors, Micro 2.0.11 draws the list a moment before it has the focus.
  await micro.terminal.until(async () => expect(await micro.buffer()).toContain("stash>"));
  micro.type(key);
  await micro.expectBuffer(expected);
});

test.for([
  ["x = list sort‸", "x = S‸"],
  ["my long List so‸", "my long S‸"],
  ["py/list sort‸", "S‸"],
  ["mylist sort‸", "mylist S‸"],
  ["the sort‸", "the S‸"],
  ["list sort‸\nsort‸", "S‸\nS‸"],
  ["for each é item‸", "E‸"],
  ["each é item‸", "each é E‸"],
  ["#inc‸", "I‸"],
])("pick in %j also replaces the words that start the chosen name: %j", async ([text, expected], { micro }) => {
  const snippets = { "py/list sort": "S", "for each é item": "E", "#include": "I" };
  await micro.open({ text, snippets, bindings: { F5: "lua:stash.pick" } });
  micro.type(KEY.f5);
  await micro.terminal.until(async () => expect(await micro.buffer()).toContain("stash>"));
  micro.type(KEY.enter);
  await micro.expectBuffer(expected);
});

test("m> to a folder moves the snippet there, and p> still finds it", async ({ micro, home }) => {
  await micro.open({ text: "docker ps‸" });
  await micro.run("s> dps");
  const to = (folder: string) => KEY.backspace.repeat(20) + folder + KEY.enter;
  expect(await micro.answer("m> dps", "New name: dps", to("docker/"))).toBe('Renamed "dps" to "docker/dps"');
  expect(await micro.run("p> dps")).toBe('Pasted "docker/dps"');
  expect(await micro.answer("m> docker/dps", "New name: d", to("work/ops/"))).toMatch(/to "work\/ops\/dps"$/);
  await micro.run("p> dps");
  await micro.expectBuffer("docker psdocker psdocker ps‸");
  expect(home.copies("work/ops/dps")).toEqual(["docker ps", "docker ps"]);
});

test("pick works inside a stop", async ({ micro }) => {
  await micro.open({ snippets: { t: "#!template\n$1=$1 ${2:b}", greet: "Hi" }, bindings: { F5: "lua:stash.pick" } });
  await micro.run("p> t");
  micro.type("gre", KEY.f5, KEY.enter, KEY.tab);
  await micro.expectBuffer("Hi=Hi [b]");
});
