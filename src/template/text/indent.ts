// Builds a template's text, indented for its place in the buffer, and tracks the position at its end.
import { MAX_BYTES } from "../../limits";
import { count, join, lastIndexOf, replaceAll, spanEnd } from "../../text/native";
import { endOf, type Position } from "../../text/position";
import { indentationOf } from "../../text/strings";

export interface Indentation {
  /** The indentation of the cursor's line, which each later line gets. */
  line: string;
  /** What a leading tab of the template becomes: a tab, or spaces. */
  unit: string;
  /** Set if the line is indented with tabs: this many leading spaces in the template become a tab. */
  tabSize?: number;
  /** Whether other text than indentation comes before the template on its first line. */
  isMidLine?: boolean;
}

export interface Output {
  indentation: Indentation;
  parts: string[];
  size: number;
  maxBytes: number;
  /** The end of the text so far, as if the text were at the start of the buffer. */
  position: Position;
  /** Whether the line holds only tabs so far. */
  isLeading: boolean;
  /** The indentation that the template itself has given this line. `isShifting` is true while more of it may follow. */
  shift: string;
  isShifting: boolean;
  /** True while the line is empty. It is indented only once text or a stop follows, so that blank lines stay blank. */
  owesIndentation: boolean;
}

/** A temporary marker for one level of indentation. No snippet can hold a NUL. */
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

/** Appends text. Past the size limit, it only counts the bytes. */
function emit(output: Output, text: string): void {
  output.size += text.length;
  if (output.size > output.maxBytes) return;
  output.parts.push(text);
  output.position = endOf(output.position, text);
}

/** The position at which the next text would start. This indents a line that was still empty. */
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
  // The limit keeps a line with very many blank parts from taking quadratic time.
  if (output.isShifting && output.shift.length < 1000) {
    const blanks = indentationOf(shown);
    output.shift += blanks;
    output.isShifting = blanks === shown;
  }
  output.isLeading &&= tabs === text.length;
}

/**
 * Replaces with a NUL each `unit` in a run that follows a NUL. Long runs are replaced first, so that few passes are
 * needed.
 */
function markRuns(text: string, unit: string): string {
  let marked = text;
  for (let run = 4096; run >= 1; run = Math.floor(run / 2)) {
    const units = NUL + unit.repeat(run);
    while (marked.includes(units)) marked = replaceAll(marked, units, NUL.repeat(run + 1));
  }
  return marked;
}

/**
 * Writes `⏎a⏎b` as two indented lines and a final line break. There can be millions of lines, so Go replaces all at
 * once.
 */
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

/**
 * Writes a variable's text, whose tabs stay tabs. A selection is already indented for the buffer, so its later lines
 * get only what the template added to its first.
 */
export function writeValue(output: Output, text: string, isSelection: boolean): void {
  const { indentation, shift } = output;
  if (!text.startsWith("\n")) nextPosition(output);
  output.indentation = { line: isSelection ? shift : indentation.line, unit: "\t" };
  write(output, text);
  output.indentation = indentation;
}

/** Indents text that goes into a stop or mirror after the paste: a choice's option, or a transform's result. */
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
