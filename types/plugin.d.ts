// The plugin's globals, in which Micro looks for hooks and bindable functions.

declare const _M: Record<string, unknown>;
