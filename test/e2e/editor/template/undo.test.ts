// Undo and Redo take the stops with them.
import { expect } from "vitest";
import { KEY, type Editor } from "../../../support/editor";
import { paste } from "../../../support/filling";
import { test } from "../../../support/fixtures";
import { chooser } from "../../../support/random";

const { tab, shiftTab, undo, redo } = KEY;
const snippets = { f: "#!template\nf(${1:p}, $1)", word: "word", bare: "#!template\n<$0>" };
const nested = `${KEY.command}p> f${KEY.enter}`;

/** Types each of these so that one Undo takes back one. Micro groups edits by the second, so the earlier ones age. */
async function typeApart(micro: Editor, ...groups: string[]): Promise<void> {
  for (const keys of groups) {
    await micro.evaluate(`
      local element, time = pane.Buf.UndoStack.Top, import("time")
      while element do
        element.Value.Time = time.Unix(element.Value.Time:Unix() - 10, 5e8)
        element = element.Next
      end
      aged = pane.Buf.UndoStack.Size`);
    micro.type(keys);
    await micro.evaluate(`
      local element, time = pane.Buf.UndoStack.Top, import("time")
      local now = time.Unix(time.Now():Unix(), 5e8)
      for _ = aged + 1, pane.Buf.UndoStack.Size do
        element.Value.Time = now
        element = element.Next
      end`);
  }
}

const ABA = "${1:a} ${2:b} $1";

test.for([
  ["a wrong key", ABA, ["x", "z"], `${undo}${tab}y`, "x y‸ x"],
  ["a wrong key that deleted every stop", ABA, ["x", KEY.cutLine], `${undo}${shiftTab}z${tab}y`, "z y‸ z"],
  ["Redo", ABA, ["x", "z"], `${undo}${redo}!${tab}`, "xz! [b] xz!"],
  ["Undo across stops", ABA, ["x", `${tab}y`, `${shiftTab}z`], `${undo.repeat(3)}q${tab}`, "q [b] q"],
  ["a mirror that was edited by hand", ABA, ["x", `${KEY.end}!`], `${undo}${shiftTab}q`, "q‸ b q"],
  ["a nested template", ABA, [nested, "x"], `${undo}y${tab}${tab}`, "f(y, y) [b] f(y, y)"],
  ["the nested paste itself", ABA, [nested], `${undo}y${tab}`, "y [b] y"],
  ["its Redo", ABA, [nested], `${undo}${redo}${shiftTab}y`, "f(y‸, y) b f(y, y)"],
  ["a transform", "${1:a} ${2:b} ${1/(.*)/${1:/upcase}/}", ["x", "z"], `${tab}${undo}${tab}y`, "x y‸ X"],
  ["a choice", "${1|a,b,c|} $1", [KEY.down, KEY.down], `${undo}${KEY.down}`, "[c] c"],
] as const)("the stops outlive %s", async ([, body, groups, keys, expected], { micro }) => {
  await paste(micro, body, { snippets });
  await typeApart(micro, ...groups);
  micro.type(keys);
  await micro.expectBuffer(expected);
});

test.for(["word", "bare", "f"])("one Undo takes back p> %s and its mirrors, each time", async (name, { micro }) => {
  await paste(micro, ABA, { snippets });
  await typeApart(micro, "x");
  for (let round = 0; round < 2; round++) {
    await micro.run(`p> ${name}`);
    micro.type(undo);
    await micro.expectBuffer("x‸ b x");
  }
  micro.type("y", tab);
  await micro.expectBuffer("xy [b] xy");
});

test("keys that edit nothing leave all that was undone to Redo", async ({ micro }) => {
  await paste(micro, "${1:a} ${1/(.*)/${1:/upcase}/} ${2:b}");
  await typeApart(micro, "x", `y${tab}`, "z");
  micro.type(undo, undo, KEY.right, tab, KEY.save, redo, redo);
  expect(await micro.evaluate("return textOf(pane.Buf)")).toBe("xy XY z\n");
});

test.for(["‸", "a [b] c", "‸\n[b]"])(
  "in %j, Undo takes away the cursors that a paste added",
  async (text, { micro }) => {
    await micro.open({ text, snippets: { two: '#!template\nshow("$0", $0)' } });
    for (let round = 0; round < 2; round++) {
      await micro.run("p> two");
      micro.type(undo);
      await micro.expectBuffer(text);
    }
    expect(await micro.hooks()).toEqual([]);
  },
);

test("they do so at several cursors", async ({ micro }) => {
  await paste(micro, ABA, { text: "‸\n‸" });
  await typeApart(micro, "x", "z");
  micro.type(undo, tab, "y");
  await micro.expectBuffer("x y‸ x\nx y‸ x");
});

const KEYS = ["x", "é", " ", KEY.enter, KEY.backspace, KEY.delete, KEY.left, KEY.down, tab, shiftTab, nested];

test.for(Array.from({ length: Number(process.env.MODEL_RUNS ?? 4) }, (_, seed) => seed))(
  "seed %i: Undo and Redo of any keys leave the text and the stops as they were",
  async (seed, { micro }) => {
    const { oneOf } = chooser(seed);
    const groups = Array.from({ length: 8 }, () => oneOf(KEYS));
    const play = async (undoes: boolean) => {
      const body = "<\n(${1:a} ${2:b ${3:c}} $1 ${4|d,e|} $2 $5 $6 $7 $8 $9)\n\n\n\n\n\n\n>";
      await paste(micro, body, { snippets, text: seed % 2 === 0 ? "‸" : "‸\n‸", rows: 40 });
      const sizeOf = (stack: string) => micro.evaluate<number>(`return pane.Buf.${stack}Stack.Size`);
      const placeOf = () => micro.evaluate<number[]>("return { pane.Cursor.X, pane.Cursor.Y }");
      let pasted = await sizeOf("Undo");
      for (const keys of groups) {
        await typeApart(micro, keys);
        // Outside a stop, a template starts filling in anew, and undoing its paste would end that.
        if (keys === nested && (await micro.message()).includes("1 of 1")) pasted = await sizeOf("Undo");
      }
      const [x, y] = await placeOf();
      while (undoes && (await sizeOf("Undo")) > pasted) micro.type(undo);
      while ((await sizeOf("Redo")) > 0) micro.type(redo);
      await micro.evaluate(`pane.Buf:ClearCursors() pane.Cursor:GotoLoc(buffer.Loc(${x}, ${y}))`);
      // Going back to the first stop and typing in each shows all stops and mirrors.
      micro.type(shiftTab.repeat(20), `1${tab}2${tab}3${tab}4${tab}5`);
      return micro.buffer();
    };
    const plain = await play(false);
    expect(plain).toContain("5‸");
    expect(await play(true)).toBe(plain);
  },
);
