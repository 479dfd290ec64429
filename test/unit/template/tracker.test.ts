// Random edits in random templates, against a plain string.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runLua, source } from "../../support/lua";
import { expansionOf, transform } from "../../support/template";

const { track, step, noteEdit, updateMirrors, currentRanges } = source("template/tracker");

interface Position {
  X: number;
  Y: number;
}

class Document {
  constructor(public text: string) {}

  offsetOf = ({ X, Y }: Position) =>
    this.text
      .split("\n")
      .slice(0, Y)
      .reduce((sum, line) => sum + line.length + 1, X);

  positionAt(offset: number): Position {
    const lines = this.text.slice(0, offset).split("\n");
    return { X: lines[lines.length - 1].length, Y: lines.length - 1 };
  }

  read = ({ from, to }) => this.text.slice(this.offsetOf(from), this.offsetOf(to));

  replace = (from: Position, to: Position, text: string) => {
    this.text = this.text.slice(0, this.offsetOf(from)) + text + this.text.slice(this.offsetOf(to));
  };
}

const texts = fc.string({ unit: fc.constantFrom("a", "é", "\n"), maxLength: 3 });
const numbers = fc.integer({ min: 1, max: 4 });
const { body } = fc.letrec<{ body: string }>((tie) => ({
  body: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        texts,
        numbers.map((number) => `$\{${number}}`),
        numbers.map((number) => `$\{${number}/a/A/g}`),
        fc.tuple(numbers, tie("body")).map(([number, inner]) => `$\{${number}:${inner}}`),
      ),
      { maxLength: 5 },
    )
    .map((parts) => parts.join("")),
}));
const edits = fc.record({ move: fc.constantFrom(0, 0, 1, -1), start: fc.nat(), length: fc.nat(), text: texts });

/** The tracker's tables as they are now. */
const current = (tracker) => runLua("return ...", tracker);

test("after any edits inside stops, mirrors equal their stop and nothing outside has changed", () => {
  let mirrorsSeen = 0;
  fc.assert(
    fc.property(
      body,
      fc.integer({ min: 1, max: 2 }),
      fc.array(edits, { maxLength: 6 }),
      (template, cursors, actions) => {
        const expansions = Array.from({ length: cursors }, () => expansionOf(template));
        const document = new Document(expansions.map(({ text }) => `<${text}>`).join(""));
        const starts = expansions.map(({ text }, index) => document.positionAt(index * (text.length + 2) + 1));
        const tracker = track(expansions, starts, document, transform);

        for (const { move, start, length, text } of actions) {
          if (move !== 0) {
            updateMirrors(tracker, true);
            step(tracker, move);
          }
          if (current(tracker).number === 0) break;
          for (let cursor = 0; cursor < currentRanges(tracker).length; cursor++) {
            const range = currentRanges(tracker)[cursor];
            const size = document.read(range).length;
            const offset = document.offsetOf(range.from) + (start % (size + 1));
            const from = document.positionAt(offset);
            const to = document.positionAt(Math.min(offset + (length % 3), document.offsetOf(range.to)));
            document.replace(from, to, text);
            expect(noteEdit(tracker, { from, to, end: document.positionAt(offset + text.length) })).toBe(true);
          }
          updateMirrors(tracker, false);
        }
        updateMirrors(tracker, true);

        const { copies } = current(tracker);
        expect(copies.map(({ whole }) => `<${document.read(whole)}>`).join("")).toBe(document.text);
        for (const { field, mirrors } of copies.flatMap((copy) => copy.stops)) {
          if (field.index === undefined || field.transform !== undefined) continue;
          const text = document.read(field);
          for (const mirror of mirrors.filter(({ index }) => index !== undefined)) {
            expect(document.read(mirror)).toBe(mirror.transform === undefined ? text : text.replaceAll("a", "A"));
            mirrorsSeen++;
          }
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  expect(mirrorsSeen).toBeGreaterThan(100);
});

test("typing into a stop with too many mirrors fails before they are written", () => {
  const expansion = expansionOf("$1${2:$1$1$1$1$1}${3:$2$2$2$2$2}" + "$3".repeat(400));
  const document = new Document("x".repeat(2000));
  const origin = { X: 0, Y: 0 };
  const tracker = track([expansion], [origin], document, transform);
  noteEdit(tracker, { from: origin, to: origin, end: { X: 2000, Y: 0 } });
  expect(updateMirrors(tracker, false)).toEqual({ failure: "grows too large" });
  expect(document.text).toHaveLength(2000);
});
