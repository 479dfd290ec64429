import type { Failure } from "../../result";

export const MAX_SOURCE_BYTES = 1024 * 1024;
export const MAX_DEPTH = 32;
export const MAX_STOPS = 500;

export const TOO_LONG: Failure = { failure: "template too long" };
export const TOO_DEEP: Failure = { failure: "template too deep" };
export const TOO_MANY_STOPS: Failure = { failure: "too many stops" };
export const GROWS_TOO_LARGE: Failure = { failure: "grows too large" };
