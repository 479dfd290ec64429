// How Go's values look from Micro's Lua.

/** Indexed from 1, and not a Lua table: `for … of` does not work on it. An empty one may arrive as undefined. */
interface GoSlice<T> {
  readonly [index: number]: T;
  readonly length: LuaLengthMethod<number>;
}

/** A `[]byte`. `String` of `micro/util` turns it into text. */
interface GoBytes {
  readonly __bytes: never;
  readonly length: LuaLengthMethod<number>;
}

/** Calling it gives its entries. */
interface GoMap<K extends number, V> {
  (this: void): LuaIterable<LuaMultiReturn<[K, V]>>;
  readonly [key: number]: V | undefined;
}

/** `-pointer`, which gives a copy of the struct that it points to. */
declare const dereference: LuaNegation<object, never>;

/** An `io.Reader`. */
interface GoReader {
  readonly __reader: never;
}

interface GoError {
  /** Which call failed, in an error about a path. */
  readonly Op?: string;
  Error(): string;
}

/** Go's `(T, error)`. The value means nothing when there is an error. */
type GoResult<T> = LuaMultiReturn<[T, GoError | undefined]>;
