// Applying a transform, `${1/regex/format/options}`, to a text.
import type { Result } from "../../result";
import { MAX_BYTES } from "../../text/decode";
import { join } from "../../text/native";
import { inLetterCase } from "./letter-case";
import { GROWS_TOO_LARGE } from "./limits";
import type { Group, Transform } from "./syntax";

export interface Match {
  start: number;
  end: number;
  /** The whole match first. A group that took no part is empty. */
  groups: string[];
}

/** The first match, or all. Undefined if the regex does not compile. */
export type Regex = (regex: string, text: string, all: boolean) => Match[] | undefined;

export const BAD_REGEX = "a transform was left out, since Go's regexp cannot compile it";

function formatted({ number, letterCase, ifMatched, ifEmpty }: Group, groups: string[]): string {
  const text = groups[number] ?? "";
  if (letterCase !== undefined) return inLetterCase(letterCase, text);
  return (text === "" ? ifEmpty : ifMatched) ?? text;
}

function matchesOf({ regex, format, options }: Transform, text: string, find: Regex): Match[] | undefined {
  const flags = ["i", "m", "s"].filter((flag) => options.includes(flag));
  const matches = find(flags.length === 0 ? regex : `(?${join(flags, "")})${regex}`, text, options.includes("g"));
  // As in VS Code, an `else` also stands in for a text that does not match at all.
  const hasElse = format.some((part) => typeof part !== "string" && part.ifEmpty !== undefined);
  return matches?.length === 0 && hasElse ? [{ start: 0, end: text.length, groups: [] }] : matches;
}

/** Undefined if the regex does not compile. */
export function applyTransform(transform: Transform, text: string, find: Regex): Result<string | undefined> {
  const matches = matchesOf(transform, text, find);
  if (matches === undefined) return undefined;
  const parts: string[] = [];
  let done = 0;
  let size = text.length;
  for (const { start, end, groups } of matches) {
    parts.push(text.slice(done, start));
    size -= end - start;
    for (const part of transform.format) {
      const piece = typeof part === "string" ? part : formatted(part, groups);
      size += piece.length;
      if (size > MAX_BYTES) return GROWS_TOO_LARGE;
      parts.push(piece);
    }
    done = end;
  }
  return join(parts, "") + text.slice(done);
}
