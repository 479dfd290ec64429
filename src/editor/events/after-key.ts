// Small writes that no key should wait for. They run once the key's screen is drawn, or else before the next key acts,
// since that may quit Micro.
import { listen } from "./hooks";
import { later } from "../micro-features";

let due: (() => unknown)[] = [];
let stopListening: (() => void) | undefined;

export function runDue(): void {
  const actions = due;
  due = [];
  stopListening?.();
  stopListening = undefined;
  for (const action of actions) action();
  if (due.length > 0) runDue();
}

/** One key can run several actions that copy or cut, so those do not count as the next key. */
function beforeAction(action: string): true {
  if (!action.startsWith("Copy") && !action.startsWith("Cut")) runDue();
  return true;
}

/** An action that is due already runs only once. */
export function afterKey(action: () => unknown): void {
  if (due.includes(action) || due.push(action) > 1) return;
  stopListening = listen({ beforeAction });
  later(runDue);
}
