// Plays seeded random keys and commands in real Micro, beside other plugins. After each burst of keys, Micro must be
// running, no bug may have been reported, no mirror may be outside its template, and no snippet's text may be lost.
import assert from "node:assert/strict";
import fs from "node:fs";
import { inProject } from "../../scripts/project";
import { click, KEY, terminalPaste, type Editor } from "./editor";
import { NEIGHBOURS, type Neighbour } from "./neighbours";
import { chooser } from "./random";

const BURSTS = 40;

const SNIPPETS = {
  a: "#!template two stops\n${1:a} ${2:b} a",
  b: "#!template\n${1:a}\n\tkeep $1 this ${1/(.*)/${1:/upcase}/}$0",
  c: "#!template\nf(${1:x, ${2:é}}, ${3|one,two|}) {\n\t$TM_SELECTED_TEXT$2\n}$0 $0",
  "go/d": "#!template\n$1$2$1$CLIPBOARD",
  e: "plain\n\ttext 日本語\n",
};
const PROJECT = { ".vscode/p.code-snippets": '{ "p": { "prefix": "pp", "body": "<${1:p}>$0</$1>" } }' };
const FILE = "project/a.go";
const TEXT = "package a \n\n\tfor a := b; a‸ < e {\n\t\tfoobar(foobaz, é)\n\t}\n";

const [ESCAPE, ABORT] = ["\x1bOQ", "\x1b[24~"];
const BINDINGS = {
  Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab",
  // F2 stands in for Esc, which Micro misreads if a key follows at once.
  F2: "Escape,Deselect,ClearInfo,RemoveAllMultiCursors,UnhighlightSearch",
  F3: "lua:stash.expand|InsertTab",
  F4: "lua:formatter.save",
  F5: "lua:stash.pick",
  F6: "lua:stash.nextStop|Autocomplete",
  command: { F12: "AbortCommand" },
};

type Step = [name: string, keys: string];

const keys = (names: string): Step[] => names.split(" ").map((name) => [name, KEY[name as keyof typeof KEY]]);
const texts = (...all: string[]): Step[] => all.map((text) => [JSON.stringify(text), text]);
const commands = (...lines: string[]): Step[] => lines.map((line) => [`<${line}>`, KEY.command + line + KEY.enter]);

/** A group is drawn first, and then one of its steps. */
const GROUPS: Step[][] = [
  commands("p> a", "p> b", "p> c", "p> d", "p> e", "p> pp"),
  commands("p> a", "p> b", "p> c"),
  keys("tab tab shiftTab f6"),
  keys("tab enter backspace delete"),
  texts("a", "b", "zz", " ", "é", "(", "foo", "/", "n"),
  texts("a\t", " c\t", "x", '"'),
  keys("up down left right home end pageDown selectLeft selectRight selectUp selectDown"),
  keys("cursorAtMatch cursorAtMatch cursorAbove cursorBelow oneCursor moveLineUp moveLineDown"),
  keys("undo undo redo save selectAll nextPane nextPane quit quit"),
  [...keys("undo undo undo redo redo comment comment overwrite"), ["f3", "\x1bOR"], ["f4", "\x1bOS"]],
  keys("copy cut cutLine cutLine paste"),
  [...commands("l>", "l> a", "c>", "c>", "e>", "u> a"), ...keys("f5 enter enter"), ["escape", ESCAPE]],
  [
    ...commands(
      "retab",
      "replaceall a aa",
      "replaceall [a-e] ''",
      "setlocal tabstospaces on",
      "vsplit project/a.go",
      "hsplit",
    ),
    ...commands("s> new", "e> e", "e> b", "r>", "r> new", "u> new", "m> new", "set stash.saveclips on"),
    ...commands("set stash off", "set stash on", "set stash on", "set stash on", "set rmtrailingws on"),
  ],
  [2, 4, 9, 12, 20].flatMap((y): Step[] => [
    [`click at line ${y}`, click(y + 4, y)],
    [`Ctrl-click at line ${y}`, click(y + 6, y, true)],
  ]),
];

/**
 * Steps that must wait for Micro or inspect it. Each is played between bursts, and only while the file has the focus.
 */
const INTERLUDES: Record<string, (micro: Editor) => Promise<void>> = {
  reload: async (micro) => {
    await micro.evaluate("rewriteAndReload(pane)");
    const [buffer, isModified] = await micro.evaluate<unknown[]>("return { textOf(pane.Buf), pane.Buf:Modified() }");
    assert.deepEqual([buffer, isModified], [fs.readFileSync(micro.home.path(FILE), "utf8"), false]);
  },
  "terminal paste": async (micro) => {
    const sign = micro.home.path("pasted");
    fs.rmSync(sign, { force: true });
    micro.type(terminalPaste("from\nterminal"));
    await micro.terminal.until(() => assert.ok(fs.existsSync(sign)));
  },
};

/** Throws an error that lists the keys up to the fault. */
export async function playRandomKeys(micro: Editor, seed: number): Promise<void> {
  const { below, oneOf } = chooser(seed);
  const settings = { "stash.history": 1000 };
  micro.home.write(PROJECT, "project");
  const setup = { file: FILE, text: TEXT, snippets: SNIPPETS, bindings: BINDINGS, settings };
  await micro.open({ ...setup, columns: oneOf([45, 80]), neighbours: Object.keys(NEIGHBOURS) as Neighbour[] });
  await micro.evaluate(fs.readFileSync(inProject("test/support/witness.lua"), "utf8"));
  const played: string[] = [];
  try {
    for (let burst = 0; burst < BURSTS; burst++) {
      const steps = Array.from({ length: 1 + below(5) }, () => oneOf(oneOf(GROUPS)));
      played.push(steps.map(([name]) => name).join(" "));
      micro.type(...steps.map(([, typed]) => typed), ABORT);
      if (below(6) === 0 && (await micro.evaluate("return isInFile(pane)"))) {
        const [name, play] = oneOf(Object.entries(INTERLUDES));
        played.push(name);
        await play(micro);
      }
      assert.equal(await micro.evaluate('watch() return fault or ""'), "");
      const kept = Object.values(micro.home.files());
      for (const text of Object.values(SNIPPETS)) assert.ok(kept.includes(text), `Lost: ${text}`);
    }
  } catch (error) {
    throw new Error(`Seed ${seed}, after:\n  ${played.join("\n  ")}\n${String(error)}`, { cause: error });
  }
}
