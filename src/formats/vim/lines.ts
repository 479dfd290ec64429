// What the files of SnipMate and UltiSnips have in common.
import { replaceAll, seek, trim } from "../../text/native";
import { isBlank, split } from "../../text/strings";
import { admit, type Entry, type Reading } from "../entry";
import { convertBody } from "./body";
import type { Dialect } from "./converter";

/** How many languages one `extends` line may name. */
const MAX_EXTENDED = 100;

export function firstWord(text: string): { word: string; rest: string } {
  const end = seek(text, " \t", 0);
  return { word: text.slice(0, end), rest: trim(text.slice(end)) };
}

export function locationOf(line: number): string {
  return `:${line}:1`;
}

/** Reads a line between snippets: a comment, a directive such as `extends`, or a mistake. */
export function readOtherLine(reading: Reading, line: number, text: string): void {
  const { word, rest } = firstWord(text);
  const location = locationOf(line);
  if (word === "extends") {
    // SnipMate needs no commas between them.
    for (const language of split(replaceAll(rest, ",", " "), " ", 2 * MAX_EXTENDED))
      if (!isBlank(language)) reading.extended.push({ location, language: trim(language) });
  } else if (word === "clearsnippets") {
    reading.notes.push({ location, reason: "clearsnippets is not followed" });
  } else if (!word.startsWith("#") && word !== "version" && word !== "priority") {
    reading.skipped.push({ location, reason: "a line that starts no snippet" });
  }
}

export interface Heading extends Pick<Entry, "priority" | "expands"> {
  line: number;
  prefix: string;
  description: string;
  /** What the heading's options would have done, in words for the user. */
  lostOptions?: string[];
}

export function addEntry(
  reading: Reading,
  { line, prefix, description, priority, expands, lostOptions = [] }: Heading,
  text: string,
  dialect: Dialect = "SnipMate",
): void {
  const location = locationOf(line);
  const { body, earlierBody, losses: lostInBody, hasPython } = convertBody(text, dialect);
  const losses = lostInBody.concat(lostOptions);
  if (hasPython) {
    reading.skipped.push({ location, reason: `"${prefix}" runs Python`, names: [prefix] });
    return;
  }
  for (const loss of losses) reading.notes.push({ location, reason: `"${prefix}": ${loss}` });
  const prefixes = prefix === "" ? [] : [prefix];
  admit(reading, {
    location,
    line,
    title: description,
    prefixes,
    description,
    body,
    earlierBody,
    priority,
    expands,
    losses,
  });
}
