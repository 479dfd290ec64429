// Micro looks a hook up by name each time it could call one. So a hook exists only while something listens to it,
// and typing costs nothing the rest of the time.
import type { BufPane } from "micro";
import type { SharedBuffer, TextEvent } from "micro/buffer";
import { guarded } from "../outcome";
import { intentOf, type Intent } from "./actions";

/** An action that Micro is about to run. */
export interface Action {
  intent: Intent;
  /** Micro's name for it, which is only for events/ to read. */
  name: string;
  pane: BufPane;
  /** What is typed, if that is the intent. */
  rune: string;
}

/** @noSelf */
export interface Hooks {
  /** Comes before every action of a key, once for each cursor if Micro repeats it. Returning false cancels it. */
  beforeAction?: (action: Action) => boolean;
  onBeforeTextEvent?: (buffer: SharedBuffer, event: TextEvent) => void;
  onAnyEvent?: () => void;
  onSave?: () => void;
  onQuit?: () => void;
  onQuitAll?: () => void;
  deinit?: () => void;
}

type Listener = (first: unknown, second: unknown) => unknown;

const listeners: Record<string, Listener[] | undefined> = {};
const lastCalls: Record<string, unknown> = {};

/**
 * Installed under two folder names, Stash has each hook called twice. Micro wraps an argument anew for each round of
 * its plugins, so the very same wrapper means that this round has been heard.
 */
export function isRepeat(hook: string, first: unknown): boolean {
  if (_M.loadCount === 1 || first === undefined) return false;
  const isSame = rawequal(lastCalls[hook], first);
  lastCalls[hook] = first;
  return isSame;
}

/** False if a listener cancels. */
function tell(name: keyof Hooks, first: unknown, second?: unknown): boolean {
  for (const listener of listeners[name] ?? []) {
    if (guarded(() => listener(first, second)) === false) return false;
  }
  return true;
}

export function beforeAction(name: string, pane: BufPane, rune = ""): boolean {
  if ((listeners.beforeAction ?? []).length === 0) return true;
  return tell("beforeAction", { intent: intentOf(name, pane), name, pane, rune });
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
      ? (pane: BufPane, rune: string) => isRepeat(name, pane) || beforeAction(sub(name, 4), pane, rune)
      : globals[name];
    this[name] = value;
    return value;
  },
});

function install(name: keyof Hooks, all: Listener[]): void {
  listeners[name] = all;
  if (name === "beforeAction") setmetatable(_M, { __index: all.length === 0 ? globals : everyPreHook });
  else if (all.length === 0) _M[name] = undefined;
  else _M[name] = (first: unknown, second: unknown) => isRepeat(name, first) || tell(name, first, second);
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
export function withoutEditHook(edit: () => void): void {
  const hook = _M.onBeforeTextEvent;
  const before = listeners.onBeforeTextEvent;
  _M.onBeforeTextEvent = undefined;
  guarded(edit);
  // If the edit changed who listens, `install` has set the hook already.
  if (listeners.onBeforeTextEvent === before) _M.onBeforeTextEvent = hook;
}
