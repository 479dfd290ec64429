// SnipMate files: `snippet PREFIX description`, and under it the body with one tab before each line.
import type { Result } from "../result";
import { pop } from "../stack";
import { join, seek, spanEnd, trim } from "../text/native";
import { isBlank, split } from "../text/strings";
import type { Reading } from "./entry";
import { convertBody } from "./snipmate-body";

interface Block {
  lineNumber: number;
  /** A line that is not indented, and those under it that are indented or empty. */
  head: string;
  lines: string[];
}

function blocksOf(text: string, pause: () => void): Block[] {
  const blocks: Block[] = [{ lineNumber: 1, head: "#", lines: [] }];
  split(text, "\n").forEach((line, index) => {
    const first = string.sub(line, 1, 1);
    if (first === "" || first === "\t" || first === " ") blocks[blocks.length - 1].lines.push(line);
    else blocks.push({ lineNumber: index + 1, head: line, lines: [] });
    pause();
  });
  return blocks;
}

function firstWord(text: string): { word: string; rest: string } {
  const end = seek(text, " \t", 0);
  return { word: text.slice(0, end), rest: trim(text.slice(end)) };
}

function isSnippet({ head }: Block): boolean {
  return ["snippet", "snippet!", "snippet!!"].includes(firstWord(head).word);
}

function isSpaced(line: string): boolean {
  return line.startsWith(" ") && !isBlank(line);
}

/** How many spaces stand for a tab, where an editor has expanded them: the least that a body's line has. */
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

/** Without the quotes, and the option letters after them, that some files have from UltiSnips. */
function descriptionOf(text: string): string {
  return (text.startsWith('"') && text.length < 1000 ? string.match(text, '^"(.*)" *%a*$')[0] : undefined) ?? text;
}

function whyIgnored({ head, lines }: Block): string | undefined {
  const { word, rest } = firstWord(head);
  if (word === "extends") return `extends ${rest} is not followed: import those files too`;
  if (!head.startsWith("#") && word !== "version" && word !== "priority") return "a line that starts no snippet";
  return lines.some((line) => !isBlank(line)) ? "the indented lines below belong to no snippet" : undefined;
}

export function readSnipMate(text: string, pause: () => void): Result<Reading> {
  const blocks = blocksOf(text, pause);
  const ultiSnips = blocks.find(({ head }) => head.startsWith("endsnippet"));
  if (ultiSnips !== undefined)
    return {
      failure: "syntax",
      line: ultiSnips.lineNumber,
      column: 1,
      detail: "endsnippet is UltiSnips, which is not read",
    };
  const tabWidth = tabWidthOf(blocks.filter((block) => isSnippet(block)));
  const { entries, skipped }: Reading = { entries: [], skipped: [] };
  for (const block of blocks) {
    pause();
    const place = `:${block.lineNumber}:1`;
    const body = isSnippet(block) ? bodyOf(block, tabWidth) : undefined;
    if (body === undefined) {
      const reason = isSnippet(block)
        ? "some lines start with a tab and some with spaces: use tabs"
        : whyIgnored(block);
      if (reason !== undefined) skipped.push({ place, reason });
      continue;
    }
    const { word, rest } = firstWord(firstWord(block.head).rest);
    const description = descriptionOf(rest);
    entries.push({
      place,
      title: description,
      prefixes: word === "" ? [] : [word],
      description,
      body: convertBody(body),
    });
  }
  return { entries, skipped };
}
