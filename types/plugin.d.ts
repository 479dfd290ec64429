// The plugin's globals, in which Micro looks for hooks and bindable functions.

declare const _M: Record<string, unknown>;

/**
 * Compiles one more module ahead of its first use. Returns false once all are compiled. The build's loader defines it.
 */
declare function compileNext(this: void): boolean;
