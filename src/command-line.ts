// Micro splits a command line as a shell does. These functions read and write names in that form.
import { join, replaceAll, seek } from "./text/native";

/** What has been typed of a name so far. */
export interface Typed {
  name: string;
  /** The quote that is still open, if any. */
  quote?: string;
  /** What to append to close that quote. It is empty if Micro has already put the closing quote after the cursor. */
  closing: string;
  /** Whether the line ends between words. */
  betweenWords: boolean;
}

/**
 * Reads a command line up to the cursor: `p> "a b` gives the name `a b`, with a quote open. Undefined after a lone
 * backslash.
 */
export function readTyped(line: string, afterCursor: string): Typed | undefined {
  const words = [""];
  let quote: string | undefined;
  let betweenWords = true;
  for (let index = 0; index < line.length; index++) {
    let character = line.charAt(index);
    if (quote === undefined && (character === " " || character === "\t")) {
      if (!betweenWords) words.push("");
      betweenWords = true;
      continue;
    }
    betweenWords = false;
    if (character === quote || (quote === undefined && (character === '"' || character === "'"))) {
      quote = quote === undefined ? character : undefined;
      continue;
    }
    if (character === "\\" && quote !== "'") {
      if (index + 1 === line.length) return undefined;
      if (quote === undefined || '$`"\\'.includes(line.charAt(index + 1))) character = line.charAt(++index);
    }
    words[words.length - 1] += character;
  }
  const closing = quote === undefined || afterCursor.startsWith(quote) ? "" : quote;
  return { name: join(words.slice(1), " "), quote, closing, betweenWords };
}

function escapeDoubleQuoted(text: string): string {
  return replaceAll(replaceAll(text, "\\", "\\\\"), '"', '\\"');
}

/** Whether a name can be typed without quotes. To test many names at once, pass them joined by NUL bytes. */
function isPlain(text: string): boolean {
  const edge = string.char(0);
  const padded = edge + text + edge;
  if (seek(text, "'\"\\\t\n", 0) < text.length) return false;
  return !padded.includes("  ") && !padded.includes(`${edge} `) && !padded.includes(` ${edge}`);
}

/** A name as it must be typed after a command: `it's` becomes `"it's"`. */
export function quoted(name: string): string {
  return isPlain(name) ? name : `"${escapeDoubleQuoted(name)}"`;
}

/** What to append to the command line so that its argument becomes `name`, which starts with what is typed so far. */
function endingOf(name: string, typed: Typed): string {
  const rest = name.slice(typed.name.length);
  if (typed.quote === '"') return escapeDoubleQuoted(rest) + typed.closing;
  if (typed.quote === "'") return replaceAll(rest, "'", "'\\''") + typed.closing;
  if (typed.betweenWords) return rest === "" ? '""' : quoted(rest);
  return isPlain(`x${rest}`) ? rest : `"${escapeDoubleQuoted(rest)}"`;
}

export function endingsOf(names: string[], typed: Typed): string[] {
  const isUntouched = typed.name === "" && typed.betweenWords && isPlain(join(names, string.char(0)));
  return isUntouched ? names : names.map((name) => endingOf(name, typed));
}
