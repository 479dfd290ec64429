// Micro looks a hook up by name each time it could call one. So a hook exists only while something listens to it,
// and typing costs nothing the rest of the time.
import type { BufPane } from "micro";
import type { SharedBuffer, TextEvent } from "micro/buffer";
import { guarded } from "../outcome";

/** @noSelf */
export interface Hooks {
  /**
   * Comes before every action that a key runs, once for each cursor if Micro repeats the action. Typing is the action
   * `Rune`, and a `command:` binding has no name. Returning false cancels the action.
   */
  beforeAction?: (action: string, pane: BufPane, rune: string) => boolean;
  onBeforeTextEvent?: (buffer: SharedBuffer, event: TextEvent) => void;
  onAnyEvent?: () => void;
  onSave?: () => void;
  deinit?: () => void;
}

type Listener = (first: unknown, second: unknown, third: unknown) => unknown;

const listeners: Record<string, Listener[] | undefined> = {};

/** False if a listener cancels. */
function tell(name: keyof Hooks, first: unknown, second: unknown, third?: unknown): boolean {
  for (const listener of listeners[name] ?? []) {
    if (guarded(() => listener(first, second, third)) === false) return false;
  }
  return true;
}

/** For the hooks of main.ts, which are always set and so take the place of the ones made here. */
export function beforeAction(action: string, pane: BufPane): boolean {
  return tell("beforeAction", action, pane);
}

// `everyPreHook` is asked for globals too, so it must not use one itself.
const { sub } = string;
const globals = _G as Record<string, unknown>;

/** Stands behind the plugin's globals. It makes a hook for any name that starts with `pre`, and passes others on. */
const everyPreHook: Record<string, unknown> = {};
setmetatable(everyPreHook, {
  __index(this: Record<string, unknown>, name: string): unknown {
    const isHook = sub(name, 1, 3) === "pre" && name !== "preinit";
    const value = isHook
      ? (pane: BufPane, rune: unknown) => tell("beforeAction", sub(name, 4), pane, rune)
      : globals[name];
    this[name] = value;
    return value;
  },
});

function install(name: keyof Hooks, all: Listener[]): void {
  listeners[name] = all;
  if (name === "beforeAction") setmetatable(_M, { __index: all.length === 0 ? globals : everyPreHook });
  else _M[name] = all.length === 0 ? undefined : (first: unknown, second: unknown) => tell(name, first, second);
}

/** The newest listener is asked first. Returns the function that stops listening. */
export function listen(hooks: Hooks): () => void {
  const entries = Object.entries(hooks) as [keyof Hooks, Listener][];
  for (const [name, listener] of entries) install(name, [listener].concat(listeners[name] ?? []));
  return () => {
    for (const [name, listener] of entries) {
      const others = (listeners[name] ?? []).filter((other) => other !== listener);
      install(name, others);
    }
  };
}

/** Makes edits that the plugin's own listeners do not hear of. */
export function unheard(edit: () => void): void {
  const hook = _M.onBeforeTextEvent;
  const before = listeners.onBeforeTextEvent;
  _M.onBeforeTextEvent = undefined;
  guarded(edit);
  // If the edit changed who listens, `install` has set the hook already.
  if (listeners.onBeforeTextEvent === before) _M.onBeforeTextEvent = hook;
}
