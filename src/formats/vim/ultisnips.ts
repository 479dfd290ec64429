// UltiSnips files: `snippet PREFIX "description" options`, the body as it is, and `endsnippet`.
import type { Pause } from "../../pause";
import type { Result } from "../../result";
import { join, lastIndexOf, trim } from "../../text/native";
import { isBlank, split } from "../../text/strings";
import { isOverfull, newReading, TOO_MANY_ENTRIES, type Reading } from "../entry";
import { addEntry, firstWord, locationOf, readOtherLine } from "./lines";

/** Lines that attach code to the next snippet. */
const HOOKS = ["pre_expand", "post_expand", "post_jump", "post_finish"];

export function isUltiSnips(text: string): boolean {
  return text.includes("\nendsnippet");
}

/** What the lines before a snippet say about it. A priority holds until the next. */
interface Preamble {
  priority: number;
  hasHook?: true;
  hasContext?: true;
}

/** Splits off a final part in double quotes: `for "a loop"` gives `for` and `a loop`. */
function lastQuoted(text: string): { rest: string; quoted?: string } {
  const opening = text.endsWith('"') ? lastIndexOf(text.slice(0, -1), '"') : -1;
  return opening > 0 ? { rest: trim(text.slice(0, opening)), quoted: text.slice(opening + 1, -1) } : { rest: text };
}

/** `PREFIX "description" options`. It is read from the right, since the prefix may hold spaces and quotes. */
function readHeading(text: string, hasContext: boolean): { prefix: string; description: string; options: string } {
  let rest = text;
  let options = "";
  const quote = lastIndexOf(rest, '"');
  const tail = rest.slice(quote + 1);
  if (quote > 0 && trim(tail) !== tail && firstWord(trim(tail)).rest === "") {
    options = trim(tail);
    rest = rest.slice(0, quote + 1);
  }
  // With the option `e`, a context follows the description.
  if (options.includes("e") && !hasContext) rest = lastQuoted(rest).rest;
  const { rest: prefix, quoted: description = "" } = lastQuoted(rest);
  // A prefix with spaces is enclosed in any one character, as in `!a b!`.
  const isQuoted = prefix.includes(" ") && prefix.endsWith(prefix.charAt(0));
  return { prefix: isQuoted ? trim(prefix.slice(1, -1)) : prefix, description, options };
}

/** The options that Stash does not follow, if they matter for this body. */
function lostOptions(options: string, body: string): string[] {
  const effects: [string, boolean, string][] = [
    ["t", `\n${body}`.includes("\n\t"), "its leading tabs become the buffer's indentation"],
    ["m", `${body}\n`.includes(" \n") || `${body}\n`.includes("\t\n"), "white space stays at the ends of its lines"],
    ["s", true, "white space stays before a stop that is left empty"],
    ["A", true, "it expands only by a key"],
    ["p", true, "it expands only from its whole name"],
  ];
  return effects
    .filter(([option, matters]) => matters && options.includes(option))
    .map(([option, , effect]) => `option ${option} is left out: ${effect}`);
}

function addSnippet(reading: Reading, line: number, heading: string, body: string, preamble: Preamble): void {
  const { priority, hasHook = false, hasContext = false } = preamble;
  const { prefix, description, options } = readHeading(heading, hasContext);
  const location = locationOf(line);
  if (hasHook) {
    reading.skipped.push({ location, reason: `"${prefix}" has a hook that runs Python`, names: [prefix] });
  } else if (options.includes("r")) {
    reading.skipped.push({
      location,
      reason: `its prefix is a regex: ${prefix}`,
      names: [prefix, prefix.slice(1, -1)],
    });
  } else {
    const isInWords = options.includes("i") && !options.includes("w");
    const where = options.includes("b") ? "at line start" : isInWords ? "inside words too" : undefined;
    const expands = hasContext || options.includes("e") ? "never" : where;
    addEntry(
      reading,
      { line, prefix, description, priority, expands, lostOptions: lostOptions(options, body) },
      body,
      "UltiSnips",
    );
  }
}

export function readUltiSnips(text: string, pause: Pause): Result<Reading> {
  const reading = newReading();
  const lines = split(text, "\n");
  let preamble: Preamble = { priority: 0 };
  for (let index = 0; index < lines.length; index++) {
    pause();
    const { word, rest } = firstWord(trim(lines[index]));
    if (word === "snippet" || word === "global") {
      const start = index + 1;
      do index++;
      while (index < lines.length && !(lines[index].startsWith("end") && trim(lines[index]) === `end${word}`));
      if (index === lines.length) reading.skipped.push({ location: locationOf(start), reason: `it has no end${word}` });
      else if (word === "snippet") addSnippet(reading, start, rest, join(lines.slice(start, index), "\n"), preamble);
      preamble = { priority: preamble.priority };
    } else if (word === "priority") {
      preamble.priority = tonumber(string.match(rest.slice(0, 10), "^%-?%d+")[0] ?? "") ?? preamble.priority;
    } else if (word === "context") {
      preamble.hasContext = true;
    } else if (HOOKS.includes(word)) {
      preamble.hasHook = true;
    } else if (!isBlank(word)) {
      readOtherLine(reading, index + 1, trim(lines[index]));
    }
    if (isOverfull(reading)) return TOO_MANY_ENTRIES;
  }
  return reading;
}
