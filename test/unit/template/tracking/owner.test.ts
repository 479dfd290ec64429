import { expect, test } from "vitest";
import { runLua, source } from "../../../support/lua";
import { allowance, expansionOf } from "../../../support/template";

const { track } = source("template/tracking/tracker");
const { noteEdit } = source("template/tracking/edits");

const rangesIn = runLua(
  `local marks, fields = ... return function(tracker) return marks.rangesOf(tracker.marks, fields.isStopOrMirror) end`,
  source("template/tracking/marks"),
  source("template/tracking/fields"),
);
const at = (X: number, Y = 0) => ({ X, Y });

/** One line after `X` has replaced its columns from `from` to `to`, with each stop and mirror in brackets. */
function afterEdit(body: string, tabs: number, from: number, to: number, isTyped: boolean): string {
  const expansion = expansionOf(body);
  const document = { read: (range) => expansion.text.slice(range.from.X, range.to.X) };
  const tracker = track({ expansions: [expansion], sourceBytes: 0, allowance }, [at(0)], document);
  runLua("local tracker, tabs = ... tracker.current = tracker.visits[tabs + 1]", tracker, tabs);
  noteEdit(tracker, { from: at(from), to: at(to), end: at(from + 1), isTyped });
  return rangesIn(tracker).reduceRight(
    (text: string, { from, to }) => `${text.slice(0, from.X)}[${text.slice(from.X, to.X)}]${text.slice(to.X)}`,
    `${expansion.text.slice(0, from)}X${expansion.text.slice(to)}`,
  );
}

test.each([
  ["text that replaces a stop's stays in it", "${1:a}${2:b}", 1, 0, 1, false, "[X][b]"],
  ["what is not typed stays out of what it touches", "${1:a}${2:b}", 0, 1, 1, false, "[a]X[b]"],
  ["what is not typed, inside a stop, is the stop's", "${1:ab}", 0, 1, 1, false, "[aXb]"],
  ["the current stop takes what is typed", "${1:a}${2:b}", 0, 1, 1, true, "[aX][b]"],
  ["also if it is the later one", "${1:a}${2:b}", 1, 1, 1, true, "[a][Xb]"],
  ["another stop goes before a mirror", "${1:a} $1${2:b}", 0, 3, 3, true, "[a] [a][Xb]"],
  ["a mirror goes before plain text, and stops following", "${1:a} $1.", 0, 3, 3, true, "[a] aX."],
  ["what is typed after the template is no part of it", "${1:a} ${2:b}", 0, 3, 3, true, "[a] [b]X"],
  ["unless the current stop ends there", "${1:a} ${2:b}", 1, 3, 3, true, "[a] [bX]"],
  ["the template's end takes nothing before it is current", "${1:a} $0.", 0, 2, 2, true, "[a] X."],
  ["a removal belongs to the innermost field", "${1:a}${2:b${3:c}}", 0, 2, 3, true, "[a][bX]"],
  ["one that takes a stop with text around it drops the stop", "<${1:a}>${2:b}", 0, 0, 3, true, "X[b]"],
  ["one that cuts into two stops keeps both", "${1:ab}-${2:cd}", 0, 1, 4, true, "[a]X[d]"],
])("%s", (_, body, tabs, from, to, isTyped, expected) =>
  expect(afterEdit(body, tabs, from, to, isTyped)).toBe(expected),
);
