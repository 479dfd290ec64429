// What people do halfway through filling in a template.
import fs from "node:fs";
import { expect } from "vitest";
import { inProject } from "../../../../scripts/project";
import { KEY } from "../../../support/editor";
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

test("replaceall moves the stops", async ({ micro }) => {
  await paste(micro, "$1 old ${2:b} $1");
  micro.type("x");
  await micro.run("replaceall old newer");
  micro.type(tab, shiftTab, "y", tab);
  await micro.expectBuffer("y newer [b] y");
});

test.for([
  ["of a whole stop's text keeps the stop", "replaceall old new", "x [new] new"],
  ["that adds text beside a stop leaves that out of it", "replaceall -l x x+", "x+ [old] old"],
  ["that adds text before a stop leaves that out of it", "replaceall ' ' ' -'", "x -[old] -old"],
])("replaceall %s", async ([, command, expected], { micro }) => {
  await paste(micro, "${1:x} ${2:old} $2");
  micro.type(KEY.left);
  await micro.run(command);
  await micro.evaluate("pane.Cursor:GotoLoc(buffer.Loc(0, 0))");
  micro.type(tab, shiftTab);
  expect(await micro.buffer()).toMatch(/^\[x]/);
  micro.type(tab);
  await micro.expectBuffer(expected);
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
