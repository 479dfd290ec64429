// Two Micros that share their saved clips, against a plain list of what was copied.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runLua, source } from "../../support/lua";
import { Disk } from "../../support/memory-disk";
import { MemoryStash } from "../../support/memory-stash";

const { putOnTop, pieceFor, isWorthKeeping, MAX_CLIP_BYTES } = source("clips/clips");
const { share, hasSavedClips } = source("clips/saved");
const LIMIT = 3;

function microOn(disk: Disk) {
  const stash = new MemoryStash(disk);
  const clips = runLua("return { all = {}, obsolete = {} }");
  const list = () => {
    expect(stash.call(share, clips, LIMIT)).toBeUndefined();
    return runLua("return ...", clips).all.map(({ text, bounds, file }) => ({ text, bounds, file }));
  };
  return { stash, clips, list };
}

const copies = fc.record({
  micro: fc.nat(1),
  text: fc.constantFrom("a\nb", "c d\n\te", "f", "1 g\n", "é"),
  bounds: fc.constantFrom(undefined, [0, 1, 2, 3]),
  file: fc.constantFrom("a.go", "No name"),
  /** The clock may stand still, or be set back. */
  time: fc.nat(3),
});

test("each Micro, and a new one, has the latest copies with their pieces and files", () => {
  fc.assert(
    fc.property(fc.array(copies, { minLength: 1, maxLength: 8 }), (steps) => {
      const disk = new Disk();
      const micros = [microOn(disk), microOn(disk)];
      let model: { text: string }[] = [];
      expect(micros[0].stash.call(hasSavedClips)).toBe(false);
      for (const { micro, time, ...clip } of steps) {
        const isNew = putOnTop(micros[micro].clips, { ...clip, time, keeping: "disk" });
        expect(isNew).toBe(model.every(({ text }) => text !== clip.text));
        model = [clip, ...model.filter(({ text }) => text !== clip.text)].slice(0, LIMIT);
        for (const one of [micros[micro], micros[1 - micro], microOn(disk)]) expect(one.list()).toEqual(model);
        expect(Object.keys(disk.contents("/stash/.private/clips"))).toHaveLength(model.length);
      }
      expect(micros[0].stash.call(hasSavedClips)).toBe(true);
    }),
    { seed: 1, numRuns: Number(process.env.MODEL_RUNS ?? 40) },
  );
});

test.each([
  ["disk", 3, 1, "theirs"],
  ["disk", 1, 3, "mine"],
  ["disk", 2, 2, "mine"],
  ["secret", 3, 1, "mine"],
])("a clip for the %s meets the same text, saved at %i, at time %i: %s stays", (keeping, theirs, mine, file) => {
  const disk = new Disk();
  const [first, second] = [microOn(disk), microOn(disk)];
  putOnTop(first.clips, { text: "x", time: theirs, file: "theirs", keeping: "disk" });
  first.list();
  putOnTop(second.clips, { text: "x", time: mine, file: "mine", keeping });
  expect(second.list()).toEqual([{ text: "x", file }]);
  expect(microOn(disk).list()).toEqual(keeping === "secret" ? [] : [{ text: "x", file }]);
});

test("the largest clip is saved with its pieces, and one of too many cursors without them", () => {
  const text = "x".repeat(MAX_CLIP_BYTES);
  expect([isWorthKeeping(text), isWorthKeeping(`${text}x`)]).toEqual([true, false]);
  for (const count of [20_000, 20_002]) {
    const [disk, bounds] = [new Disk(), Array(count).fill(MAX_CLIP_BYTES)];
    const micro = microOn(disk);
    putOnTop(micro.clips, { text, bounds, time: 1, file: "f".repeat(255), keeping: "disk" });
    micro.list();
    expect(
      microOn(disk)
        .list()
        .map((clip) => clip.bounds?.length),
    ).toEqual([count === 20_000 ? count : undefined]);
  }
});

test.each([
  [2, ["ab", "c"]],
  [1, ["ab\nc"]],
  [3, ["ab\nc", "ab\nc", "ab\nc"]],
])("%i cursors paste %j of what two have copied", (count, texts) => {
  expect(texts.map((_, cursor) => pieceFor({ text: "ab\nc", bounds: [0, 2, 3, 4] }, cursor, count))).toEqual(texts);
});
