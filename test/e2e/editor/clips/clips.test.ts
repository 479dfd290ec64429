// Which copies make a clip, and the list of them.
import { expect } from "vitest";
import { clipsIn, copy } from "../../../support/clips";
import { KEY } from "../../../support/editor";
import { test } from "../../../support/fixtures";
import { chooser } from "../../../support/random";

const { cut, cutLine, down, up } = KEY;
const bindings = { F5: "CopyLine", F6: "Copy" };

test.for([
  ["a selection", "a[b\nc]d", [KEY.copy], ["b\nc"]],
  ["a line", "a\nb‸\nc", [KEY.copy], ["b\n"]],
  ["a cut selection", "a[b]c", [cut], ["b"]],
  ["any key", "[a]\nb", [KEY.f6, down, KEY.f5], ["b", "a"]],
  ["Copy without a selection", "a‸", [KEY.f6], []],
  ["blank text", "a[ \n]b", [KEY.copy], []],
  ["a repeat", "‸a\nb\n", [KEY.copy, down, KEY.copy, up, KEY.copy], ["a\n", "b\n"]],
  ["several selections", "[a] [b]\n[c]", [cut], ["a\nb\nc"]],
  ["cursors made upwards", "a\nb\nc‸\n", [KEY.cursorAbove, KEY.cursorAbove, KEY.copy], ["a\nb\nc\n"]],
  ["cursors on one line", "‸a‸b‸\nc‸", [KEY.copy], ["ab\nc"]],
  ["a run of cut lines", "‸a\n\nb\nc\nd", [cutLine, cutLine, cut, cutLine], ["a\n\nb\nc\n"]],
  ["a run that a key has broken", "‸a\nb\nc", [cutLine, down, up, cutLine], ["b\n", "a\n"]],
  ["a run that starts as a repeat", "‸a\nb\nc", [KEY.copy, cutLine, cutLine], ["a\nb\n", "a\n"]],
  ["a run at several cursors", "‸a\nb\n-\n‸c\nd\n", [cutLine, cutLine], ["a\nb\nc\nd\n"]],
  ["a prompt", "", [KEY.command, "secret", KEY.copy, cutLine, KEY.enter], []],
] as [string, string, string[], string[]][])("the clips of %s", async ([, text, keys, clips], { micro }) => {
  await micro.open({ text, bindings });
  micro.type(...keys);
  expect(await clipsIn(micro)).toEqual(clips);
});

test("a clip holds what Micro takes where its versions differ", async ({ micro }) => {
  await micro.open({ text: "a[b\nc]d\ne" });
  const takesSelectedLines = await micro.has("pane.Duplicate");
  micro.type(cutLine);
  expect(await clipsIn(micro)).toEqual([takesSelectedLines ? "ab\ncd\n" : "cd\n"]);
  await micro.open({ text: "[a]b\nc‸\n" });
  micro.type(KEY.copy);
  expect(await clipsIn(micro)).toEqual([takesSelectedLines ? "ab\nc\n" : "a"]);
});

test("1 MiB is kept, and more is not", async ({ micro }) => {
  await micro.open({ text: `${"x".repeat(1023)}\n`.repeat(1024) });
  micro.type(KEY.selectAll, KEY.copy, KEY.left, "y", KEY.selectAll, KEY.copy);
  await micro.run("c>");
  await micro.expectScreen(/1 of 1\n▌now file +1024 lines +1048576 B/);
});

test("typing searches the text, and Enter pastes literally and moves the clip to the top", async ({ micro }) => {
  await micro.open({ text: "[#!template\n$1 needle]\n\tother", file: "a.go", columns: 45 });
  micro.type(KEY.copy, down, down, KEY.copy, KEY.end);
  await micro.run("c> NEED");
  await micro.expectScreen("No match");
  micro.type(KEY.backspace.repeat(4), "need");
  await micro.expectScreen(/clips> need +1 of 2\n▌now a.go +\$1 needle[^]*a.go +2 lines +20 B/);
  micro.type(KEY.enter);
  await micro.expectBuffer("#!template\n$1 needle\n\tother#!template\n\t$1 needle‸");
  expect(await clipsIn(micro)).toEqual(["#!template\n$1 needle", "\tother"]);
  micro.type(KEY.undo, KEY.paste);
  await micro.expectBuffer("#!template\n$1 needle\n\tother\tother‸");
});

test("a clip keeps its pieces when it is pasted again, after Undo and beside another clip", async ({ micro }) => {
  await micro.open({ text: "[a] [b]" });
  micro.type(cut, "x", KEY.selectLeft, cut);
  const pasteClip = async (query: string, expected: string) => {
    await micro.run(`c> ${query}`);
    micro.type(KEY.enter);
    await micro.expectBuffer(expected);
  };
  await pasteClip("a", "a‸ b‸");
  await pasteClip("a", "aa‸ bb‸");
  micro.type(KEY.undo);
  await pasteClip("x", "ax‸ bx‸");
  await pasteClip("a", "axa‸ bxb‸");
  expect(await clipsIn(micro)).toEqual(["a\nb", "x\nx"]);
});

test("inside the list, s> saves the selected clip and r> forgets it", async ({ micro, home }) => {
  await micro.open();
  await copy(micro, "one", "two", "three");
  await micro.run("c>");
  micro.type(down);
  expect(await micro.run("e>")).toBe("Error: This row is a clip: s> NAME saves it");
  expect(await micro.run("r>")).toBe("Forgot the clip");
  await micro.expectScreen("2 of 2");
  micro.type(down);
  expect(await micro.run("s> kept")).toMatch(/^Saved "kept"/);
  expect([home.copies("kept"), await clipsIn(micro)]).toEqual([
    ["one", "one"],
    ["three", "one"],
  ]);
});

test("stash.clips is how many are kept", async ({ micro }) => {
  await micro.open({ settings: { "stash.clips": 2 }, columns: 45 });
  await micro.run("c>");
  await micro.expectScreen("No clips: each copy or cut makes one");
  micro.type(KEY.quit);
  await copy(micro, "a", "b", "c");
  await micro.run("setlocal stash.clips 0");
  await copy(micro, "d");
  expect(await clipsIn(micro)).toEqual(["c", "b"]);
  await micro.run("set stash.clips 0");
  expect(await clipsIn(micro)).toEqual([]);
  await micro.run("set stash.clips -1");
  await copy(micro, "e");
  expect(await micro.run("c>")).toMatch(/^Error: stash.clips must be a whole number/);
});

test("no clip is kept while the plugin is off, and no hook is left after a run", async ({ micro }) => {
  await micro.open({ text: "‸a\nb\n" });
  await micro.run("set stash off");
  micro.type(cutLine);
  await micro.run("set stash on");
  micro.type(cutLine, "x");
  expect([await micro.hooks(), await clipsIn(micro)]).toEqual([[], ["b\n"]]);
});

test("a buffer that has the plugin off makes no clip", async ({ micro }) => {
  await micro.open({ text: "[a]" });
  await micro.evaluate("pane.Buf.Settings.stash = false");
  micro.type(KEY.copy);
  await micro.evaluate("pane.Buf.Settings.stash = true");
  expect(await clipsIn(micro)).toEqual([]);
});

test("a cut inside a stop is mirrored, and so is the clip that is pasted there", async ({ micro }) => {
  await micro.open({ snippets: { t: "#!template\n${1:word}=$1 $2" } });
  await micro.run("p> t");
  micro.type(cut, "a");
  await micro.expectBuffer("a‸=a ");
  await micro.run("c>");
  micro.type(KEY.enter);
  await micro.expectBuffer("aword‸=aword ");
});

test.for([1, 2, 3, 4])("with seed %i, copies and cuts do what they do without Stash", async (seed, { micro, home }) => {
  const { oneOf } = chooser(seed);
  const taking = [KEY.copy, cut, cutLine, cutLine.repeat(3), KEY.f5, KEY.f6];
  const moving = [up, down, KEY.right, KEY.end, KEY.selectRight, KEY.selectDown, KEY.selectUp, KEY.paste, "é"];
  const cursors = [KEY.cursorBelow, KEY.cursorAbove, KEY.oneCursor, KEY.oneCursor];
  const steps = Array.from({ length: 40 }, () => oneOf([...moving, ...cursors]) + oneOf(["", ...taking]));
  const play = async (install: boolean) => {
    const text = Array.from({ length: 150 }, (_, n) => (n % 7 === 0 ? "" : `\tline ${n === 20 ? "‸" : ""}${n}`));
    await micro.open({
      text: text.join("\n"),
      bindings,
      install,
      settings: install ? { "stash.saveclips": true } : {},
    });
    const states: string[] = [];
    for (const keys of [...steps, KEY.paste]) {
      micro.type(keys);
      states.push(
        await micro.evaluate("return { textOf(pane.Buf), pane.Cursor.X, pane.Cursor.Y, micro.InfoBar().Msg }"),
      );
    }
    return states;
  };
  const without = await play(false);
  expect(await play(true)).toEqual(without);
  expect(Object.keys(home.files()).filter((file) => file.includes("clips/")).length).toBeGreaterThan(3);
});

test("clips outlive reload", async ({ micro }) => {
  await micro.open();
  await copy(micro, "kept");
  await micro.run("reload");
  // Older Micro drops every plugin's commands, until its `init` runs again.
  await micro.evaluate("stash.init()");
  expect(await clipsIn(micro)).toEqual(["kept"]);
});

test("CutLine of a selection that ends at a line's start takes what Micro does, and not that line", async ({
  micro,
}) => {
  await micro.open({ text: "[a\nb\n]c\n" });
  micro.type(KEY.cutLine);
  const taken = (await micro.has("pane.Duplicate")) ? "a\nb\n" : "c\n";
  expect((await micro.buffer()).replace("‸", "")).toBe("a\nb\nc\n".replace(taken, ""));
  expect(await clipsIn(micro)).toEqual([taken]);
});

test("if Copy fails at a later cursor, what it took at the first is a clip at once", async ({ micro }) => {
  await micro.open({ text: "[a] b‸", bindings });
  micro.type(KEY.f6, KEY.oneCursor, KEY.home, KEY.selectRight, KEY.selectRight, KEY.f6);
  expect(await clipsIn(micro)).toEqual(["a ", "a"]);
});

test("one line that is too long for a clip makes none, and stops no later one", async ({ micro }) => {
  await micro.open({ text: "a\nb" });
  await micro.evaluate('pane.Buf:Insert(pane.Buf:Start(), string.rep("x", 2 ^ 20)) pane:SelectToStartOfLine()');
  micro.type(KEY.copy);
  await micro.evaluate("pane:StartOfLine() pane:SelectToEndOfLine()");
  micro.type(KEY.copy);
  await micro.evaluate("pane:CursorEnd()");
  micro.type(KEY.copy);
  await micro.run("c>");
  await micro.expectScreen(/2 of 2\n▌now file .* b\n now file +1 line +1048576 B/);
});
