// Small writes that no key should wait for. They run once the key's screen is drawn, or when a command needs them.
import { later } from "./micro-features";

let due: (() => void)[] = [];

export function runDue(): void {
  const actions = due;
  due = [];
  for (const action of actions) action();
}

export function afterKey(action: () => void): void {
  if (due.push(action) === 1) later(runDue);
}
