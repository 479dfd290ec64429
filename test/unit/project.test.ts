// The built plugin, its package and its docs agree with the source.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { check } from "../../scripts/check-lua.mjs";
import { compile } from "../../scripts/compile";
import { PORT } from "../../scripts/local-repository";
import { packageFor } from "../../scripts/package";
import { withPlainNames } from "../../scripts/plain-names.mjs";
import { inProject, manifest } from "../../scripts/project";
import { source } from "../support/lua";

const read = (file: string) => fs.readFileSync(inProject(file), "utf8");

test("stash.lua is current: if not, run npm run build", () => {
  expect(read("stash.lua") === compile()).toBe(true);
});

test("no length is read as a field, as the compiler does with `text?.length`: that is nil", () => {
  expect(read("stash.lua").match(/^.*\.length\b.*$/gm)).toBeNull();
});

test("stash.lua has none of the names that the compiler makes up", () => {
  expect(read("stash.lua").match(/\b(___|__TS__|__continue)\w*/g)).toBeNull();
});

test("a plain name differs from every variable, and changes no field or string", () => {
  const code = 'local temp, ____temp_0, ____opt_1 return { ____temp_0 = ____temp_0, "____opt_1", ____opt_1, temp }';
  expect(withPlainNames(code, "module")).toBe(
    'local temp, temp2, temp3 return { ____temp_0 = temp2, "____opt_1", temp3, temp }',
  );
});

test("no two exported types have one name", () => {
  const files = fs.readdirSync(inProject("src"), { recursive: true, encoding: "utf8" });
  const code = files.flatMap((file) => (file.endsWith(".ts") ? read(`src/${file}`) : [])).join("");
  const names = Array.from(code.matchAll(/^export (?:interface|type|const enum) (\w+)/gm), ([, name]) => name);
  expect(names).toContain("Snippet");
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

test("package.json, repo.json and stash.lua have one version", () => {
  const [{ Versions }] = JSON.parse(read("repo.json"));
  expect([Versions[0].Version, /^VERSION = "(.*)"/m.exec(read("stash.lua"))?.[1]]).toEqual([
    manifest.version,
    manifest.version,
  ]);
});

test("repo.json is the one that npm run serve offers", () => {
  expect(read("repo.json")).toBe(packageFor(`http://127.0.0.1:${PORT}`)["repo.json"].toString());
});

test("the manual has each command, option and bindable function in one row of a table", () => {
  const main = read("src/main.ts");
  const all = (pattern: RegExp, text: string) => Array.from(text.matchAll(pattern), (match) => match[1]);
  const offered = [
    all(/name: "(.>)"/g, main),
    Object.keys(source("options").OPTIONS).map((option) => `stash.${option}`),
    all(/^ {2}(\w+): \(pane\)/gm, /^const BINDABLE[^]*?^};/m.exec(main)?.[0] ?? "").map((name) => `lua:stash.${name}`),
  ];
  const rows = all(/^ {4}(.>|(?:lua:)?stash\.\w+)(?: \S+)? {2}/gm, read("help/stash.md"));
  expect(offered.map((group) => group.length > 3)).toEqual([true, true, true]);
  expect(rows.toSorted()).toEqual(offered.flat().toSorted());
});

test("the templates' page has every variable", () => {
  const words = read("help/stash-templates.md").split(/\s+/);
  const variables: string[] = source("template/text/variables").variableNames();
  expect(variables).toContain("CLIPBOARD");
  expect(variables.filter((name) => !words.includes(name))).toEqual([]);
});

test.each([
  "README.md",
  ...fs
    .readdirSync(inProject("docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
])("the links and npm scripts that %s names exist", (file) => {
  const links = Array.from(read(file).matchAll(/\]\(([^)#:]+)[)#]/g), ([, link]) =>
    path.join(path.dirname(file), link),
  );
  const scripts = Array.from(read(file).matchAll(/npm run ([\w:-]+)/g), ([, script]) => script);
  expect(links.filter((link) => !fs.existsSync(inProject(link)))).toEqual([]);
  expect(Object.keys(JSON.parse(read("package.json")).scripts)).toEqual(expect.arrayContaining(scripts));
});

test("the build refuses a concatenation that Micro miscompiles", () => {
  expect(() => check('local a, b, c, d return a .. (b and "" or c .. d)', "module")).toThrow(
    "module: Micro miscompiles",
  );
  expect(() => check('local a, b, c, d return (b and "" or c .. d) .. a', "module")).not.toThrow();
});

test("the build refuses a choice that reads the variable it is assigned to", () => {
  expect(() => check("local a, b, x x = a and b or x + 1", "module")).toThrow("module: Micro miscompiles");
  expect(() => check("local a, b, x x = a and x + 1 or b.x", "module")).not.toThrow();
});

test.each([
  ["a closure's write", "local a f(function() a = 1 end) return a", true],
  ["a write after a closure is made", "local a local g = function() return a end a = 1", true],
  ["a closure in the value itself", "local a a = f(function() return a end)", true],
  ["a write in the next round of a loop", "local a while f() do a = 1 f(function() return a end) end", true],
  ["a parameter's", "f(function() return f end) f = nil", true],
  ["a write before the closure", "local a a = 1 f(function() return a end)", false],
  ["a local of each round", "while f() do local a a = 1 f(function() return a end) end", false],
  ["a function that calls itself", "local g g = function() g() end", false],
  ["a write to a field", "local a = {} f(function() a.a = 1 end)", false],
])("the build knows whether a caught error can lose %s", (_, body, isRefused) => {
  const building = expect(() => check(`return function(f) ${body} end`, "module"));
  (isRefused ? building : building.not).toThrow("changes while a closure holds it");
});

test("the linter refuses each trap, and an import the wrong way", async () => {
  const lines = [
    'import "../commands/save";',
    'import "micro";',
    "try { f(); } finally { f(); }",
    'list.join("");',
    "text.trim();",
    "list.pop();",
    "f(...list);",
    'f("\\xff");',
    'config.MakeCommand("x", () => f());',
  ];
  const [{ messages }] = await new ESLint({ cwd: inProject() }).lintText(lines.join("\n"), {
    filePath: "src/text/utf8.ts",
  });
  const refused = messages.filter(({ ruleId }) => ruleId?.includes("no-restricted")).map(({ line }) => lines[line - 1]);
  expect(refused).toEqual(lines);
});

test("the linter refuses an import of a feature into editor/events/", async () => {
  const code = 'import "../outcome";\nimport "../clips/keeper";';
  const [{ messages }] = await new ESLint({ cwd: inProject() }).lintText(code, {
    filePath: "src/editor/events/actions.ts",
  });
  expect(messages.filter(({ ruleId }) => ruleId?.includes("no-restricted")).map(({ line }) => line)).toEqual([2]);
});
