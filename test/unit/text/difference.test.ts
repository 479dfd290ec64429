import fc from "fast-check";
import { expect, test } from "vitest";
import { source } from "../../support/lua";

const { differences } = source("text/difference");

const lines = fc.array(fc.constantFrom("ab", "b", "é", "+"), { maxLength: 7 }).map((words) => words.join(" "));
const tokensOf = (text: string) => text.match(/\p{L}+|./gu) ?? [];

/** The fewest words and other characters that must go or come, by trying all ways. */
function distance([a, ...restA]: string[], [b, ...restB]: string[], known = new Map<string, number>()): number {
  if (a === undefined || b === undefined) return [a, ...restA, b, ...restB].filter(Boolean).length;
  const key = `${restA.length} ${restB.length}`;
  const skipping = () => 1 + Math.min(distance(restA, [b, ...restB], known), distance([a, ...restA], restB, known));
  if (!known.has(key)) known.set(key, a === b ? distance(restA, restB, known) : skipping());
  return known.get(key)!;
}

test("the differences turn one text into the other, and touch no more than they must", () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const found: { before: string; old: string; text: string }[] = differences(before, after);
      for (const part of found) {
        expect(before.startsWith(part.before + part.old)).toBe(true);
        expect(part.old[0]).not.toBe(part.text[0]);
        expect(part.old.at(-1)).not.toBe(part.text.at(-1));
      }
      const applied = found.reduceRight(
        (text, part) => part.before + part.text + text.slice(part.before.length + part.old.length),
        before,
      );
      expect(applied).toBe(after);
      const touched = found.flatMap(({ old, text }) => [...tokensOf(old), ...tokensOf(text)]);
      expect(touched.length).toBeLessThanOrEqual(distance(tokensOf(before), tokensOf(after)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [100, 100, 2],
  [101, 100, 1],
  [100, 101, 1],
])("between lines of %i and %i words there are %i differences", (old, text, count) => {
  expect(differences(`a${"+".repeat(old - 2)}b`, `x${"+".repeat(text - 2)}y`)).toHaveLength(count);
});
