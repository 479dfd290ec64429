// SnipMate files: `snippet PREFIX description`, and under it the body with one tab before each line.
import type { Pause } from "../../pause";
import { failed, type Result } from "../../result";
import { pop } from "../../stack";
import { join, spanEnd } from "../../text/native";
import { isBlank, split } from "../../text/strings";
import { isOverfull, MAX_ENTRIES, newReading, TOO_MANY_ENTRIES, type Reading } from "../entry";
import type { Dialect } from "./converter";
import { addEntry, firstWord, locationOf, readOtherLine } from "./lines";

interface Block {
  lineNumber: number;
  /** A line that is not indented. `lines` are those under it that are indented or empty. */
  head: string;
  lines: string[];
}

function blocksOf(text: string, pause: Pause): Result<Block[]> {
  const blocks: Block[] = [{ lineNumber: 1, head: "#", lines: [] }];
  let lineNumber = 0;
  for (const line of split(text, "\n")) {
    lineNumber++;
    const first = string.sub(line, 1, 1);
    if (first === "" || first === "\t" || first === " ") blocks[blocks.length - 1].lines.push(line);
    else blocks.push({ lineNumber, head: line, lines: [] });
    // Each comment line is a block too, so there can be more blocks than entries.
    if (blocks.length > 3 * MAX_ENTRIES) return TOO_MANY_ENTRIES;
    pause();
  }
  return blocks;
}

function isSnippet({ head }: Block): boolean {
  return ["snippet", "snippet!", "snippet!!"].includes(firstWord(head).word);
}

function isSpaced(line: string): boolean {
  return line.startsWith(" ") && !isBlank(line);
}

/**
 * How many spaces stand for a tab, in a file whose tabs an editor has expanded. That is the smallest indentation of any
 * body.
 */
function tabWidthOf(blocks: Block[]): number {
  let width = Infinity;
  for (const { lines } of blocks) {
    for (const line of lines) if (isSpaced(line)) width = Math.min(width, spanEnd(line, " ", 0));
  }
  return width;
}

function withTabs(line: string, tabWidth: number): string {
  const tabs = Math.floor(spanEnd(line, " ", 0) / tabWidth);
  return tabs === 0 ? line : "\t".repeat(tabs) + line.slice(tabs * tabWidth);
}

/** Undefined if some lines start with a tab and others with spaces. */
function bodyOf({ lines }: Block, tabWidth: number): string | undefined {
  const usesSpaces = lines.some((line) => isSpaced(line));
  if (usesSpaces && lines.some((line) => line.startsWith("\t") && !isBlank(line))) return undefined;
  const indented = usesSpaces ? lines.map((line) => withTabs(line, tabWidth)) : lines;
  while (indented.length > 0 && !indented[indented.length - 1].startsWith("\t")) pop(indented);
  const unindented = indented.map((line) => (line.startsWith("\t") ? line.slice(1) : ""));
  return join(unindented, "\n");
}

/**
 * Strips the quotes, and any option letters after them, from a description that is written as in UltiSnips:
 * `"a loop" b`.
 */
function descriptionOf(text: string): string {
  return (text.startsWith('"') && text.length < 1000 ? string.match(text, '^"(.*)" *%a*$')[0] : undefined) ?? text;
}

/**
 * Drops the entries that a later `snippet!` with the same prefix replaces. `replacing` has each prefix's last such
 * line.
 */
function dropReplaced(reading: Reading, replacing: LuaMap<string, number>): void {
  const noted = new LuaSet<string>();
  reading.entries = reading.entries.filter(({ prefixes: [prefix = ""], line }) => {
    const later = replacing.get(prefix) ?? 0;
    if (later > line && !noted.has(prefix)) {
      noted.add(prefix);
      reading.notes.push({
        location: locationOf(later),
        reason: `"${prefix}" replaces the earlier entry, as snippet! says`,
      });
    }
    return later <= line;
  });
}

interface FileState {
  tabWidth: number;
  replacing: LuaMap<string, number>;
  /** A `version` line sets it for the entries below. */
  dialect: Dialect;
}

const VERSIONS: Record<string, Dialect | undefined> = { "0": "SnipMate 0", "1": "SnipMate 1" };

function addBlock(reading: Reading, block: Block, file: FileState): void {
  const { lineNumber: line, head, lines } = block;
  const location = locationOf(line);
  const keyword = firstWord(head);
  if (!isSnippet(block)) {
    if (keyword.word === "version") file.dialect = VERSIONS[keyword.rest] ?? file.dialect;
    const skipped = reading.skipped.length;
    readOtherLine(reading, line, head);
    if (reading.skipped.length === skipped && lines.some((text) => !isBlank(text))) {
      reading.skipped.push({ location, reason: "the indented lines below belong to no snippet" });
    }
    return;
  }
  const { word: prefix, rest } = firstWord(keyword.rest);
  const body = bodyOf(block, file.tabWidth);
  if (body === undefined) {
    reading.skipped.push({
      location,
      reason: "some lines start with a tab and some with spaces: use tabs",
      names: [prefix],
    });
    return;
  }
  if (keyword.word !== "snippet") file.replacing.set(prefix, line);
  if (keyword.word === "snippet!!")
    reading.skipped.push({ location, reason: `snippet!! removes "${prefix}"`, names: [prefix] });
  else addEntry(reading, { line, prefix, description: descriptionOf(rest) }, body, file.dialect);
}

export function readSnipMate(text: string, pause: Pause): Result<Reading> {
  const blocks = blocksOf(text, pause);
  if (failed(blocks)) return blocks;
  const tabWidth = tabWidthOf(blocks.filter((block) => isSnippet(block)));
  const reading = newReading();
  const file: FileState = { tabWidth, replacing: new LuaMap(), dialect: "SnipMate" };
  for (const block of blocks) {
    pause();
    addBlock(reading, block, file);
    if (isOverfull(reading)) return TOO_MANY_ENTRIES;
  }
  dropReplaced(reading, file.replacing);
  return reading;
}
