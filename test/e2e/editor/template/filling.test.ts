import { expect } from "vitest";
import { KEY, terminalPaste } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { expectUnderlined, paste } from "../../../support/filling";

const { tab, shiftTab, backspace, up, down, left, undo } = KEY;

/** A body, and then keys with the buffer that each must give. */
const CASES: Record<string, [string, ...[string, string][]]> = {
  "Tab and Shift-Tab move between stops, and Tab is the user's again after $0": [
    "${2:b} ${1:ä} $0.",
    ["", "b [ä] ."],
    [shiftTab, "b [ä] ."],
    [tab, "[b] ä ."],
    [`日${shiftTab}`, "日 [ä] ."],
    [tab + tab, "日 ä ‸."],
    [tab, "日 ä \t‸."],
  ],
  "the first occurrence with a default is edited": ["$1 ${1:a} ${1:b}", ["", "a [a] a"], ["é", "é é‸ é"]],
  "$0 is selected if it has a default": ["$1 ${0:end}", [tab, " [end]"], ["x", " x‸"]],
  "without $0 it ends after the text": ["($1)", [`a${tab}`, "(a)‸"]],
  "mirrors follow typing, Backspace and line breaks": [
    "$1-$1\n$1.",
    ["né🙂", "né🙂‸-né🙂\nné🙂."],
    [backspace + left + "x", "nx‸é-nxé\nnxé."],
    [KEY.enter, "nx\n‸é-nx\né\nnx\né."],
  ],
  "mirrors follow a combining mark": [
    "$1-$1",
    ["e\u0301", "e\u0301‸-e\u0301"],
    ["x", "e\u0301x‸-e\u0301x"],
    [backspace + backspace, "‸-"],
  ],
  "mirrors follow Ctrl-V": ["${1:ab} $1", [KEY.copy + KEY.paste + KEY.paste, "abab‸ abab"]],
  "mirrors follow an auto-closed bracket": ["$1 $1", ["f(", "f(‸) f()"], ["x)", "f(x)‸ f(x)"]],
  "stops that touch stay apart": ["$1$2$1$2", ["a", "a‸a"], [`${tab}b`, "ab‸ab"], [shiftTab, "[a]bab"]],
  "a transformed mirror updates on pasting and on leaving the stop": [
    "${1:a} ${1/(.*)/${1:/upcase}/} $2",
    ["", "[a] A "],
    ["éb", "éb‸ A "],
    [tab, "éb ÉB ‸"],
  ],
  "a nested stop is visited, and its holder's mirrors follow": [
    "${1:a ${2:b}} $1",
    [tab, "a [b] a b"],
    ["x", "a x‸ a x"],
  ],
  "typing over a stop drops those inside it": ["${1:a ${2:b}} ${3:c}", [`x${tab}`, "x [c]"]],
  "Up and Down step through a choice, wrapping round": [
    "${1|a,é,c|} $1 $2",
    [down, "[é] é "],
    [down + down, "[a] a "],
    [up, "[c] c "],
    [`own${tab}`, "own own ‸"],
  ],
  "Up and Down are Micro's in another stop": ["a\n$1\n$2", [up, "‸a\n\n"], [tab, "a\n\n‸"]],
  "typing elsewhere in the template moves the stops": ["a ${1:b} $1 ${2:c}", [`${KEY.home}x${tab}`, "xa b b [c]"]],
  "Backspace out of a stop keeps it": ["a$1 $1 $2", [`${backspace}x`, "x‸ x "]],
  "Enter in an indented stop": ["{\n\t$1\n}${2:end}", [`${KEY.enter}a${tab}Z`, "{\n\n\ta\n}Z‸"]],
  "Enter in an empty stop at the template's start": ["$1|$1", [`${KEY.enter}x`, "\nx‸|\nx"]],
  "deleting the text between two stops": ["f(${1:a}, ${2:b})", [`x${KEY.delete}${KEY.delete}${tab}y`, "f(xy‸)"]],
  "leaving a stop by a key updates its transform": ["${1:a} ${1/(.*)/${1:/upcase}/}\nend", [`q${down}`, "q Q\ne‸nd"]],
  "an edit in another stop makes it current": [
    "${1:a} ${2:b} ${3:c} $2",
    [`x${KEY.right.repeat(2)}y`, "x by‸ c by"],
    [tab, "x by [c] by"],
  ],
  "a mirror that is edited by hand no longer follows": [
    "${1:ab} $1 $1 $2",
    [`cd${KEY.right.repeat(2)}!${shiftTab}x`, "x‸ c!d x "],
  ],
  "a stop that is deleted with the text around it is dropped": [
    "$1\n<${2:b}>\n${3:c}",
    [`${down}${KEY.cutLine}${tab}`, "\n[c]"],
  ],
  "each $0 gets a cursor": ['show("$0", $0) $1', [`${tab}x`, 'show("x‸", x‸) ']],
  "also without a stop before": ['show("$0", $0)', ["x", 'show("x‸", x‸)']],
  "Tab indents an empty later line of the stop": [
    "while ${1:c}:\n\t${2:pass}",
    [`${tab}try:${KEY.enter}${tab}x`, "while c:\n\ttry:\n\t\tx‸"],
  ],
  "but not the stop's first line": ["a:\n\t$1", [`${tab}x`, "a:\n\tx‸"]],
  "and only once": ["${1:a}.", [`x${KEY.enter}${tab}`, "x\n\t‸."], [tab, "x\n\t.‸"]],
  "a cursor that the user adds goes at the next move": ["${1:a} ${2:b} a", [`\x1bn${tab}`, "a [b] a"], ["x", "a x‸ a"]],
  "so does one at the last move": ["${1:a} a a", [`\x1bn\x1bn${tab}x`, "a a ax‸"]],
};

test.for(Object.entries(CASES))("%s", async ([, [body, ...steps]], { micro }) => {
  await paste(micro, body);
  for (const [keys, expected] of steps) {
    micro.type(keys);
    await micro.expectBuffer(expected);
  }
});

test.for([
  // Micro extends a selection by a word before it deletes that. Here this takes it back to its start.
  [KEY.deleteWord, "keep\nf(‸abc) z"],
  [KEY.deleteWord.repeat(2), "keep\n‸abc) z"],
  [`${KEY.selectRight}x`, "keep\nf(x‸ z"],
  [`${KEY.selectLeft}x`, "keep\nf(x‸c) z"],
])("%j acts on a selected stop as on any selection", async ([keys, expected], { micro }) => {
  await paste(micro, "f(${1:abc}) z", { text: "keep\n‸" });
  micro.type(keys);
  await micro.expectBuffer(expected);
});

test("a stop that was selected earlier has no say in a later selection", async ({ micro }) => {
  await paste(micro, "f(${1:abc}) z", { text: "keep\n‸" });
  micro.type(tab, KEY.selectAll, KEY.selectRight, "x");
  await micro.expectBuffer("x‸eep\nf(abc) z");
});

test("a key that only outdents leaves the cursors as Micro would", async ({ micro }) => {
  await paste(micro, "${1:ab}.", { text: "\t‸\n\t‸", bindings: { F5: "OutdentSelection" } });
  micro.type(KEY.f5, "x");
  await micro.expectBuffer("x‸.\nx‸.");
});

test("mirrors follow the terminal's paste", async ({ micro }) => {
  await paste(micro, "${1:a} $1");
  micro.type(terminalPaste("ü\nv"));
  await micro.expectScreen("v ü");
  await micro.expectBuffer("ü\nv‸ ü\nv");
});

test("the info bar shows a choice's options", async ({ micro }) => {
  expect(await paste(micro, "${1|a,b|}${2|c,d|}")).toBe('Pasted "t": stop 1 of 2  ↑↓ [a]  b');
  micro.type(tab, down);
  expect(await micro.message()).toBe("Stop 2 of 2  ↑↓ c  [d]");
});

test("with several cursors, a key steps through a choice once", async ({ micro }) => {
  await paste(micro, "${1|a,b,c,d,e|}", { text: "‸\n‸\n‸" });
  micro.type(down);
  await micro.expectBuffer("[b]\n[b]\n[b]");
  micro.type(up, up);
  await micro.expectBuffer("[e]\n[e]\n[e]");
});

test("Esc updates transformed mirrors and ends it", async ({ micro }) => {
  await paste(micro, "${1/a/b/} $1 $2");
  micro.type("a");
  await micro.escape();
  micro.type(" ", tab);
  await micro.expectBuffer("b a \t‸ ");
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
});

test("Tab outside the template ends it", async ({ micro }) => {
  await paste(micro, "$1 $2", { text: "‸\n" });
  micro.type(down, tab);
  await micro.expectBuffer(" \n\t‸");
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
});

test("Undo keeps earlier typing, and ends it", async ({ micro }) => {
  await micro.open({ snippets: { t: "#!template\n${1:a} $1 $2" } });
  micro.type("x ", KEY.command, "p> t", KEY.enter, undo, tab);
  await micro.expectBuffer("x \t‸");
});

test("a keystroke and its mirrors undo together, even across a second's end", async ({ micro }) => {
  await paste(micro, "$1 $1 $1");
  await micro.evaluate(`function onRune()
    local time = import("time")
    local second = time.Now():Unix()
    while time.Now():Unix() == second do time.Sleep(1e6) end
  end`);
  micro.type("é");
  await micro.expectBuffer("é‸ é é");
  micro.type(undo);
  await micro.expectBuffer("‸  ");
});

test("each of several cursors fills in its own instance", async ({ micro }) => {
  await paste(micro, "<${1:t}>${2:$TM_SELECTED_TEXT}${3|x,y|}</$1>", { text: "[a] [é]\n[c]" });
  micro.type("üb", tab);
  await micro.expectBuffer("<üb>[a]x</üb> <üb>[é]x</üb>\n<üb>[c]x</üb>");
  micro.type(tab, down);
  await micro.expectBuffer("<üb>a[y]</üb> <üb>é[y]</üb>\n<üb>c[y]</üb>");
  micro.type(tab);
  await micro.expectBuffer("<üb>ay</üb>‸ <üb>éy</üb>‸\n<üb>cy</üb>‸");
});

test("any key whose binding ends in InsertTab or OutdentLine moves", async ({ micro }) => {
  await paste(micro, "${1:a} ${2:b}", { bindings: { F5: "InsertTab", F6: "OutdentSelection|OutdentLine" } });
  micro.type(KEY.f5);
  await micro.expectBuffer("a [b]");
  micro.type(KEY.f6);
  await micro.expectBuffer("[a] b");
});

test("Tab in the command bar and in another pane is Micro's", async ({ micro }) => {
  await paste(micro, "${1:a} ${2:b}");
  expect(await micro.run(`sho${tab} ruler`)).toBe("true");
  await micro.run("vsplit");
  micro.type(tab);
  await micro.expectBuffer("\t‸");
});

test("with no template open, keys do what they do without the plugin", async ({ micro, home }) => {
  const states = async () => {
    const seen: string[] = [];
    for (const keys of [tab, shiftTab, `${down}al${tab}`, tab, shiftTab, up, KEY.selectAll + tab, "Esc"]) {
      if (keys === "Esc") await micro.escape();
      else micro.type(keys);
      seen.push(await micro.buffer());
    }
    return seen;
  };
  await micro.open({ text: "alpha also\n", install: false });
  const without = await states();
  home.addSnippets({ t: "#!template\n$1" });
  await micro.open({ text: "alpha also\n" });
  await micro.run("p> t");
  micro.type(tab);
  expect(await states()).toEqual(without);
});

test("pasting over the one stop of a nested template keeps that template's end", async ({ micro }) => {
  await micro.open({ snippets: { pair: "#!template\n(${1:a}, ${2:b})", call: "#!template\nf(${1:x})" } });
  for (const name of ["pair", "call", "call"]) await micro.run(`p> ${name}`);
  micro.type(KEY.tab, KEY.tab);
  await micro.expectBuffer("(f(f(x))‸, b)");
});

test("of a long stop, the first and the last hundred lines are underlined", async ({ micro }) => {
  const lines = Array.from({ length: 204 }, (_, n) => ([0, 100, 101, 102, 103, 203].includes(n) ? `l${n}` : ""));
  await paste(micro, `$1\${2:${lines.join("\n")}}`, { rows: 220, file: "a.go", settings: { syntax: true } });
  await expectUnderlined(micro, ["l0", "l100", "l103", "l203"]);
});

test("in a narrow info bar, a choice shows the chosen option", async ({ micro }) => {
  await paste(micro, "$1${2|aaaaaaaaaa,bbbbbbbbbb,ccc,d|}", { columns: 45 });
  micro.type(KEY.tab, KEY.down, KEY.down);
  expect(await micro.message()).toBe("Stop 2 of 2  ↑↓ aaaaaaaaaa  bbbbbbbbbb  [ccc]  d");
  micro.type(KEY.down);
  expect(await micro.message()).toBe("Stop 2 of 2  ↑↓ …  [d]");
});

test("an edit from a second split moves the cursors of both", async ({ micro }) => {
  await paste(micro, "$1 ${1:a} $1.");
  await micro.run("vsplit file");
  micro.type(KEY.right, KEY.right, KEY.right, "b", KEY.end, "!");
  await micro.expectBuffer("ab ab ab.!‸");
});
