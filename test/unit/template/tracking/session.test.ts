// Examples of what a session answers. session-model.test.ts has the random ones.
import { expect, test } from "vitest";
import { runLua, source, workOf } from "../../../support/lua";
import { MemoryBuffer, type Span } from "../../../support/memory-buffer";
import { allowance, expansionOf } from "../../../support/template";

const KEYS: Record<string, (buffer: MemoryBuffer) => unknown> = {
  Tab: (buffer) => buffer.send({ kind: "move", direction: 1 }),
  "Shift-Tab": (buffer) => buffer.send({ kind: "move", direction: -1 }),
  Down: (buffer) => buffer.send({ kind: "choose", direction: 1 }),
  Up: (buffer) => buffer.send({ kind: "choose", direction: -1 }),
  Esc: (buffer) => buffer.send({ kind: "leave" }),
  Enter: (buffer) => buffer.type("\n"),
  Backspace: (buffer) => buffer.replace([buffer.cursors[0][0] - 1, buffer.cursors[0][0]], "", "user", "key"),
  Top: (buffer) => (buffer.cursors = [[0, 0]]),
  Undo: (buffer) => buffer.undo(),
  Redo: (buffer) => buffer.redo(),
  Save: (buffer) => buffer.save(),
  Reload: (buffer) => buffer.reload("\t<x Xx >!"),
  Revert: (buffer) => buffer.reload(),
  Retab: (buffer) => (buffer.characters[0] = { letter: " ", writer: "file" }),
  Off: (buffer) => buffer.send({ kind: "turned off" }),
};

/** A word that names no key is typed. */
function press(buffer: MemoryBuffer, keys: string): MemoryBuffer {
  for (const key of keys.split(" ")) {
    (KEYS[key] ?? (() => buffer.type(key)))(buffer);
    buffer.send({ kind: "idle" });
  }
  return buffer;
}

function afterKeys(text: string, body: string, keys: string): MemoryBuffer {
  const buffer = new MemoryBuffer(text);
  buffer.paste(body);
  return press(buffer, keys);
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
  ["a stop that is only a transform waits while one types and saves", "${1/a/b/} $2", "aa Save", "aa‸ "],
  ["it is transformed on leaving", "${1/a/b/} $2", "aa Tab", "ba ‸"],
  ["its other occurrences follow", "${1/a/b/} ${1/a/c/} $2", "aa Tab", "ba ca ‸"],
  ["so does a stop around it", "${2:<${1/a/b/}>} $2", "aa Tab", "[<ba>] <ba>"],
  ["Shift-Tab stays at the first stop", "${1:a} $2", "Shift-Tab", "[a] "],
  ["and selects nothing there", "${1:a} $2", "x Shift-Tab", "x‸ "],
  ["but it brings back a cursor that has left that stop", "<${1:a} $2", "x Top Shift-Tab", "<[x] "],
  ["a choice goes round", "${1|a,b|}", "Down Down", "[a]"],
  ["after typing, it goes to the option that starts so", "${1|ed,vim,view|} $1", "vi Down", "[vim] vim"],
  ["and on from there", "${1|ed,vim,view|}", "vi Down Down Down", "[ed]"],
  ["Up goes to the last such option", "${1|ed,vim,view,z|}", "vi Up", "[view]"],
  ["what starts no option stays", "${1|a,b|}", "a Enter b Up Down", "a\nb‸"],
  ["a choice steps through equal options", "${1|a,a,b|}", "Down Down", "[b]"],
  ["a choice is an Undo of its own", "${1|a,b,c|} $1", "Down Down Undo", "[b] b"],
  ["Undo and Redo take the stops with them", "$1 ${2:b} $1", "x yy Undo Undo Redo Tab", "x [b] x"],
  ["an edit after an Undo ends Redo", "$1 ${2:b} $1", "x yy ww Undo Undo z q Undo Tab", "xz [b] xz"],
  ["Tab writes nothing while there is something to redo", UPPER, "x y Tab z Undo Undo Tab Redo Redo", "xy Xxy ‸z"],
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
  ["a reload", "x Save y Reload", "\t<x‸ Xx >!", "reloaded"],
  ["a reload that drops the paste", "x Revert", "\t<‸>", "stop changed"],
  ["a reload while the cursor is outside", "x Save y Top Reload", "‸\t<x Xx >!", "reloaded"],
  ["a change without an edit", "x Retab", " <x‸ Xa >", "lost track"],
  ["turning Stash off", "x Off", "\t<x‸ Xa >", "turned off"],
])("%s ends it", (_, keys, expected, reason) => {
  const buffer = afterKeys("\t<‸>", UPPER, keys);
  expect([buffer.marked, buffer.session, buffer.reason]).toEqual([expected, undefined, reason]);
});

/** Author, span and text of each edit. The template is `f(${1:a}) $1⏎end`, below `top`, with `xy` typed in the stop. */
test.each([
  ["a plugin's completion", [["plugin", [6, 8], "xyz"]], "top\nf(xyz‸) xyz\nend"],
  [
    "one with an import above",
    [
      ["unknown", [8, 8], "z"],
      ["unknown", [0, 0], "a\n"],
    ],
    "a\ntop\nf(xyz‸) xyz\nend",
  ],
  ["a command's insertion", [["command", [8, 8], "z"]], "top\nf(xyz‸) xyz\nend"],
  ["indenting the line", [["key", [4, 4], "\t"]], "top\n\tf(xy‸) xy\nend"],
  ["a change of plain text", [["plugin", [4, 5], "gg"]], "top\ngg(xy‸) xy\nend"],
  [
    "a formatter's spaces around the stop",
    [
      ["plugin", [6, 6], " "],
      ["plugin", [9, 9], " "],
    ],
    "top\nf( xy ‸) xy\nend",
  ],
  ["a formatter's space inside it", [["plugin", [7, 7], " "]], "top\nf(x y‸) xy\nend", "stop changed"],
  ["a change of the mirror", [["plugin", [10, 11], ""]], "top\nf(xy‸) y\nend", "stop changed"],
  ["a plugin's new line for the old", [["plugin", [4, 12], "f(x) xy"]], "top\nf(x) xy‸\nend", "stop changed"],
  ["a command's replacement of the stop", [["command", [6, 8], "z"]], "top\nf(z‸) xy\nend", "stop changed"],
  ["moving the line down", [["line action", [4, 4], "end\n"]], "top\nend\nf(xy‸) xy\nend", "stop changed"],
] as [string, [string, Span, string][], string, string?][])("%s gives %j", (_, edits, expected, reason = undefined) => {
  const buffer = afterKeys("top\n‸", "f(${1:a}) $1\nend", "xy");
  for (const [author, span, text] of edits) buffer.replace(span, text, "user", author);
  buffer.send({ kind: "idle" });
  expect([buffer.marked, buffer.session === undefined, buffer.reason]).toEqual([
    expected,
    reason !== undefined,
    reason,
  ]);
});

test.each([
  ["above the template", "t", "pp", "ppop\nx -\n[b]\nend"],
  ["in a line of it without stops", "e", "EE", "top\nx -\n[b]\nEEnd"],
  ["in a line with a stop", "-", "+", undefined],
])("replaceall %s", (_, letter, replacement, expected) => {
  const buffer = afterKeys("top\n‸", "${1:a} -\n${2:b}\nend", "x");
  buffer.replaceAll(letter, replacement);
  press(buffer, "Tab");
  expect(buffer.reason ?? buffer.marked).toBe(expected ?? "stop changed");
});

test("a transform waits during a prompt, wherever the cursor is", () => {
  const buffer = new MemoryBuffer("<‸");
  buffer.facts.hasPrompt = () => true;
  buffer.paste(UPPER);
  expect(press(buffer, "b Top").marked).toBe("‸<b Xa ");
});

test("another cursor at the end of a mirror stays at its end", () => {
  const buffer = afterKeys("‸", "${1:a} $1.", "x");
  buffer.cursors.push([3, 3]);
  buffer.replace([1, 1], "y", "user", "key");
  buffer.send({ kind: "idle" });
  expect(buffer.marked).toBe("xy‸ xy‸.");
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

test.each([
  ["autosaves", true],
  ["hasFocus", false],
  ["isModified", false],
])("a transform does not wait if %s is %s, since the file may be saved unannounced", (fact, value) => {
  const buffer = new MemoryBuffer("‸");
  buffer.facts[fact] = () => value;
  buffer.paste(UPPER);
  buffer.type("b");
  buffer.send({ kind: "idle" });
  expect(buffer.marked).toBe("b‸ Xb ");
});

test("in a buffer that has become read-only, filling in ends and writes nothing", () => {
  const buffer = new MemoryBuffer("‸");
  buffer.facts.isReadOnly = () => true;
  buffer.paste("${1:a} $1");
  buffer.type("b");
  buffer.send({ kind: "idle" });
  expect([buffer.marked, buffer.session]).toEqual(["b‸ a", undefined]);
});

test.each([
  ["stops and mirrors", (extra: number) => [`${"$1".repeat(300)}$2`, 2, "$1".repeat(199 + extra)], "too many stops"],
  ["source", (extra: number) => ["$1", 2 ** 20 - 2 + extra, "$1"], "template too long"],
  ["depth", (extra: number) => ["${1:$2}", 2, "${X:".repeat(31 + extra) + "}".repeat(31 + extra)], "template too deep"],
] as [string, (extra: number) => [string, number, string], string][])(
  "nested templates share the limit on %s",
  (_, sizes, failure) => {
    const reasons = [0, 1].map((extra) => {
      const [outer, sourceBytes, inner] = sizes(extra);
      const buffer = new MemoryBuffer("‸");
      buffer.paste(outer);
      const start = { X: 0, Y: 0 };
      const template = { expansions: [expansionOf(inner)], sourceBytes, allowance };
      return buffer.send({ kind: "will paste", template, places: [{ from: start, to: start }] })?.refusal?.["failure"];
    });
    expect(reasons).toEqual([undefined, failure]);
  },
);

test.each([
  ["that Tab has left", "<$1>", "x Tab Enter", "<x>\n"],
  ["that Tab has left, with many mirrors", "$1".repeat(100), "Tab Enter", "\n"],
  ["whose last stop is their end", "$1:$2", "x Tab y Enter", "x:y\n"],
])("a stop takes any number of templates %s", (_, body, keys, text) => {
  const buffer = afterKeys("‸", "($1) ${2:b} $1", "a");
  for (let item = 0; item < 34; item++) {
    buffer.paste(body);
    press(buffer, keys);
  }
  while (!buffer.marked.includes("[b]") && buffer.session !== undefined) press(buffer, "Tab");
  expect(buffer.marked).toBe(`(a${text.repeat(34)}) [b] a${text.repeat(34)}`);
});

test.each([
  ["${1:a} $1", "x".repeat(10), undefined],
  ["${1:a} $1", "x".repeat(11), "grows too large"],
  ["${1:a} ${1/.*/$0$0$0/} $2", "x".repeat(6), undefined],
  ["${1:a} ${1/.*/$0$0$0/} $2", "x".repeat(7), "grows too large"],
  ["${1/.*/$0$0$0/} $2", "x".repeat(7), "grows too large"],
])("with room for 20 bytes, typing into %s the text %s ends for: %s", (body, typed, reason) => {
  const buffer = new MemoryBuffer("‸");
  buffer.paste(body, { bytes: 20 });
  buffer.type(typed);
  buffer.send({ kind: "move", direction: 1 });
  expect(buffer.reason).toBe(reason);
});

test("a cursor in text that is written anew goes to its end, and one at its start stays", () => {
  const buffer = new MemoryBuffer("‸");
  buffer.paste("${1:abc} $1.");
  buffer.type("x");
  buffer.cursors = [1, 2, 3, 5, 6].map((offset) => [offset, offset]);
  buffer.send({ kind: "idle" });
  expect(buffer.marked).toBe("x‸ ‸x‸‸.‸");
});

test("a mirror whose text has changed unnoticed is not written over", () => {
  const buffer = new MemoryBuffer("‸");
  buffer.paste("${1:a} $1 $2");
  buffer.type("x");
  buffer.characters[2] = { letter: "!", writer: "file" };
  buffer.send({ kind: "idle" });
  buffer.type("y");
  buffer.send({ kind: "idle" });
  expect(buffer.marked).toBe("xy‸ ! ");
});

test("old checkpoints are dropped only once they hold 100,000 marks, and never below twenty", () => {
  const { withCheckpoint } = source("template/tracking/checkpoints");
  const countsWith = runLua(
    `
    local withCheckpoint = ...
    return function(marks, count)
      local all, checkpoints = {}, {}
      for index = 1, marks do all[index] = true end
      for size = 1, count do checkpoints = withCheckpoint(checkpoints, size - 1, { undoSize = size, marks = { all = all } }) end
      return { #checkpoints, checkpoints[#checkpoints].undoSize }
    end`,
    withCheckpoint,
  );
  expect([countsWith(1000, 100), countsWith(1000, 101), countsWith(50_000, 20), countsWith(50_000, 21)]).toEqual([
    [100, 100],
    [51, 101],
    [20, 20],
    [11, 21],
  ]);
});
