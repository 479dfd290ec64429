// Micro acts and draws some time after a key. A test may look at the result only in a check that is repeated.
import { AsyncLocalStorage } from "node:async_hooks";

const repeatedCheck = new AsyncLocalStorage<true>();

/** For `Terminal.until`, which repeats the check. */
export function asRepeatedCheck<T>(check: () => T): T {
  return repeatedCheck.run(true, check);
}

/**
 * Throws unless called inside `Terminal.until`. So a test with a race fails every time, and not only on a slow machine.
 */
export function refuseSingleLook(subject: string): void {
  if (repeatedCheck.getStore() === undefined) throw new Error(`A race: wait for ${subject} with terminal.until`);
}
