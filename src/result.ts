// Failures are values: in Micro's Lua, catching an error corrupts the variables that closures share.

export interface Failure {
  /** A whole message; or, with `path`, only the cause. */
  readonly error: string;
  /** The file at fault. */
  readonly path?: string;
  /** The system errors that callers tell apart. */
  readonly code?: "missing" | "exists" | "cross-device";
  /** Where the new text is, after an overwrite that failed. */
  readonly backup?: string;
  /** The real path outside the stash that the user must be asked about. */
  readonly needsConsent?: string;
}

export type Result<T> = T | Failure;

/** The result of a step that has no value. Steps chain with `??`, which stops at the first failure. */
export type Status = Failure | undefined;

export function failed(result: unknown): result is Failure {
  return type(result) === "table" && (result as Partial<Failure>).error !== undefined;
}
