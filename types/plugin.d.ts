// The plugin's globals, in which Micro looks for hooks and bindable functions.

declare const _M: Record<string, unknown>;

/** Compiles one more of the plugin's modules, ahead of its first use. False once none is left. The build makes it. */
declare function compileNext(this: void): boolean;
