// UltiSnips files: `snippet PREFIX "description" options`, the body as it is, and `endsnippet`.
import type { Pause } from "../disk/host";
import { join, lastIndexOf, trim } from "../text/native";
import { isBlank, split } from "../text/strings";
import { newReading, type Reading } from "./entry";
import { addEntry, firstWord, placeOf, readOtherLine } from "./vim-lines";

/** Lines that attach code to the next snippet. */
const HOOKS = ["context", "pre_expand", "post_expand", "post_jump", "post_finish"];

export function isUltiSnips(text: string): boolean {
  return text.includes("\nendsnippet");
}

/** Read from the right, since the prefix may hold spaces and quotes. */
function readHeading(text: string): { prefix: string; description: string; options: string } {
  let rest = text;
  let options = "";
  let description = "";
  const quote = lastIndexOf(rest, '"');
  const tail = rest.slice(quote + 1);
  if (quote > 0 && trim(tail) !== tail && firstWord(trim(tail)).rest === "") {
    options = trim(tail);
    rest = rest.slice(0, quote + 1);
  }
  const opening = rest.endsWith('"') ? lastIndexOf(rest.slice(0, -1), '"') : -1;
  if (opening > 0) {
    description = rest.slice(opening + 1, -1);
    rest = trim(rest.slice(0, opening));
  }
  // A prefix with spaces stands between two of any one sign.
  const isQuoted = rest.includes(" ") && rest.endsWith(rest.charAt(0));
  return { prefix: isQuoted ? trim(rest.slice(1, -1)) : rest, description, options };
}

function addSnippet(reading: Reading, line: number, heading: string, body: string, hasHook: boolean): void {
  const { prefix, description, options } = readHeading(heading);
  const place = placeOf(line);
  if (hasHook || options.includes("e"))
    reading.skipped.push({ place, reason: `"${prefix}" has a hook that runs Python` });
  else if (options.includes("r")) reading.skipped.push({ place, reason: `its prefix is a regex: ${prefix}` });
  else addEntry(reading, { line, prefix, description }, body, true);
}

export function readUltiSnips(text: string, pause: Pause): Reading {
  const reading = newReading();
  const lines = split(text, "\n");
  let hasHook = false;
  for (let index = 0; index < lines.length; index++) {
    pause();
    const { word, rest } = firstWord(trim(lines[index]));
    if (word === "snippet" || word === "global") {
      const start = index + 1;
      do index++;
      while (index < lines.length && !(lines[index].startsWith("end") && trim(lines[index]) === `end${word}`));
      if (index === lines.length) reading.skipped.push({ place: placeOf(start), reason: `it has no end${word}` });
      else if (word === "snippet") addSnippet(reading, start, rest, join(lines.slice(start, index), "\n"), hasHook);
      hasHook = false;
    } else if (HOOKS.includes(word)) {
      hasHook = true;
    } else if (!isBlank(word)) {
      readOtherLine(reading, index + 1, trim(lines[index]));
    }
  }
  return reading;
}
