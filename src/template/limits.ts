import type { Failure } from "../result";

export const MAX_SOURCE_BYTES = 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_STOPS = 500;

export const TOO_LONG: Failure = { error: "a template over 1 MiB" };
export const TOO_DEEP: Failure = { error: `nested over ${MAX_DEPTH} deep` };
export const TOO_MANY_STOPS: Failure = { error: `over ${MAX_STOPS} stops and mirrors` };
export const GROWS_TOO_LARGE: Failure = { error: "it grows past 16 MiB" };
