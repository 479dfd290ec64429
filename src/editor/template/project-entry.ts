// The extra checks for a project's entry. A project is often cloned from a stranger, so its entries are not trusted.
import type { Status } from "../../result";
import { allMatches, matches, withoutMatches } from "../../system/regex";
import { MAX_PROJECT_DOLLARS, MAX_PROJECT_ENTRY_BYTES, MAX_PROJECT_LINE } from "../../template/text/limits";
import { count } from "../../text/native";

/**
 * Control characters except tab and line break, format and direction characters, and letters that render as nothing.
 */
const HIDDEN_CHARACTERS =
  "[^\\P{Cc}\\t\\n]|[\\p{Cf}\\p{Zl}\\p{Zp}\\x{34f}\\x{115f}\\x{1160}\\x{17b4}\\x{17b5}\\x{180b}-\\x{180f}\\x{2800}\\x{3164}" +
  "\\x{fe00}-\\x{fe0e}\\x{ffa0}\\x{e0100}-\\x{e01ef}]";

export function hidesCharacters(body: string): boolean {
  return matches(HIDDEN_CHARACTERS, body);
}

/** Limits an entry's source, before it is parsed. */
export function checkBody(body: string): Status {
  if (body.length > MAX_PROJECT_ENTRY_BYTES) return { failure: "entry too long" };
  return count(body, "$") > MAX_PROJECT_DOLLARS ? { failure: "entry has too many dollars" } : undefined;
}

/**
 * Limits an entry's expanded text, before it is inserted. Micro's highlighter takes time in proportion to a line's
 * length times its punctuation, which is a minute for 64 KiB of brackets. Text that the user selected raises the limit.
 */
export function checkLines(text: string, selectedBytes: number): Status {
  const longest = MAX_PROJECT_LINE + 4 * selectedBytes;
  if (text.length <= longest) return undefined;
  const work = allMatches("(?m)^.{500,}", text).reduce(
    (sum, line) => sum + line.length * withoutMatches("[A-Za-z]+", line).length,
    0,
  );
  return work > longest ** 2 ? { failure: "entry has long lines" } : undefined;
}
