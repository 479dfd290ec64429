const MAX_CALL_DEPTH = 60;

/** The sum keeps this from being a tail call, which would take no new frame. */
function descend(depth: number): number {
  const [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
  return depth === 0 ? 0 : descend(depth - 1) + a + b + c + d + e + f + g + h;
}

/** Micro's Lua leaves finished calls on its stacks, where they keep their data alive until others overwrite them. */
export function releaseMemory(): void {
  // Each of Micro's callbacks has a stack of its own, and the one that last resumed a coroutine is kept too.
  coroutine.resume(coroutine.create(() => undefined));
  descend(MAX_CALL_DEPTH);
}
