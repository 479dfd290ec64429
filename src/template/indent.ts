// Collects a template's text, indented for its place in the buffer, and knows the position that it has reached.
import { MAX_BYTES } from "../text/decode";
import { count, join, lastIndexOf, replaceAll, spanEnd } from "../text/native";
import { endOf, type Position } from "../text/position";

export interface Indentation {
  /** What the cursor's line starts with. */
  line: string;
  /** What a leading tab becomes. */
  unit: string;
}

export interface Output {
  indentation: Indentation;
  parts: string[];
  size: number;
  /** As if the text started at the buffer's start. */
  position: Position;
  /** Whether the line holds only tabs so far. */
  isLeading: boolean;
  /** Whether the line is still empty, and gets its indentation only if something follows. */
  owesIndentation: boolean;
}

export function newOutput(indentation: Indentation): Output {
  return { indentation, parts: [], size: 0, position: { X: 0, Y: 0 }, isLeading: true, owesIndentation: false };
}

/** Once the limit is passed, only the size counts. */
function emit(output: Output, text: string): void {
  output.size += text.length;
  if (output.size > MAX_BYTES) return;
  output.parts.push(text);
  output.position = endOf(output.position, text);
}

/** Marks the line as not empty, as a stop on it does. Gives the position after the indentation. */
export function mark(output: Output): Position {
  if (output.owesIndentation) emit(output, output.indentation.line);
  output.owesIndentation = false;
  return { ...output.position };
}

function writeWithinLine(output: Output, text: string): void {
  if (text === "") return;
  mark(output);
  const tabs = output.isLeading ? spanEnd(text, "\t", 0) : 0;
  emit(output, output.indentation.unit.repeat(tabs) + text.slice(tabs));
  output.isLeading &&= tabs === text.length;
}

/** Whole lines, each after its line break, and then a last break. Go does these at once, since there can be millions. */
function writeLines(output: Output, lines: string): void {
  const { line, unit } = output.indentation;
  let text = lines;
  // Leading tabs first become NULs, which no snippet holds.
  const nul = string.char(0);
  if (unit !== "\t") {
    text = replaceAll(text, "\n\t", `\n${nul}`);
    for (let run = 4096; run >= 1; run = Math.floor(run / 2)) {
      const tabs = nul + "\t".repeat(run);
      while (text.includes(tabs)) text = replaceAll(text, tabs, nul.repeat(run + 1));
    }
  }
  const atMost = text.length + count(text, nul) * (unit.length - 1) + count(text, "\n") * line.length;
  if (atMost > 2 * MAX_BYTES) {
    output.size = atMost;
    return;
  }
  const emptyLine = `\n${line}\n`;
  text = replaceAll(`${text}\n`, "\n", `\n${line}`);
  text = replaceAll(replaceAll(text, emptyLine, "\n\n"), emptyLine, "\n\n");
  emit(output, replaceAll(text.slice(0, text.length - line.length), nul, unit));
}

export function write(output: Output, text: string): void {
  const first = text.indexOf("\n");
  writeWithinLine(output, first < 0 ? text : text.slice(0, first));
  if (first < 0) return;
  const last = lastIndexOf(text, "\n");
  writeLines(output, text.slice(first, last));
  output.isLeading = true;
  output.owesIndentation = true;
  writeWithinLine(output, text.slice(last + 1));
}

export function textOf({ parts }: Output): string {
  return join(parts, "");
}
