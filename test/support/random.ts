import fc from "fast-check";

/** Random choices that are the same for the same seed. */
export function chooser(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
  let next = 0;
  const below = (limit: number) => numbers[next++ % numbers.length] % limit;
  return { below, oneOf: <T>(items: readonly T[]): T => items[below(items.length)] };
}
