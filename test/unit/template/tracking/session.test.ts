// Examples of what a session answers. session-model.test.ts has the random ones.
import { expect, test } from "vitest";
import { runLua, source, workOf } from "../../../support/lua";
import { MemoryBuffer } from "../../../support/memory-buffer";
import { allowance, expansionOf } from "../../../support/template";

const KEYS: Record<string, (buffer: MemoryBuffer) => unknown> = {
  Tab: (buffer) => buffer.send({ kind: "move", direction: 1 }),
  "Shift-Tab": (buffer) => buffer.send({ kind: "move", direction: -1 }),
  Down: (buffer) => buffer.send({ kind: "choose", direction: 1 }),
  Esc: (buffer) => buffer.send({ kind: "leave" }),
  Enter: (buffer) => buffer.type("\n"),
  Backspace: (buffer) => buffer.replace([buffer.cursors[0][0] - 1, buffer.cursors[0][0]], "", "user", "action"),
  Top: (buffer) => (buffer.cursors = [[0, 0]]),
  Undo: (buffer) => buffer.undo(),
  Redo: (buffer) => buffer.redo(),
  Save: (buffer) => buffer.save(),
  Reload: (buffer) => buffer.reload(),
  Retab: (buffer) => (buffer.characters[0] = { letter: " ", writer: "file" }),
  Off: (buffer) => buffer.send({ kind: "turned off" }),
};

/** A word that names no key is typed. */
function afterKeys(text: string, body: string, keys: string): MemoryBuffer {
  const buffer = new MemoryBuffer(text);
  buffer.paste(body);
  for (const key of keys.split(" ")) {
    (KEYS[key] ?? (() => buffer.type(key)))(buffer);
    buffer.send({ kind: "idle" });
  }
  return buffer;
}

const UPPER = "${1:a} ${1/(.*)/X$1/} $2";

test.each([
  ["a line break belongs to an empty stop at the template's start", "$1|$1", "Enter x", "\nx‸|\nx"],
  ["the cursor stays before a mirror that touches its stop", "$1$1", "x y", "xy‸xy"],
  ["the cursor stays after a mirror that touches its stop", "$1${1:a}", "x Backspace y z", "yzyz‸"],
  ["a mirror inside a stop is mirrored with it", "$1 ${2:<$1>} $2", "x", "x‸ <x> <x>"],
  ["a transform waits while one types", UPPER, "b", "b‸ Xa "],
  ["a save writes it", UPPER, "b Save", "b‸ Xb "],
  ["it undoes with the typing that it follows", UPPER, "b Tab Undo", "[a] Xa "],
  ["a choice is an Undo of its own", "${1|a,b,c|} $1", "Down Down Undo", "[b] b"],
  ["Undo and Redo take the stops with them", "$1 ${2:b} $1", "x yy Undo Undo Redo Tab", "x [b] x"],
  ["an edit after an Undo ends Redo", "$1 ${2:b} $1", "x yy ww Undo Undo z q Undo Tab", "xz [b] xz"],
  ["an edit back to the saved text is no reload", "$1 ${2:b}", "x Save y Backspace Tab", "x [b]"],
])("%s", (_, body, keys, expected) => {
  const buffer = afterKeys("‸", body, keys);
  expect([buffer.marked, buffer.session !== undefined]).toEqual([expected, true]);
});

test.each([
  ["the last Tab", "x Tab Tab", "\t<x Xx ‸>", undefined],
  ["Esc", "x Esc", "\t<x‸ Xx >", undefined],
  ["undoing the paste", "x Undo Undo", "\t<‸>", undefined],
  ["Tab outside", "x Top Tab", "‸\t<x Xx >", undefined],
  ["an edit outside", "x Top y", "y‸\t<x Xx >", undefined],
  ["a reload", "x Save y Reload", "\t<x‸ Xx >", "reloaded"],
  ["a reload while the cursor is outside", "x Save y Top Reload", "‸\t<x Xx >", "reloaded"],
  ["a change without an edit", "x Retab", " <x‸ Xa >", "lost track"],
  ["turning Stash off", "x Off", "\t<x‸ Xa >", "turned off"],
])("%s ends it", (_, keys, expected, reason) => {
  const buffer = afterKeys("\t<‸>", UPPER, keys);
  expect([buffer.marked, buffer.session, buffer.reason]).toEqual([expected, undefined, reason]);
});

test("typing into a stop with too many mirrors ends it before they are written", () => {
  const buffer = afterKeys("‸", "$1${2:$1$1$1$1$1}${3:$2$2$2$2$2}" + "$3".repeat(400), "x".repeat(2000));
  expect([buffer.text.length, buffer.reason]).toEqual([2000, "grows too large"]);
});

const { track } = source("template/tracking/tracker");
const { noteEdit } = source("template/tracking/edits");
const { updateMirrors } = source("template/tracking/mirrors");
const { commit } = source("template/tracking/writes");

test.each(["x", "\n"])("typing %j takes work in proportion to the cursors, and to the mirrors", (key) => {
  const work = (cursors: number, mirrors: number) => {
    const expansions = Array.from({ length: cursors }, () => expansionOf("$1 ".repeat(mirrors + 1)));
    const starts = expansions.map((_, Y) => ({ X: 0, Y }));
    let typed = "";
    const tracker = track({ expansions, sourceBytes: 0, allowance }, starts, { read: () => typed });
    typed = key;
    const rewrites = runLua("return {}");
    return workOf(() => {
      for (let cursor = 0; cursor < cursors; cursor++) {
        const from = { X: 0, Y: key === "x" ? cursor : 2 * cursor };
        const end = key === "x" ? { X: 1, Y: from.Y } : { X: 0, Y: from.Y + 1 };
        noteEdit(tracker, { from, to: from, end, isTyped: true });
      }
      updateMirrors(tracker, rewrites, "typing");
      expect(commit(tracker, rewrites)).toHaveLength(cursors * mirrors);
    });
  };
  expect(work(160, 1)).toBeLessThan(4.5 * work(40, 1));
  expect(work(1, 400)).toBeLessThan(4.5 * work(1, 100));
});
