// Micro splits a command line as a shell does. These functions read and write names in that form.
import { join, replaceAll, seek } from "./text/native";

/** What has been typed of a name so far. */
export interface Typed {
  name: string;
  /** The quote that is still open, if any. */
  quote?: string;
  /** What is needed to close it: nothing if Micro has put its twin after the cursor. */
  closing: string;
  /** Whether the line ends between words. */
  betweenWords: boolean;
}

/** Reads the arguments of a command line up to the cursor. Undefined in the middle of an escape. */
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

/** Whether a name, or several with a NUL around each, can be typed as it is. */
function isPlain(text: string): boolean {
  const edge = string.char(0);
  const padded = edge + text + edge;
  if (seek(text, "'\"\\\t\n", 0) < text.length) return false;
  return !padded.includes("  ") && !padded.includes(`${edge} `) && !padded.includes(` ${edge}`);
}

/** A name as it is typed after a command. */
export function quoted(name: string): string {
  return isPlain(name) ? name : `"${escapeDoubleQuoted(name)}"`;
}

/** What to append to the line so that its arguments give `name`, which starts with what is typed. */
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
