// What people do halfway through filling in a template.
import fs from "node:fs";
import { expect } from "vitest";
import { inProject } from "../../../../scripts/project";
import { click, KEY } from "../../../support/editor";
import { expectUnderlined, paste } from "../../../support/filling";
import { test } from "../../../support/fixtures";

const { tab, shiftTab } = KEY;
const INNER = { f: "#!template\nf($1)", plain: "p", bare: "#!template\n<$0>" };

test("a template in a stop is part of it, and Shift-Tab goes back into it", async ({ micro }) => {
  await paste(micro, "(${1:a}, ${2:b}) $1", { snippets: INNER });
  expect(await micro.run("p> f")).toMatch(/^Pasted "f": stop 1 of 1/);
  micro.type("x", tab);
  expect(await micro.message()).toBe("Stop 1 of 2");
  micro.type(tab);
  await micro.expectBuffer("(f(x), [b]) f(x)");
  micro.type(shiftTab, "!", shiftTab, "y");
  await micro.expectBuffer("(f(y‸)!, b) f(y)!");
});

test("one Undo takes back a nested template and its mirrors", async ({ micro }) => {
  await paste(micro, "${1:a} $1", { snippets: INNER });
  await micro.run("p> f");
  micro.type(KEY.undo);
  await micro.expectBuffer("[a] a");
});

test("a text without stops adds no Tab", async ({ micro }) => {
  await paste(micro, "$1 $1 ${2:b}", { snippets: INNER });
  await micro.run("p> plain");
  await micro.run("p> bare");
  micro.type("x");
  await micro.expectBuffer("p<x‸> p<x> b");
  micro.type(tab);
  await micro.expectBuffer("p<x> p<x> [b]");
});

test("templates nest at several cursors, up to the limit", async ({ micro }) => {
  await paste(micro, "$1-$1", { text: "‸\n‸", snippets: INNER });
  for (let depth = 2; depth <= 32; depth++) expect(await micro.run("p> f")).toMatch(/^Pasted/);
  expect(await micro.run("p> f")).toContain("stops nested over 32 deep");
  micro.type("x");
  const nested = (inside: string) => `${"f(".repeat(31)}${inside}${")".repeat(31)}`;
  await micro.expectBuffer(`${nested("x‸")}-${nested("x")}\n${nested("x‸")}-${nested("x")}`);
});

test("nested templates that were deleted no longer count towards the limits", async ({ micro }) => {
  await paste(micro, "$1", { snippets: { big: `#!template\n$1<\${UUID:${"x".repeat(400_000)}}>` } });
  for (let round = 0; round < 5; round++) {
    expect(await micro.run("p> big")).toMatch(/^Pasted/);
    micro.type(KEY.selectAll, KEY.backspace);
  }
});

test("a stop's number may be huge", async ({ micro }) => {
  await micro.open({ snippets: { t: "#!template\n${60000000:c} ${1001:b} ${1000:a} $60000000" } });
  await micro.run("p> t");
  micro.type("1", tab, "2", tab, "3");
  await micro.expectBuffer("3‸ 2 1 3");
  await micro.run("memusage");
  expect(Number(/Sys: (\d+)/.exec(await micro.message())?.[1])).toBeLessThan(200);
});

test("a template between stops ends the outer one", async ({ micro }) => {
  await paste(micro, "$1 -- ${2:b}", { snippets: INNER });
  micro.type(KEY.right, KEY.right);
  await micro.run("p> f");
  micro.type("x", tab, tab);
  await micro.expectBuffer(" -f(x)\t‸- b");
});

test("a key bound to Autocomplete completes and cycles in a stop", async ({ micro }) => {
  await paste(micro, "${1:a}=$1", { text: "marmalade marmot ‸", bindings: { F5: "Autocomplete" } });
  micro.type("marm", KEY.f5);
  const screen = await micro.expectScreen(/marmot (marmot=marmot|marmalade=marmalade)/);
  const first = /=(\w+)/.exec(screen)?.[1];
  micro.type(KEY.f5);
  await micro.expectScreen(first === "marmot" ? "marmalade=marmalade" : "marmot=marmot");
});

test("a save that trims white space moves the stops", async ({ micro }) => {
  await paste(micro, "${1:a} \n${2:b}", { settings: { rmtrailingws: true, eofnewline: false } });
  micro.type("x", KEY.save, tab, "y");
  await micro.expectBuffer("x\ny‸");
});

test.for([KEY.save, `${KEY.command}save${KEY.enter}`])(
  "what %j saves at once has all mirrors",
  async (keys, { micro, home }) => {
    await paste(micro, "${1:a}-$1-${1/(.*)/${1:/upcase}/}");
    micro.type("x", keys);
    await micro.settle();
    expect(fs.readFileSync(home.path("file"), "utf8")).toBe("x-x-X\n");
  },
);

test("edits and templates in another split do not matter", async ({ micro }) => {
  await paste(micro, "${1:a} ${2:b}", { snippets: INNER });
  await micro.run("vsplit");
  await micro.run("p> f");
  micro.type("z", KEY.nextPane, tab, "y");
  await micro.expectBuffer("a y‸");
  micro.type(KEY.nextPane, tab);
  await micro.expectBuffer("f(z)‸");
});

test.for([
  ["$1 = ${1:a};", `${KEY.end}${KEY.left}abc`, "xabc = xabc‸;", "xabc = x‸abc;"],
  ["$1 = ${1:a};", `${KEY.end}${KEY.left}${KEY.enter}b`, "x\nb = x\nb‸;", "x\nb = x‸\nb;"],
])("in a second split, mirrors of %j move the cursors of both panes", async ([body, keys, here, there], { micro }) => {
  await paste(micro, body);
  micro.type("x");
  await micro.run("vsplit file");
  micro.type(keys);
  await micro.expectBuffer(here);
  micro.type(KEY.nextPane);
  await micro.expectBuffer(there);
});

test("a selection in a second split moves with a mirror", async ({ micro }) => {
  await paste(micro, "${1:a}\n$1 end");
  await micro.run("vsplit file");
  micro.type(KEY.down, KEY.end, KEY.selectLeft.repeat(2), KEY.nextPane, "xyz", KEY.nextPane, KEY.selectLeft);
  await micro.expectBuffer("xyz\nxyz [end]");
});

test("Undo in a second split takes that pane's cursor back", async ({ micro }) => {
  await paste(micro, "$1 = ${1:a};");
  await micro.run("vsplit file");
  micro.type(KEY.end, KEY.left, KEY.enter, KEY.undo, "b");
  await micro.expectBuffer("ab = ab‸;");
});

test("replaceall in other lines leaves the stops, each time", async ({ micro }) => {
  await paste(micro, "old\n$1 $1\n${2:b}\nold", { text: "old\n‸" });
  micro.type("x");
  for (const words of ["old older", "older newest"]) await micro.run(`replaceall ${words}`);
  micro.type(tab, shiftTab, "y", tab, tab);
  await micro.expectBuffer("newest\nnewest\ny y\nb\nnewest‸");
});

const STOPPED = "Error: Stopped filling in: that edit changed a line with a stop";
const command = (line: string) => KEY.command + line + KEY.enter;

test.for([
  ["Alt-Down", "$1 = $1;", KEY.moveLineDown, "one\ntwo\n = ;\n"],
  ["Alt-Up", "$1 = $1;", `x${KEY.moveLineUp}`, "x = x;\none\ntwo"],
  ["Alt-Down past a stop", "a\n$1 $1", `x${KEY.up}${KEY.moveLineDown}`, "one\nx x\na\ntwo"],
  ["Ctrl-D", "$1 = $1", "x\x04", "one\nx = x\nx = x\ntwo"],
  ["Alt-/", "$1\n$1", `x${KEY.comment}`, "one\n# x\nx\ntwo"],
  ["Alt-/ within a stop", "$1;$1", `a\rb\rc${KEY.up}${KEY.comment}`, "one\na\n# b\nc;a\nb\nc\ntwo"],
  ["the command comment", "$1\n$1", command("comment"), "one\n# \n\ntwo"],
  ["replaceall", "_${1:a} get($1)", `name${command("replaceall _name m_title")}`, "one\nm_title get(name)\ntwo"],
  ["replace", "$1 x $1 x", `x${command("replace x zz")}yyyy`, "one\nzz zz zz zz\ntwo"],
  ["textfilter", "${1:a} $1", command("textfilter tr a b"), "one\nb a\ntwo"],
])(
  "%s in a line with a stop ends filling in, and the text is Micro's alone",
  async ([by, body, keys, text], { micro }) => {
    await paste(micro, body, { file: "a.py", text: "one\n‸\ntwo", settings: { eofnewline: false } });
    micro.type(keys);
    // `replace` has the last word.
    if (by !== "replace") expect(await micro.message()).toBe(STOPPED);
    expect(await micro.evaluate("return textOf(pane.Buf)")).toBe(text);
    await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
  },
);

test.for([3, 300])("a save that trims %i lines moves the stops, each time", async (count, { micro }) => {
  const text = `${"a \n".repeat(count)}‸`;
  await paste(micro, "$1 \n\t$2\n$1.", { text, settings: { rmtrailingws: true } });
  micro.type("x", KEY.save, "y", KEY.save, tab, "z", tab);
  await micro.expectBuffer(`${"a\n".repeat(count)}xy\nz\nxy.‸\n`);
});

test("what is typed after the template is no part of it", async ({ micro }) => {
  await paste(micro, "f(${1:a}, ${2:b})");
  micro.type("x", KEY.end, "\rone\r\ttwo");
  await micro.expectBuffer("f(x, b)\none\n\ttwo‸");
});

test.for([true, false])(
  "with hlsearch %s, the cursor stays in view when a mirror above shrinks",
  async (hlsearch, { micro }) => {
    const lines = "a line\n".repeat(40);
    await paste(micro, "$1\n${1:a};", { snippets: { lines }, settings: { hlsearch } });
    await micro.evaluate(`pane.Buf.LastSearch, pane.Buf.HighlightSearch = "a", ${hlsearch}`);
    await micro.run("p> lines");
    await micro.run("vsplit file");
    micro.type("\x1b[1;5F", KEY.nextPane, KEY.selectUp.repeat(40), "x");
    await micro.expectScreen(/^2 x;.*2 x;/m);
  },
);

test("a click and a letter outside leave no transform behind", async ({ micro }) => {
  await paste(micro, "${1:a} ${1/(.*)/${1:/upcase}/}", { text: "one\n‸" });
  micro.type("x", click(2, 0), "y");
  await micro.expectBuffer("y‸one\nx X");
});

test.for(["${1:a}", "f(${1:a})", "<$1|$1>"])("templates %s that are deleted are forgotten", async (body, { micro }) => {
  await paste(micro, "${1:a}", { text: "[old]", snippets: { next: `#!template\n${body}` } });
  const messages = await micro.evaluate<string[]>(`
    local messages = {}
    for round = 1, 60 do
      pane:SelectAll()
      pane:Backspace()
      pane:HandleCommand("p> next")
      messages[round] = micro.InfoBar().Msg
    end
    return messages`);
  expect(new Set(messages)).toEqual(new Set(['Pasted "next": stop 1 of 1; Tab moves on, Esc ends']));
});

test("later lines of a transform and of a choice are indented", async ({ micro }) => {
  const settings = { tabstospaces: true, tabsize: 2 };
  await paste(micro, "${1:a}${1/(.+)/\n\t$1/} ${2|c,d\n\te|}", { text: "  ‸", settings });
  micro.type("b", tab, KEY.down);
  await micro.expectBuffer("  b\n    b [d\n    e]");
});

test.for([["retab"], ["set stash off", "set stash on"], ["setlocal stash off", "setlocal stash on"]])(
  "after %j no mirror is written",
  async (commands, { micro, skip }) => {
    await paste(micro, "${1:a}\n\tkeep $1 this");
    skip(commands[0].startsWith("setlocal") && !(await micro.has("micro.After")), "An older Micro refuses it");
    for (const command of ["setlocal tabstospaces on", ...commands]) await micro.run(command);
    micro.type("zz");
    await micro.expectBuffer(`zz‸\n${commands[0] === "retab" ? "    " : "\t"}keep a this`);
  },
);

test.for([
  ["a.go", true],
  ["a.none", true],
  ["a.go", false],
] as const)(
  "in %s with syntax %s, stops are underlined in every pane and leave nothing behind",
  async ([file, syntax], { micro }) => {
    await micro.open({ file, settings: { syntax }, snippets: { t: '#!template\nfor ${1:i} "${2:text} s"\n$1' } });
    await micro.run(`vsplit ${file}`);
    await micro.run("p> t");
    micro.type("ab", KEY.enter, "c");
    await expectUnderlined(micro, ["ab", "ab", "c", "text", "c", "text", "ab", "ab", "c", "c"]);
    micro.type(tab);
    await micro.expectScreen("Stop 2 of 2");
    micro.type(tab);
    await expectUnderlined(micro, []);
    expect(await micro.message()).toBe("");
    const colours = `local all = {} for y = 0, 3 do all[y + 1] = {}
    if pane.Buf:Match(y) then for x, group in pane.Buf:Match(y)() do all[y + 1]["x" .. x] = group end end end return all`;
    const left = await micro.evaluate(colours);
    await micro.evaluate("for y = 0, 3 do pane.Buf:SetMatch(y, {}) end pane.Buf:MarkModified(0, 3)");
    expect(left).toEqual(await micro.evaluate(colours));
  },
);

test("the manual's example of stash.insert works", async ({ micro, home }) => {
  const manual = fs.readFileSync(inProject("help/stash-templates.md"), "utf8");
  home.write({ ".config/micro/init.lua": /```lua\n([^`]+)```/.exec(manual)![1] });
  await micro.open();
  await micro.run("pair");
  micro.type("b", tab, "x");
  await micro.expectBuffer("<b>x‸</b>");
});

test("stash.insert answers wrong arguments with false and a message", async ({ micro }) => {
  await micro.open();
  const calls = [
    "",
    "pane",
    "pane, 1",
    "nil, 'a'",
    "pane.Buf, 'a'",
    "stash, pane, 'a'",
    "pane, '\\255'",
    "pane, ('$1'):rep(501)",
  ];
  for (const call of calls) {
    expect(await micro.evaluate(`micro.InfoBar():Message("") return stash.insert(${call})`), call).toBe(false);
    expect(await micro.message()).toMatch(/^Error: (stash.insert needs|Cannot insert)/);
  }
  expect(await micro.evaluate("return stash.insert(pane, 'a\\r\\n${1:b}')")).toBe(true);
  await micro.expectBuffer("a\n[b]");
});
