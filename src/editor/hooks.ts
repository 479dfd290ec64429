// Micro looks a hook up by name each time it could call one. So a hook exists only while something listens to it,
// and typing costs nothing the rest of the time.
import type { BufPane } from "micro";
import type { SharedBuffer, TextEvent } from "micro/buffer";
import { guarded } from "./outcome";

/** Returning false cancels the action. */
export type ActionHook = (pane: BufPane, rune: string) => boolean;

/** @noSelf */
export interface Hooks {
  [action: `pre${string}`]: ActionHook;
  onBeforeTextEvent?: (buffer: SharedBuffer, event: TextEvent) => void;
  onAnyEvent?: () => void;
  deinit?: () => void;
}

type Listener = (subject: unknown, detail: unknown) => unknown;

const listeners: Record<string, Listener[] | undefined> = {};

function install(name: string, all: Listener[]): void {
  listeners[name] = all;
  const hook: Listener = (subject, detail) => {
    for (const listener of all) if (guarded(() => listener(subject, detail)) === false) return false;
    return true;
  };
  _M[name] = all.length === 0 ? undefined : hook;
}

/** The newest listener is asked first. Returns the function that stops listening. */
export function listen(hooks: Hooks): () => void {
  const entries = Object.entries(hooks) as [string, Listener][];
  for (const [name, listener] of entries) install(name, [listener].concat(listeners[name] ?? []));
  return () => {
    for (const [name, listener] of entries) {
      install(
        name,
        (listeners[name] ?? []).filter((other) => other !== listener),
      );
    }
  };
}

/** Makes edits that the plugin's own listeners do not hear of. */
export function unheard(edit: () => void): void {
  const hook = _M.onBeforeTextEvent;
  _M.onBeforeTextEvent = undefined;
  guarded(edit);
  _M.onBeforeTextEvent = hook;
}

/** The actions in Micro's own bindings of Tab and Shift-Tab. A cancelled one passes the key on to the next. */
export function tabHooks(onEarlier: ActionHook, onTab: ActionHook, onShiftTab: ActionHook): Hooks {
  return {
    preAutocomplete: onEarlier,
    preIndentSelection: onEarlier,
    preInsertTab: onTab,
    preCycleAutocompleteBack: onEarlier,
    preOutdentSelection: onEarlier,
    preOutdentLine: onShiftTab,
  };
}
