// Collects a template's text, indented for its place in the buffer, and knows the position that it has reached.
import { MAX_BYTES } from "../../limits";
import { count, join, lastIndexOf, replaceAll, spanEnd } from "../../text/native";
import { endOf, type Position } from "../../text/position";
import { indentationOf } from "../../text/strings";

export interface Indentation {
  /** What the cursor's line starts with. */
  line: string;
  /** What a leading tab becomes. */
  unit: string;
  /** If the line is indented with tabs: how many of the template's own leading spaces become one. */
  tabSize?: number;
  /** Whether other text than indentation comes before the template on its first line. */
  isMidLine?: boolean;
}

export interface Output {
  indentation: Indentation;
  parts: string[];
  size: number;
  maxBytes: number;
  /** As if the text started at the buffer's start. */
  position: Position;
  /** Whether the line holds only tabs so far. */
  isLeading: boolean;
  /** The indentation that the template has given this line, and whether more may follow. */
  shift: string;
  isShifting: boolean;
  /** Whether the line is still empty, and gets its indentation only if something follows. */
  owesIndentation: boolean;
}

/** Stands for a level of indentation for a moment, since no snippet holds one. */
const NUL = string.char(0);

export function newOutput(indentation: Indentation, maxBytes: number): Output {
  const isShifting = indentation.isMidLine !== true;
  const position = { X: 0, Y: 0 };
  return {
    indentation,
    parts: [],
    size: 0,
    maxBytes,
    position,
    isLeading: true,
    shift: "",
    isShifting,
    owesIndentation: false,
  };
}

/** Once the limit is passed, only the size counts. */
function emit(output: Output, text: string): void {
  output.size += text.length;
  if (output.size > output.maxBytes) return;
  output.parts.push(text);
  output.position = endOf(output.position, text);
}

/** The position at which the next text would start. The line counts as not empty, so it gets its indentation. */
export function nextPosition(output: Output): Position {
  if (output.owesIndentation) emit(output, output.indentation.line);
  output.owesIndentation = false;
  return { ...output.position };
}

function writeWithinLine(output: Output, text: string): void {
  if (text === "" || output.size > output.maxBytes) return;
  nextPosition(output);
  const tabs = output.isLeading ? spanEnd(text, "\t", 0) : 0;
  const shown = output.indentation.unit.repeat(tabs) + text.slice(tabs);
  emit(output, shown);
  // The length keeps a line of very many blank pieces from being copied over and over.
  if (output.isShifting && output.shift.length < 1000) {
    const blanks = indentationOf(shown);
    output.shift += blanks;
    output.isShifting = blanks === shown;
  }
  output.isLeading &&= tabs === text.length;
}

/** Replaces each `unit` in the runs that follow a NUL by a NUL. Long runs go first, so that few passes are needed. */
function markRuns(text: string, unit: string): string {
  let marked = text;
  for (let run = 4096; run >= 1; run = Math.floor(run / 2)) {
    const units = NUL + unit.repeat(run);
    while (marked.includes(units)) marked = replaceAll(marked, units, NUL.repeat(run + 1));
  }
  return marked;
}

/** Writes whole lines, each after its line break, and a last break. Go does all at once, as there can be millions. */
function writeLines(output: Output, lines: string): void {
  const { line, unit } = output.indentation;
  let text = lines;
  if (unit !== "\t") text = markRuns(replaceAll(text, "\n\t", `\n${NUL}`), "\t");
  const atMost = text.length + count(text, NUL) * (unit.length - 1) + count(text, "\n") * line.length;
  if (atMost > 2 * output.maxBytes) {
    output.size = atMost;
    return;
  }
  const emptyLine = `\n${line}\n`;
  text = replaceAll(`${text}\n`, "\n", `\n${line}`);
  text = replaceAll(replaceAll(text, emptyLine, "\n\n"), emptyLine, "\n\n");
  text = text.slice(0, text.length - line.length);
  emit(output, unit === "\t" ? text : replaceAll(text, NUL, unit));
}

function withTabs({ indentation: { tabSize }, isLeading }: Output, text: string): string {
  if (tabSize === undefined || !text.includes(" ")) return text;
  const spaces = " ".repeat(tabSize);
  const lines = isLeading ? `\n${text}` : text;
  const marked = replaceAll(replaceAll(lines, "\n\t", `\n${NUL}`), `\n${spaces}`, `\n${NUL}`);
  return replaceAll(markRuns(markRuns(marked, "\t"), spaces), NUL, "\t").slice(isLeading ? 1 : 0);
}

export function write(output: Output, written: string): void {
  const text = withTabs(output, written);
  const first = text.indexOf("\n");
  writeWithinLine(output, first < 0 ? text : text.slice(0, first));
  if (first < 0) return;
  const last = lastIndexOf(text, "\n");
  writeLines(output, text.slice(first, last));
  output.isLeading = true;
  output.shift = "";
  output.isShifting = true;
  output.owesIndentation = true;
  writeWithinLine(output, text.slice(last + 1));
}

/** A variable's text keeps its tabs. A selection has its indentation already, and only shifts as its first line does. */
export function writeValue(output: Output, text: string, isSelection: boolean): void {
  const { indentation, shift } = output;
  if (!text.startsWith("\n")) nextPosition(output);
  output.indentation = { line: isSelection ? shift : indentation.line, unit: "\t" };
  write(output, text);
  output.indentation = indentation;
}

/** A choice's option or a transform's result, as it is written into a stop or a mirror later on. */
export function indented(text: string, indentation: Indentation): string {
  if (!text.includes("\n")) return text;
  const output = newOutput(indentation, MAX_BYTES);
  output.isLeading = false;
  write(output, text);
  nextPosition(output);
  return textOfOutput(output);
}

/** A stop's text without the indentation that `indented` adds. */
export function unindented(text: string, { line }: Indentation): string {
  return replaceAll(text, `\n${line}`, "\n");
}

export function textOfOutput({ parts }: Output): string {
  return join(parts, "");
}
