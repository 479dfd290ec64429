// `lua:stash.tab` beside a collection.
import { expect } from "vitest";
import { KEY, type Editor, type Setup } from "../../support/editor";
import { test } from "../../support/fixtures";

const { tab, undo } = KEY;
const bindings = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab", F5: "lua:stash.expand" };
const BODIES = {
  log: "console.log($1)",
  in: "interface{}",
  time: "now()",
  p: "<p>$1</p>",
  "!": "<!DOCTYPE>",
  ea: "${1:each}",
};
const WORDS = "logger index timeout timer\n";

function open(micro: Editor, text: string, setup: Setup = {}): Promise<Editor> {
  const entries = Object.entries(BODIES).map(([prefix, body]) => [prefix, { prefix, body }]);
  micro.home.write({ "s/go.json": JSON.stringify(Object.fromEntries(entries)) });
  const stash = { "snippets/go/lo.txt": "#!template\nimported", "snippets/go/tim.txt": "plain" };
  const settings = { "stash.sources": "~/s" };
  return micro.open({
    file: "a.go",
    text: WORDS + text,
    bindings,
    settings,
    stash,
    snippets: { ind: "mine" },
    ...setup,
  });
}

test.for([
  ["a.log‸", "a.logger‸"],
  ["Vec::p‸", "Vec::p\t‸"],
  ["list.ea‸", "list.[each]"],
  ["x := in‸", "x := index‸"],
  ["x := lo‸", "x := logger‸"],
  ["x := tim‸", "x := plain‸"],
  ["x := ind‸", "x := mine‸"],
  ["\tin‸", "\tinterface{}‸"],
  ["p‸", "<p>‸</p>"],
  ["!‸", "<!DOCTYPE>‸"],
  ["in‸\nin‸", "interface{}‸\ninterface{}‸"],
  ["(p‸\n(p‸", "(<p>‸</p>\n(<p>‸</p>"],
  ["(in‸\nin‸", "(index‸\nin‸"],
])("Tab turns %j into %j", async ([text, expected], { micro }) => {
  await open(micro, text);
  micro.type(tab);
  await micro.expectBuffer(WORDS + expected);
});

test("Tab has no memory: a name that has been pasted still completes first in the middle of a line", async ({
  micro,
}) => {
  await open(micro, "‸");
  micro.type("in", tab, " in", tab);
  await micro.expectBuffer(`${WORDS}interface{} interface‸`);
});

test("after Undo, Tab completes and cycles", async ({ micro }) => {
  await open(micro, "time‸");
  micro.type(tab, undo, tab, tab, " time", tab);
  expect((await micro.buffer()).slice(WORDS.length)).toMatch(/^time(r|out) time(r|out)‸$/);
});

test("completions cycle after Tab has completed first", async ({ micro }) => {
  await open(micro, "(time‸");
  micro.type(tab);
  const first = /\(time(\w+)/.exec(await micro.expectScreen(/\(time(r|out)/))?.[1];
  micro.type(tab);
  await micro.expectScreen(first === "r" ? "(timeout" : "(timer");
});

test("in a stop with text beside it, Tab only moves on, and no other plugin is asked to complete", async ({
  micro,
}) => {
  await open(micro, "p‸");
  micro.type(tab);
  await micro.evaluate("function preAutocomplete() asked = true end");
  micro.type("log", tab);
  await micro.expectBuffer(`${WORDS}<p>log</p>‸`);
  expect(await micro.evaluate("return asked == true")).toBe(false);
});

test("expand takes one sign from a source, but no one letter", async ({ micro }) => {
  await open(micro, "p‸");
  micro.type(KEY.f5, " !", KEY.f5);
  await micro.expectBuffer(`${WORDS}p <!DOCTYPE>‸`);
});

test("typing gets the sources read, and then runs none of the plugin", async ({ micro }) => {
  await open(micro, "‸");
  await micro.evaluate(`
    local open = io.open
    io.open = function(path, mode) opened = (opened or "") .. path return open(path, mode) end`);
  await micro.run("show ruler");
  expect(await micro.evaluate('return opened or ""')).not.toContain("go.json");
  micro.type("i");
  expect(await micro.evaluate('return opened or ""')).toContain("s/go.json");
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
});

test("in a source of many folders, Tab answers from what it knows and looks again, and a command looks first", async ({
  micro,
  home,
}) => {
  home.write(Object.fromEntries(Array.from({ length: 210 }, (_, n) => [`s/${n}/readme`, ""])));
  await open(micro, "!‸");
  micro.type(tab);
  await micro.expectBuffer(`${WORDS}<!DOCTYPE>‸`);
  home.write({ "s/7/go.snippets": "snippet new\n\tfound\n" });
  await micro.terminal.until(async () => {
    micro.type(KEY.selectAll, "new", tab);
    expect(await micro.buffer()).toBe("found‸");
  });
  home.write({ "s/8/go.snippets": "snippet newer\n\tfound\n" });
  expect(await micro.run("p> newer")).toMatch(/^Pasted/);
});

test.for([
  ["a.js", "option‸", tab, "options‸"],
  ["a.js", "option‸", KEY.f5, "<option>‸"],
  ["a.jsx", "option‸", tab, "<option>‸"],
  ["a.js", "both‸", tab, "for both‸"],
  ["a.ts", "log‸", tab, "plain log‸"],
  ["a.tsx", "log‸", tab, "JSX log‸"],
])("an entry for JSX in %s, at %j with %j", async ([file, text, key, expected], { micro }) => {
  const entries = [
    { prefix: "option", body: "<option>", scope: "javascriptreact,html" },
    { prefix: "both", body: "for both", scope: "javascriptreact,javascript" },
    { prefix: "log", body: "JSX log", scope: "typescriptreact" },
    { prefix: "log", body: "plain log", scope: "javascript" },
  ];
  micro.home.write({ "s/a.code-snippets": JSON.stringify({ ...entries }) });
  await micro.open({ file, text: `options\n${text}`, bindings, settings: { "stash.sources": "~/s" } });
  micro.type(key);
  await micro.expectBuffer(`options\n${expected}`);
});

test.for([
  ["H__‸", "H_{‸}"],
  ["a H__‸\nO__‸", "a H_{‸}\nO_{‸}"],
  ["Hsub‸", "Hsub\t‸"],
  ["今天sub‸", "今天below‸"],
])("a name inside a word, or after Chinese: %j", async ([text, expected], { micro }) => {
  micro.home.write({ "s/tex.snippets": 'snippet __ "" i\n_{$1}\nendsnippet\nsnippet sub\nbelow\nendsnippet\n' });
  await micro.open({ file: "a.tex", text, bindings, settings: { "stash.sources": "~/s" } });
  micro.type(tab);
  await micro.expectBuffer(expected);
});

test("after an Undo, Tab still expands the same name in another place", async ({ micro }) => {
  await micro.open({ text: "x‸\nx", snippets: { x: "X" }, bindings: { Tab: "lua:stash.tab|InsertTab" } });
  micro.type(KEY.tab, KEY.undo, KEY.down, KEY.tab);
  await micro.expectBuffer("x\nX‸");
});

test.for([
  [true, "F‸"],
  [false, "F‸)"],
] as const)("with autoclose %s, the name f( before a bracket gives %s", async ([autoclose, expected], { micro }) => {
  const bindings = { Tab: "lua:stash.tab|InsertTab" };
  await micro.open({ text: "f(‸)", snippets: { "f(": "F" }, bindings, settings: { autoclose } });
  micro.type(KEY.tab);
  await micro.expectBuffer(expected);
});

test.for([
  ["log", "a.log(‸"],
  ["fog", "a.fog\t‸"],
])("after a dot, the import %s expands only if its text starts with its name", async ([name, expected], { micro }) => {
  const stash = { [`snippets/${name}.txt`]: "#!template\n${TM_SELECTED_TEXT:log}(" };
  await micro.open({ text: `a.${name}‸`, stash, bindings: { Tab: "lua:stash.tab|InsertTab" } });
  micro.type(KEY.tab);
  await micro.expectBuffer(expected);
});
