// Lets Go's garbage collector free the data of calls that have returned.

const MAX_CALL_DEPTH = 60;

/** Fills this many stack frames with zeros. The sum prevents a tail call, which would reuse the frame. */
function descend(depth: number): number {
  const [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
  return depth === 0 ? 0 : descend(depth - 1) + a + b + c + d + e + f + g + h;
}

/**
 * Micro's Lua does not clear its stack when a call returns, so a closed list's rows would stay in memory. This
 * overwrites the old frames.
 */
export function releaseMemory(): void {
  // Micro also keeps the coroutine that was resumed last, with its stack. An empty coroutine takes its place.
  coroutine.resume(coroutine.create(() => undefined));
  descend(MAX_CALL_DEPTH);
}
