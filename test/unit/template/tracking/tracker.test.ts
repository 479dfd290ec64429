// Random edits, moves and nested pastes in random templates, against a plain string.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runLua, source, workOf } from "../../../support/lua";
import { allowance, expansionOf } from "../../../support/template";

const { track } = source("template/tracking/tracker");
const { noteEdit } = source("template/tracking/edits");
const { updateMirrors } = source("template/tracking/mirrors");
const { move, currentRanges, isAtEnd } = source("template/tracking/moves");
const { hostsOf, nest } = source("template/tracking/nesting");

interface Position {
  X: number;
  Y: number;
}

/** Each field in the order of its start, as plain values. */
const fieldsOf = runLua(
  `local marks = ...
  return function(tracker)
    local all, places = {}, {}
    for _, mark in ipairs(tracker.marks.all) do
      local field = mark.field
      if mark == field.from then
        all[#all + 1] = field
        places[field] = #all - 1
      end
    end
    for index, field in ipairs(all) do
      all[index] = {
        range = marks.rangeOf(tracker.marks, field),
        parent = places[field.parent or false],
        stop = field.mirrorOf and places[field.mirrorOf.field],
        isLive = not field.isDropped,
        isTransformed = field.transform ~= nil,
      }
    end
    return all
  end`,
  source("template/tracking/marks"),
);

/** A text that knows who wrote each of its characters. */
class Document {
  characters: { letter: string; isUsers: boolean }[] = [];
  /** Checks each of the tracker's writes before it happens. */
  onWrite = (from: number, to: number): unknown => [from, to];

  constructor(text: string) {
    this.splice(0, 0, text, false);
  }

  get text() {
    return this.characters.map(({ letter }) => letter).join("");
  }

  splice(from: number, to: number, text: string, isUsers: boolean) {
    this.characters.splice(from, to - from, ...Array.from(text, (letter) => ({ letter, isUsers })));
  }

  offsetOf = ({ X, Y }: Position) => {
    const lines = this.text.split("\n");
    expect(X).toBeLessThanOrEqual(lines[Y].length);
    return lines.slice(0, Y).reduce((sum, line) => sum + line.length + 1, X);
  };

  positionAt(offset: number): Position {
    const lines = this.text.slice(0, offset).split("\n");
    return { X: lines[lines.length - 1].length, Y: lines.length - 1 };
  }

  read = ({ from, to }) => this.text.slice(this.offsetOf(from), this.offsetOf(to));

  replace = (range, text: string) => {
    const [from, to] = [this.offsetOf(range.from), this.offsetOf(range.to)];
    this.onWrite(from, to);
    this.splice(from, to, text, false);
  };

  edit(tracker, start: number, end: number, text: string, isTyped = true) {
    const [from, to] = [this.positionAt(start), this.positionAt(end)];
    this.splice(start, end, text, isTyped);
    noteEdit(tracker, { from, to, end: this.positionAt(start + text.length), isTyped });
  }
}

function pasted(template: string, cursors: number) {
  const expansions = Array.from({ length: cursors }, () => expansionOf(template));
  const document = new Document(expansions.map(({ text }) => `<${text}>\n`).join(""));
  const starts = expansions.map(({ text }, index) => document.positionAt(index * (text.length + 3) + 1));
  return { document, tracker: track(expansions, starts, template.length, document, allowance) };
}

const texts = fc.string({ unit: fc.constantFrom("a", "é", "\n"), maxLength: 3 });
const numbers = fc.integer({ min: 1, max: 3 });
const { body } = fc.letrec<{ body: string }>((tie) => ({
  body: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        texts,
        numbers.map((number) => `$\{${number}}`),
        numbers.map((number) => `$\{${number}}$\{${number}/a/A/g}`),
        fc.tuple(numbers, tie("body")).map(([number, inner]) => `$\{${number}:${inner}}`),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((parts) => parts.join("")),
}));
const actions = fc.record({
  kind: fc.constantFrom("in stop", "in stop", "anywhere", "untyped", "next", "previous", "paste"),
  start: fc.nat(),
  length: fc.nat(3),
  text: texts,
  inner: body,
});
type Action = typeof actions extends fc.Arbitrary<infer Value> ? Value : never;

function play(tracker, document: Document, { kind, start, length, text, inner }: Action): void {
  const size = document.text.length;
  if (kind === "next" || kind === "previous") return move(tracker, kind === "next" ? 1 : -1);
  if (kind === "anywhere" || kind === "untyped") {
    const from = start % (size + 1);
    return document.edit(tracker, from, Math.min(from + length, size), text, kind === "anywhere");
  }
  const range = currentRanges(tracker).at(-1);
  const [first, last] = [document.offsetOf(range.from), document.offsetOf(range.to)];
  const from = first + (start % (last - first + 1));
  const to = Math.min(from + length, last);
  if (kind === "in stop") return document.edit(tracker, from, to, text);
  const place = { from: document.positionAt(from), to: document.positionAt(to) };
  const hosts = hostsOf(tracker, [place]);
  if (hosts === undefined) return;
  const expansion = expansionOf(inner);
  document.edit(tracker, from, to, expansion.text);
  for (const character of document.characters.slice(from, from + expansion.text.length)) character.isUsers = false;
  nest(tracker, hosts[0], [expansion], [place.from], inner.length, allowance);
}

test("after any edits, moves and nested pastes, fields nest, mirrors equal their stop, and Stash wrote only in mirrors", () => {
  const seen = { mirrors: 0, writes: 0, dropped: 0 };
  const property = fc.property(
    body,
    fc.integer({ min: 1, max: 2 }),
    fc.array(actions, { maxLength: 8, size: "max" }),
    (template, cursors, all) => {
      const { document, tracker } = pasted(template, cursors);
      const spanOf = ({ range }) => [document.offsetOf(range.from), document.offsetOf(range.to)];
      document.onWrite = (from, to) => {
        seen.writes++;
        expect(document.characters.slice(from, to).filter(({ isUsers }) => isUsers)).toEqual([]);
        const mirrors = fieldsOf(tracker).filter((field) => field.isLive && field.stop !== undefined);
        expect(mirrors.map(spanOf).some(([start, end]) => start <= from && to <= end)).toBe(true);
      };
      for (const action of all) {
        if (isAtEnd(tracker)) break;
        play(tracker, document, action);
        expect(updateMirrors(tracker, "leaving")).toBeUndefined();
        const fields = fieldsOf(tracker);
        let previous = 0;
        for (const field of fields) {
          const [from, to] = spanOf(field);
          const [outerFrom, outerTo] = field.parent === undefined ? [0, Infinity] : spanOf(fields[field.parent]);
          expect([previous <= from, outerFrom <= from, from <= to, to <= outerTo]).toEqual([true, true, true, true]);
          previous = from;
          if (!field.isLive) seen.dropped++;
          if (!field.isLive || field.stop === undefined || !fields[field.stop].isLive) continue;
          const text = document.read(fields[field.stop].range);
          expect(document.read(field.range)).toBe(field.isTransformed ? text.replaceAll("a", "A") : text);
          seen.mirrors++;
        }
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 200) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test.each(["x", "\n"])("typing %j takes work in proportion to the cursors, and to the mirrors", (key) => {
  const work = (cursors: number, mirrors: number) => {
    const expansions = Array.from({ length: cursors }, () => expansionOf("$1 ".repeat(mirrors + 1)));
    const starts = expansions.map((_, Y) => ({ X: 0, Y }));
    let typed = "";
    const tracker = track(expansions, starts, 0, { read: () => typed, replace: () => undefined }, allowance);
    typed = key;
    return workOf(() => {
      for (let cursor = 0; cursor < cursors; cursor++) {
        const from = { X: 0, Y: key === "x" ? cursor : 2 * cursor };
        const end = key === "x" ? { X: 1, Y: from.Y } : { X: 0, Y: from.Y + 1 };
        noteEdit(tracker, { from, to: from, end, isTyped: true });
      }
      updateMirrors(tracker, "typing");
    });
  };
  expect(work(160, 1)).toBeLessThan(4.5 * work(40, 1));
  expect(work(1, 400)).toBeLessThan(4.5 * work(1, 100));
});

test("typing into a stop with too many mirrors fails before they are written", () => {
  const { document, tracker } = pasted("$1${2:$1$1$1$1$1}${3:$2$2$2$2$2}" + "$3".repeat(400), 1);
  document.edit(tracker, 1, 1, "x".repeat(2000));
  expect(updateMirrors(tracker, "typing")).toEqual({ failure: "grows too large" });
  expect(document.text).toHaveLength(2003);
});
