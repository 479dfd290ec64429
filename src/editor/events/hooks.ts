// Sets and removes the plugin's hooks on demand. Micro looks a hook up by its name at every key. A hook exists only
// while something listens to it, so that ordinary typing runs none of Stash's code.
import type { BufPane } from "micro";
import type { SharedBuffer, TextEvent } from "micro/buffer";
import { guarded } from "../outcome";
import { intentOf, type Intent } from "./actions";

/** An action that Micro is about to run. */
export interface Action {
  intent: Intent;
  /** Micro's name for the action. Only events/ and bindings/ may use it. */
  name: string;
  pane: BufPane;
  /** The typed character, if the intent is "type". */
  rune: string;
}

/** @noSelf */
export interface Hooks {
  /**
   * Called before each action of a key, and again for each cursor if Micro repeats the action. False cancels the
   * action.
   */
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
 * Whether this call of a hook repeats the last. If Stash is installed in two folders, Micro calls each hook twice. Both
 * calls get the same wrapper object as their argument, while a new event gets a new wrapper.
 */
export function isRepeat(hook: string, first: unknown): boolean {
  if (_M.loadCount === 1 || first === undefined) return false;
  const isSame = rawequal(lastCalls[hook], first);
  lastCalls[hook] = first;
  return isSame;
}

/** Calls a hook's listeners. Returns false if one of them cancels. */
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

// `everyPreHook` also answers the plugin's look-ups of globals, so using a global inside it would recurse.
const { sub } = string;
const globals = _G as Record<string, unknown>;

/**
 * The fallback for the plugin's globals while something listens to `beforeAction`. When Micro looks for `preUndo`,
 * `preSave` or any other `pre…` hook, this table makes one. Other names are passed on to Lua's globals.
 */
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

/** Adds listeners, which are called before the earlier ones. Returns the function that removes them. */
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

/** Calls `edit` without telling Stash's listeners of its edits. Other plugins are still told. */
export function withoutEditHook(edit: () => void): void {
  const hook = _M.onBeforeTextEvent;
  const before = listeners.onBeforeTextEvent;
  _M.onBeforeTextEvent = undefined;
  guarded(edit);
  // If listeners were added or removed meanwhile, `install` has already set the right hook.
  if (listeners.onBeforeTextEvent === before) _M.onBeforeTextEvent = hook;
}
