// Filling in beside other plugins and programs.
import { expect } from "vitest";
import { KEY, terminalPaste, type Editor } from "../../../support/editor";
import { paste } from "../../../support/filling";
import { test } from "../../../support/fixtures";

const { tab, save, comment, overwrite } = KEY;
const LET = "let ${1:a} = 1;\nuse($1);";
const UPPER = "${1:a} ${1/(.*)/${1:/upcase}/}";

const stateOf = async (micro: Editor) => micro.evaluate("return { textOf(pane.Buf), pane.Buf:Modified() }");
/** Micro itself looks at the file's time before each key, so a plugin has to change the file and reload in one go. */
const REWRITE = 'ioutil.WriteFile("file", "let counter = 1;\\nuse(count);\\n", 384) pane.Buf:ReOpen()';
const RELOADS: Record<string, (micro: Editor, change: () => void) => Promise<unknown>> = {
  "a plugin": (micro) => micro.evaluate(REWRITE),
  "a timer": (micro) => micro.evaluate(`import("micro/shell").JobSpawn("", {}, nil, nil, function() ${REWRITE} end)`),
  "Micro's question": async (micro, change) => {
    change();
    micro.type(KEY.left);
    await micro.expectScreen("Reload file?");
    micro.type("y");
  },
  "reload: auto": async (micro, change) => (change(), micro.type(KEY.left)),
};

test.for(Object.keys(RELOADS))("after a reload by %s the buffer is the file", async (by, { micro, home, skip }) => {
  await paste(micro, LET);
  if (by === "reload: auto") skip((await micro.run("set reload auto")).startsWith("Error"), "Micro lacks the option");
  micro.type("count", save);
  await micro.settle();
  const text = "let counter = 1;\nuse(count);\n";
  await RELOADS[by](micro, () => home.write({ file: text }));
  await micro.expectScreen("Stopped filling in: the file was reloaded");
  expect(await stateOf(micro)).toEqual([text, false]);
  await micro.terminal.until(async () => expect(await micro.hooks()).toEqual([]));
});

const DISCARDS: Record<string, (micro: Editor) => Promise<unknown>> = {
  "a plugin": (micro) => micro.evaluate("pane.Buf:ReOpen()"),
  "a plugin that catches errors": (micro) => micro.evaluate("pcall(pane.Buf.ReOpen, pane.Buf)"),
  "a timer": (micro) =>
    micro.evaluate('import("micro/shell").JobSpawn("", {}, nil, nil, function() pane.Buf:ReOpen() end)'),
  "the command": (micro) => micro.answer("reopen", "Save file before reopen?", "n"),
};

test.for(Object.keys(DISCARDS))(
  "after a reload by %s that only drops changes, the buffer is the file",
  async (by, { micro }) => {
    for (const [body, change, text] of [
      [LET, "er", "let count = 1;\nuse(count);\n"],
      [UPPER, "s", "count COUNT\n"],
      ["$1 $2", KEY.backspace, "count \n"],
    ]) {
      await paste(micro, body);
      micro.type("count", save, change);
      await DISCARDS[by](micro);
      await micro.terminal.until(async () => expect(await stateOf(micro)).toEqual([text, false]));
      micro.type(KEY.home);
      expect(await stateOf(micro)).toEqual([text, false]);
    }
  },
);

const command = (line: string) => KEY.command + line + KEY.enter;
const ROUND_TRIPS: Record<string, (micro: Editor) => unknown> = {
  typing: (micro) => micro.type("y", KEY.backspace),
  "replaceall without a match": (micro) => micro.type(command("replaceall none other")),
  "p>": (micro) => micro.type(KEY.backspace, command("p> x")),
  "the terminal's paste": async (micro) => {
    micro.type(KEY.backspace);
    await micro.expectScreen(/^1 {2}b/);
    micro.type(terminalPaste("x"));
    await micro.expectScreen("x b");
  },
  "a plugin": (micro) => micro.evaluate('pane.Buf:Insert(-pane.Cursor.Loc, "y") pane:Backspace()'),
};

test.for(Object.keys(ROUND_TRIPS))("going back to the saved text by %s is no reload", async (by, { micro }) => {
  await paste(micro, "${1:a} ${2:b}", { file: "a.py", snippets: { x: "x" } });
  micro.type("x", save);
  await ROUND_TRIPS[by](micro);
  micro.type(tab);
  await micro.expectBuffer("x [b]\n");
});

test("after a formatter has reloaded, the buffer is what it wrote", async ({ micro }) => {
  await paste(micro, "${1:a} = <$1>", { file: "a.c", neighbours: ["formatter"] });
  micro.type("x:y", save);
  await micro.expectScreen("the file was reloaded");
  expect(await stateOf(micro)).toEqual(["x : y = <x : y>\n", false]);
});

test("a formatter that changes nothing leaves the stops", async ({ micro }) => {
  await paste(micro, "${1:a} ${2:b}", { file: "a.c", neighbours: ["formatter"] });
  micro.type("x", save, tab);
  await micro.expectBuffer("x [b]\n");
});

test.for([
  ["save", UPPER, "x X\n"],
  ["endAndSave", "${1:a} $1 ", "x! x! \n"],
])(
  "after a plugin's %s the mirrors are up to date, and the buffer is modified",
  async ([name, body, text], { micro }) => {
    await paste(micro, body, { neighbours: ["formatter"], bindings: { F5: `lua:formatter.${name}` } });
    micro.type("x", KEY.f5);
    expect(await stateOf(micro)).toEqual([text, true]);
  },
);

test("a plugin that hears only of actions is never left with a stale text", async ({ micro }) => {
  const snippets = { plain: "p\nq", t: "#!template\n${1|a,b|} $1 ${2:c} ${2/(.*)/${1:/upcase}/}" };
  await micro.open({ snippets, neighbours: ["listener"] });
  const commands = ["p> plain", "p> t"].map((line) => KEY.command + line + KEY.enter);
  for (const keys of [...commands, KEY.down, "x", `${tab}y`, tab]) {
    micro.type(keys);
    const [heard, text] = await micro.evaluate<string[]>("return { listener.text, textOf(pane.Buf) }");
    expect(heard).toBe(text);
  }
  await micro.expectBuffer("p\nqx x y Y‸");
});

test.for([
  ["the whole stop", "", 'f("[arg]") "arg"'],
  ["its start", KEY.selectLeft, 'f("[ar]"g) "ar"g'],
])("quotes that a plugin puts around %s are mirrored on both sides", async ([, keys, expected], { micro }) => {
  await paste(micro, "f(${1:arg}) $1", { neighbours: ["wrapper"] });
  if (keys !== "") micro.type(KEY.home, KEY.right.repeat(2), KEY.selectRight.repeat(2));
  micro.type('"');
  await micro.expectBuffer(expected);
});

test("commenting a line without stops leaves them", async ({ micro }) => {
  await paste(micro, "f\n${1:a} $1 ${2:b}", { file: "a.py" });
  micro.type("x", KEY.up, comment, tab);
  await micro.expectBuffer("# f\nx x [b]");
});

test("a plugin's completion belongs to the stop, though it also adds a line above", async ({ micro }) => {
  await paste(micro, "f(${1:a}, ${2:b}) $1");
  micro.type("co");
  await micro.evaluate(`
    pane.Buf:Replace(buffer.Loc(2, 0), buffer.Loc(4, 0), "count")
    pane.Buf:Insert(buffer.Loc(0, 0), "import count\\n")`);
  micro.type("s", tab);
  await micro.expectBuffer("import count\nf(counts, [b]) counts");
});

test.for([
  ["p>", command("p> longer")],
  ["the terminal", terminalPaste("a more")],
])(
  "what %s pastes over a whole line belongs to the stop, though it holds the old text",
  async ([, keys], { micro }) => {
    await paste(micro, "${1:a}\n$1", { snippets: { longer: "a more" } });
    micro.type(keys);
    await micro.expectScreen("2 a more");
    await micro.expectBuffer("a more‸\na more");
  },
);

test.for([
  ["for ${1:i} in xs: use($1)", "r", "for r‸in xs: use(r)"],
  ["${1:a}${2:bcd} $1 $2", `rs${tab}`, "rs[d] rs d"],
  ["$1\n$1", "rs", "rs‸\nrs"],
])("in overwrite mode, what is typed in %j belongs to the stop", async ([body, keys, expected], { micro }) => {
  await paste(micro, body);
  micro.type(overwrite, keys);
  await micro.expectBuffer(expected);
});

test.for([
  ["‸", "\n[x] x"],
  ["\t‸", "\n\t[x] x"],
])("a line that is opened above the template at %j is no part of it", async ([text, expected], { micro }) => {
  await paste(micro, "${1:a} $1$2", { text });
  micro.type("x", KEY.left, KEY.enter, tab, KEY.shiftTab);
  await micro.expectBuffer(expected);
});

test("indenting a selected stop indents no mirror", async ({ micro }) => {
  await paste(micro, "${1:a} $1", { bindings: { F5: "IndentSelection" } });
  micro.type(KEY.f5);
  await micro.expectBuffer("\t[a] a");
});

test("a change that no hook tells of is said to end filling in", async ({ micro }) => {
  await paste(micro, "${1:a}\n\t$1");
  await micro.run("setlocal tabstospaces on");
  expect(await micro.run("retab")).toBe("Error: Stopped filling in: Stash lost track of the stops after that edit");
});
