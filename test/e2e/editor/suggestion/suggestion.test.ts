import fs from "node:fs";
import { expect } from "vitest";
import { PAGE, SNIPPETS } from "../../../../scripts/demo-content";
import { inProject } from "../../../../scripts/project";
import { click, KEY, terminalPaste, type Editor } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { CONFIG } from "../../../support/home";
import { finalScreen, openWithNames, TAB } from "../../../support/suggestions";

const { tab, enter, backspace, undo } = KEY;
const NAMES = "Tab: class · classd · classi";

/** The first row of the screen, without its line number. */
async function firstRow(micro: Editor): Promise<string> {
  return (await finalScreen(micro)).split("\n")[0].slice(2).trimEnd();
}

test.for([
  ["", "cla", `cla    ${NAMES}`],
  ["", "class", "class    Tab: class name: ⏎ pass"],
  ["", `clax${backspace}`, `cla    ${NAMES}`],
  ["", `cla${tab}`, "class    Tab: class name: ⏎ pass"],
  ["", "#i", "#i    Tab: #inc"],
  ["", "日本", "日本    Tab: 日本語"],
  ["", "x = token", "x = token    Tab: paste token (1 line)"],
  ["", "f(token", "f(token)    Tab: paste token (1 line)"],
  ["‸\nclassic", "cla", "cla    class · classd · classi"],
  ["‸\nclassic", "x = class", "x = class"],
  ["", "c", "c"],
  ["", "x = cla", "x = cla"],
  ["", "cla ", "cla"],
  ["‸ss", "cla", "class"],
  ["‸\n‸", "cla", "cla"],
])("in %j, %j shows %j", async ([text, keys, row], { micro }) => {
  await openWithNames(micro, { text });
  micro.type(keys);
  expect(await firstRow(micro)).toBe(row);
});

test("Tab completes the first name and then expands it, each time, and Undo takes one step back", async ({ micro }) => {
  await openWithNames(micro, { settings: { ftoptions: false } });
  micro.type("cla", tab, undo, tab);
  await micro.expectBuffer("cla\t‸");
  for (let round = 0; round < 2; round++) {
    micro.type(KEY.selectAll, "pa", tab);
    await micro.expectBuffer("pass‸");
  }
  micro.type(KEY.selectAll, "fo", tab, tab);
  await micro.expectBuffer("for [item] in items:\n\t");
});

test("in a stop, the names stand alone where Tab would move on", async ({ micro }) => {
  await openWithNames(micro, { snippets: { t: "#!template\n$1\n${2:b}" } });
  await micro.run("p> t");
  micro.type("cla");
  expect(await firstRow(micro)).toBe("cla    class · classd · classi");
  micro.type(tab);
  await micro.expectBuffer("cla\n[b]");
});

test.for([
  ["a key", KEY.left],
  ["a save", KEY.save],
  ["a click", click(3, 0)],
  ["the terminal's paste", terminalPaste("!")],
])("%s takes it away", async ([, keys], { micro }) => {
  await openWithNames(micro);
  micro.type("cla");
  await micro.expectScreen(NAMES);
  micro.type(keys);
  await micro.terminal.until(() => expect(micro.terminal.screen()).not.toContain("Tab:"));
  expect(await micro.evaluate("return pane.Buf.Settings.statusformatr")).not.toContain("stash");
});

test("it shows no secret, and control characters only as marks", async ({ micro, home }) => {
  home.write({
    "p/.vscode/a.code-snippets": JSON.stringify({ a: { prefix: "odd", body: "a\x1b[2J\u202e$CLIPBOARD" } }),
  });
  await openWithNames(micro, {
    file: "p/a.py",
    snippets: { $KEY: "secret", auth: "#!template\nBearer $KEY ${KEY/s/S/}" },
  });
  for (const [keys, row] of [
    ["auth", "Tab: Bearer $KEY $KEY"],
    ["odd", "Tab: a␛[2J�"],
  ]) {
    micro.type(KEY.selectAll, keys);
    expect(await firstRow(micro)).toBe(`${keys}    ${row}`);
  }
});

test("it follows snippets that come and go", async ({ micro, home }) => {
  await openWithNames(micro);
  micro.type("cla");
  await micro.run("s> cla");
  micro.type(backspace, "a");
  expect(await firstRow(micro)).toBe("cla    Tab: paste cla (1 line)");
  home.addSnippets({ "python/zebra": "z" });
  micro.type(KEY.selectAll, "ze");
  expect(await firstRow(micro)).toBe("ze    Tab: zebra");
  await micro.run("r> cla");
  micro.type(KEY.selectAll, "cla");
  expect(await firstRow(micro)).toBe(`cla    ${NAMES}`);
});

test("it is cut to the pane, goes to the info bar without room, and leaves that as it was", async ({ micro }) => {
  await openWithNames(micro, { columns: 45, text: `${" ".repeat(20)}‸` });
  micro.type("cla");
  expect((await firstRow(micro)).trim()).toBe("cla  Tab: class · …");
  micro.type(KEY.home, " ".repeat(10), KEY.end);
  const message = await micro.run("show tabsize");
  micro.type("s");
  await micro.expectScreen(new RegExp(`^${NAMES}$`, "m"));
  micro.type(KEY.left);
  expect(await micro.message()).toBe(message);
  const error = await micro.run("nonsense");
  micro.type(KEY.end, "s");
  expect([await finalScreen(micro), await micro.message()]).toEqual([expect.not.stringContaining("Tab:"), error]);
});

test.for([{ "stash.suggest": false }, { "ft:python": { "stash.suggest": false } }])(
  "with %j there is none, and Tab completes no name",
  async (settings, { micro }) => {
    await openWithNames(micro, { settings: { ...settings, ftoptions: false } });
    micro.type("cla");
    expect(await firstRow(micro)).toBe("cla");
    micro.type(tab);
    await micro.expectBuffer("cla\t‸");
  },
);

test("it needs the binding, and notices one that comes or goes", async ({ micro, home }) => {
  await openWithNames(micro, { bindings: {} });
  const rowAfterTyping = () => (micro.type(KEY.selectAll, "cla"), firstRow(micro));
  expect(await rowAfterTyping()).toBe("cla");
  expect(await rowAfterTyping()).toBe("cla");
  expect(await micro.has("stash.onRune")).toBe(false);
  home.write({ "bindings.json": JSON.stringify({ ...TAB, F9: "lua:probe.serve" }) }, CONFIG);
  await micro.run("show tabsize");
  expect(await rowAfterTyping(), "The file alone binds nothing").toBe("cla");
  home.configure({}, { F9: "lua:probe.serve" });
  await micro.run(`bind Tab ${TAB.Tab}`);
  expect(await rowAfterTyping()).toBe(`cla    ${NAMES}`);
  micro.type(tab);
  await micro.run("unbind Tab");
  expect(await rowAfterTyping()).toBe("cla");
});

test("the README's lines work at once, and so does the demo's first", async ({ micro }) => {
  const readme = fs.readFileSync(inProject("README.md"), "utf8");
  await micro.open({ file: "try.txt", text: PAGE.replaceAll("]", "}"), snippets: SNIPPETS });
  for (const [line] of readme.matchAll(/(?<= {7})bind .*/g)) await micro.run(line);
  micro.type("ch");
  await micro.expectScreen("ch    Tab: changelog · checklist");
  micro.type("\x1d");
  await micro.expectScreen("stash> ch");
});

test("a binding in init.lua counts", async ({ micro, home }) => {
  home.write(
    { "init.lua": `function init() import("micro/config").TryBindKey("Tab", "${TAB.Tab}", true) end` },
    CONFIG,
  );
  await openWithNames(micro, { bindings: {} });
  micro.type("cla");
  await micro.expectScreen(NAMES);
});

test("a binding that no file names counts from its first use", async ({ micro }) => {
  await openWithNames(micro, { bindings: {} });
  micro.type("x ");
  await micro.evaluate("stash.tab(pane)");
  micro.type(KEY.enter, "cla");
  await micro.expectScreen(NAMES);
});

test("a plugin that completes words goes before a name, and Stash promises nothing in its place", async ({ micro }) => {
  await openWithNames(micro);
  await micro.evaluate('function preAutocomplete(pane) pane.Buf:Insert(-pane.Cursor.Loc, "!") return false end');
  micro.type("cla", tab);
  await micro.expectBuffer("cla!‸");
  micro.type(" log");
  expect(await firstRow(micro)).toBe("cla! log");
});

const SET = 'import("micro/config").SetGlobalOption';

test.for([
  ["the status formats are set", `${SET}("statusformatr", "r") ${SET}("statusformatl", "l")`, true],
  ["there is no status line", `${SET}("statusline", "off")`, false],
  ["the info bar's turn is not given back", "stash.giveInfoBarBack = function() return '' end", false],
] as const)("when %s, prompts show, and so do suggestions", async ([, code, isBeside], { micro }) => {
  await openWithNames(micro);
  micro.type("fo");
  await micro.expectScreen("fo    Tab: for");
  await micro.evaluate(code);
  for (let round = 0; round < 2; round++) {
    micro.type(KEY.command, "show tabsize");
    await micro.expectScreen("> show tabsize");
    micro.type(enter, KEY.selectAll, "cla");
    await micro.expectScreen(isBeside ? `cla    ${NAMES}` : new RegExp(`^${NAMES}$`, "m"));
  }
});

test("after an error in drawing, the info bar serves", async ({ micro }) => {
  await openWithNames(micro);
  micro.type("fo");
  await micro.expectScreen("fo    Tab: for");
  await micro.evaluate("function onBeforeTextEvent(buf) return buf.Type.Kind ~= buffer.BTScratch end");
  micro.type(KEY.selectAll, "cla");
  await micro.expectScreen(new RegExp(`^${NAMES}$`, "m"));
  micro.type(KEY.command, "show");
  await micro.expectScreen("> show");
  expect(micro.takeBug()).toBeDefined();
});

test.for(["set stash off", "reload"])("after %s, prompts show", async (command, { micro }) => {
  await openWithNames(micro);
  micro.type("cla");
  await micro.expectScreen(NAMES);
  micro.command(command);
  micro.type(KEY.selectAll, "fo");
  if (command === "reload" && (await micro.has("micro.After"))) await micro.expectScreen("fo    Tab: for");
  micro.type(KEY.command, "show");
  expect(await micro.expectScreen("> show")).not.toContain("Tab:");
});
