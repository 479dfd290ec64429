// Random steps in random templates. The oracles are plain strings, and the states that the buffer had before.
import fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryBuffer, type Span } from "../../../support/memory-buffer";

const texts = fc.oneof(fc.constant("\n"), fc.string({ unit: fc.constantFrom("a", "é", "\n"), maxLength: 3 }));
const numbers = fc.integer({ min: 1, max: 3 });
const { body } = fc.letrec<{ body: string }>((tie) => ({
  body: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        texts,
        numbers.map((number) => `$\{${number}}`),
        numbers.map((number) => `$\{${number}|a,é|}`),
        numbers.map((number) => `$\{${number}}$\{${number}/a/A/g}`),
        fc.tuple(numbers, tie("body")).map(([number, inner]) => `$\{${number}:${inner}}`),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((parts) => parts.join("")),
}));
const templates = body.filter((text) => text.includes("$"));

interface Draw {
  start: number;
  length: number;
  text: string;
  template: string;
}

const spanWithin = ([first, last]: Span, { start, length }: Draw): Span => {
  const from = first + (start % (last - first + 1));
  return [from, Math.min(from + length, last)];
};
const anywhere = (buffer: MemoryBuffer, draw: Draw) => spanWithin([0, buffer.text.length], draw);
const currentStops = (buffer: MemoryBuffer) => buffer.fields().filter((field) => field.isCurrent && field.isLive);

/** What is typed in the current stop is its text from then on, unless that opens a line above the template. */
function typeInStop(buffer: MemoryBuffer, draw: Draw): void {
  const fields = buffer.fields();
  const stops = currentStops(buffer);
  const touch = stops.some(({ span }, index) => span[0] === stops[index - 1]?.span[1]);
  if (stops.length === 0 || !stops[0].isStop || touch) return;
  buffer.cursors = stops.map(({ span }) => spanWithin(span, draw));
  const expected = stops.map(({ span: [first, last] }, index) => {
    const [from, to] = buffer.cursors[index];
    return buffer.text.slice(first, from) + draw.text + buffer.text.slice(to, last);
  });
  const [[from], [first]] = [buffer.cursors[0], stops[0].span];
  const startsTemplate = ([start, end]: Span, index: number) =>
    start === end &&
    end < stops[index].span[1] &&
    fields.some(({ span, parent }) => parent === undefined && span[0] === start);
  const opensLine = draw.text.endsWith("\n") && buffer.cursors.some(startsTemplate);
  const holdsFields = fields.some(({ parent }) => parent !== undefined && fields[parent].isCurrent);
  buffer.type(draw.text);
  buffer.send({ kind: "idle" });
  expect(buffer.session, "Typing in a stop has ended filling in").toBeDefined();
  if (opensLine || holdsFields) return;
  const typed = currentStops(buffer);
  expect(typed.map(({ span }) => buffer.text.slice(...span))).toEqual(expected);
  expect(buffer.cursors.map(([caret], index) => caret - typed[index].span[0])[0]).toBe(from - first + draw.text.length);
}

/** As the comment plugin does: the whole line goes, and comes back changed. */
function toggleComment(buffer: MemoryBuffer): void {
  const from = buffer.text.slice(0, buffer.cursors[0][0]).lastIndexOf("\n") + 1;
  const [line] = buffer.text.slice(from).split("\n");
  buffer.replace(
    [from, from + line.length],
    line.startsWith("# ") ? line.slice(2) : `# ${line}`,
    "template",
    "line action",
  );
}

const STEPS = {
  "type in the stop": typeInStop,
  select: (buffer, draw) => (buffer.cursors = [anywhere(buffer, draw)]),
  type: (buffer, { text }) => buffer.type(text),
  "a plugin's edit": (buffer, draw) => buffer.replace(anywhere(buffer, draw), draw.text, "template", "plugin"),
  comment: toggleComment,
  replaceall: (buffer, { length }) => buffer.replaceAll("a", "é".repeat(length)),
  next: (buffer) => buffer.send({ kind: "move", direction: 1 }),
  previous: (buffer) => buffer.send({ kind: "move", direction: -1 }),
  choose: (buffer) => buffer.send({ kind: "choose", direction: 1 }),
  template: (buffer, { template }) => buffer.paste(template),
  undo: (buffer) => buffer.undo(),
  redo: (buffer) => buffer.redo(),
  save: (buffer) => buffer.save(),
  reload: (buffer, { length, text }) => buffer.reload(length === 0 ? undefined : `é${text}${buffer.text}`),
} satisfies Record<string, (buffer: MemoryBuffer, draw: Draw) => unknown>;
type Kind = keyof typeof STEPS;

const COMMON: Kind[] = ["type in the stop", "type in the stop", "select", "type", "undo", "redo"];
const steps = fc.record({
  kind: fc.constantFrom(...COMMON, ...COMMON, "undo", ...(Object.keys(STEPS) as Kind[])),
  start: fc.nat(),
  length: fc.nat(3),
  text: texts,
  template: templates,
});

const stopTexts = (buffer: MemoryBuffer) =>
  buffer.fields().flatMap(({ isLive, isStop, span }) => (isLive && isStop ? [buffer.text.slice(...span)] : []));

/** All that Undo must give back. Which stop is current goes by the cursor instead. */
const stateOf = (buffer: MemoryBuffer) => [
  buffer.text,
  buffer.fields().map((field) => ({ ...field, isCurrent: false })),
];

function expectFieldsToNest(buffer: MemoryBuffer): void {
  const fields = buffer.fields();
  fields.forEach(({ span: [from, to], parent }, index) => {
    const [outerFrom, outerTo] = parent === undefined ? [0, Infinity] : fields[parent].span;
    const order = [Math.max(fields[index - 1]?.span[0] ?? 0, outerFrom), from, to, outerTo];
    expect(order).toEqual(order.toSorted((a, b) => a - b));
  });
}

/** Returns how many mirrors it has checked. */
function expectMirrorsToFollow(buffer: MemoryBuffer, withTransformed: boolean): number {
  const fields = buffer.fields();
  const mirrors = fields.filter(
    ({ isLive, mirrorOf, isTransformed }) =>
      isLive && mirrorOf !== undefined && fields[mirrorOf].isLive && (withTransformed || !isTransformed),
  );
  for (const { span, mirrorOf, isTransformed } of mirrors) {
    const text = buffer.text.slice(...fields[mirrorOf!].span);
    expect(buffer.text.slice(...span)).toBe(isTransformed ? text.replaceAll("a", "A") : text);
  }
  return mirrors.length;
}

/** A write stays between the characters around the template, and only a choice replaces what the user typed. */
function expectWriteInTemplate(buffer: MemoryBuffer, [from, to]: Span, kind: Kind, isFileWhole: boolean): void {
  const writers = buffer.characters.slice(from, to).map(({ writer }) => writer);
  expect(writers).not.toContain("file");
  if (kind !== "choose") expect(writers).not.toContain("user");
  const before = buffer.characters.slice(0, from).findLast(({ writer }) => writer === "file");
  if (isFileWhole) expect(before?.letter).toBe("<");
}

test("after any steps, mirrors equal their stop, nothing else is written, and Undo gives back an earlier state", () => {
  const seen = { mirrors: 0, writes: 0, undone: 0, redone: 0, editsAfterUndo: 0, reloads: 0, stopped: 0, spared: 0 };
  // A step comes once or twice in a row.
  const repeated = fc.tuple(steps, fc.boolean()).map(([step, isTwice]) => (isTwice ? [step, step] : [step]));
  const plays = fc.array(repeated, { maxLength: 30, size: "max" }).map((groups) => groups.flat());
  const property = fc.property(templates, fc.integer({ min: 1, max: 2 }), plays, (template, cursors, all) => {
    const buffer = new MemoryBuffer("<‸>\n".repeat(cursors));
    buffer.paste(template);
    const { session } = buffer;
    const pasteSize = buffer.undoStack.length;
    const states = new Map([[pasteSize, stateOf(buffer)]]);
    // Each play ends by going back through all its states.
    const undos = all.map((step) => ({ ...step, kind: "undo" as Kind }));
    for (const { kind, ...draw } of [...all, ...undos]) {
      if (buffer.session !== session || session === undefined) break;
      const [{ text }, size, couldRedo] = [buffer, buffer.undoStack.length, buffer.redoStack.length > 0];
      const [stops, { writes }] = [stopTexts(buffer), seen];
      const [[from, to], [edited]] = [anywhere(buffer, draw), buffer.cursors];
      const isAwayFromCursor =
        !couldRedo &&
        (kind === "a plugin's edit" ? to < edited[0] || from > edited[1] : ["comment", "replaceall"].includes(kind));
      buffer.onWrite = (span) => {
        seen.writes++;
        if (kind === "reload") expect(buffer.text, "A write follows a reload").toBe(text);
        const isFileWhole = buffer.characters.filter(({ writer }) => writer === "file").length === 3 * cursors;
        expectWriteInTemplate(buffer, span, kind, isFileWhole);
      };
      STEPS[kind](buffer, draw);
      buffer.send({ kind: "idle" });

      const mayStop = ["a plugin's edit", "comment", "replaceall", "reload"].includes(kind);
      if (kind === "reload" && draw.length > 0) expect(buffer.reason).toBe("reloaded");
      else expect([undefined, mayStop && "stop changed"]).toContain(buffer.reason);
      if (buffer.reason !== undefined) {
        expect(seen.writes, "Stash has stopped, and written all the same").toBe(writes);
        seen[buffer.reason === "reloaded" ? "reloads" : "stopped"]++;
      } else if (isAwayFromCursor && buffer.session !== undefined && text !== buffer.text) {
        expect(stopTexts(buffer)).toEqual(stops);
        seen.spared++;
      }
      if (couldRedo && ["select", "previous", "save"].includes(kind) && buffer.session !== undefined) {
        expect(buffer.redoStack, "Redo is lost without an edit").not.toEqual([]);
      }
      if (kind === "undo" || kind === "redo") {
        const isPasted = buffer.undoStack.length >= pasteSize;
        expect(buffer.session !== undefined).toBe(isPasted);
        if (isPasted) expect(stateOf(buffer)).toEqual(states.get(buffer.undoStack.length));
        if (isPasted && buffer.undoStack.length !== size) seen[kind === "undo" ? "undone" : "redone"]++;
      } else if (couldRedo && buffer.redoStack.length === 0) {
        seen.editsAfterUndo++;
      }
      states.set(buffer.undoStack.length, stateOf(buffer));
      expectFieldsToNest(buffer);
      seen.mirrors += expectMirrorsToFollow(buffer, ["save", "next"].includes(kind) && !couldRedo);
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 300) });
  expect(Object.entries(seen).filter(([, count]) => count < 5)).toEqual([]);
});
