// Lays out the rows of the list: `alpha  3 lines  18 B  edited  first line…`.
import { failed, type Result } from "../result";
import { cutLeft, cutRight, visible, widthOf } from "../text/display";
import { join, lastIndexOf, trim } from "../text/native";
import { lineCount, plural, skip } from "../text/strings";
import { codePoints, sliceAtCharacters } from "../text/utf8";
import { causeOf, lineAndColumnOf } from "../wording";
import type { Hit } from "./hit";
import { lineFrom, PREVIEW_BYTES, searchedText, type Shown } from "./items";

export type Style = "plain" | "faint" | "accent" | "match" | "problem" | "selected" | "selected match";

export interface StyledText {
  text: string;
  style: Style;
}

export interface Row {
  name: string;
  lines: string;
  size: string;
  mark: string;
  preview: string;
  isProblem: boolean;
  /** For each code point, whether the query matched it. */
  nameMatches?: boolean[];
  previewMatches?: boolean[];
  /**
   * Set in a text search. `preview` then starts at the match, `lead` is the text before it, and `points` is its length.
   */
  hit?: { lead: string; points: number };
}

/** How much of a line shows before a match, where there is room. */
const LEAD_WIDTH = 13;
const GAP = "  ";
export const WIDTH_FOR_COUNTS = 70;
/** If names and previews do not both fit, the names get this share of the width that remains beside the counts. */
const NAME_SHARE = 0.6;

/** A template's description, or else the first line with text, and an ellipsis if more follow. */
function previewOf({ text, description = "" }: Shown): string {
  const shown = trim(description === "" ? text : description);
  const line = lineFrom(shown, 0);
  return trim(line) + (line.length < shown.length ? "…" : "");
}

function showHit(row: Row, text: string, { index, points }: Hit): void {
  const start = Math.max(lastIndexOf(text.slice(0, index), "\n") + 1, index - PREVIEW_BYTES);
  const lead = skip(sliceAtCharacters(text, start, index), " \t");
  // A cell never needs more than four bytes.
  row.hit = { lead: visible(sliceAtCharacters(lead, Math.max(lead.length - 4 * LEAD_WIDTH, 0), lead.length)), points };
  row.preview = visible(lineFrom(text, index));
}

export function rowOf(name: string, shown: Result<Shown>, hit?: Hit): Row {
  const row = { name: visible(name), lines: "", size: "", mark: "", preview: "", isProblem: failed(shown) };
  if (failed(shown)) {
    // A broken file's row is `file:line:column  cause`.
    return { ...row, name: row.name + lineAndColumnOf(shown), preview: visible(causeOf(shown)) };
  }
  const { text, mark = "" } = shown;
  row.lines = plural(lineCount(text), "line");
  row.size = `${text.length} B`;
  row.mark = mark;
  if (hit === undefined) row.preview = visible(previewOf(shown));
  else showHit(row, searchedText(shown), hit);
  return row;
}

export function spaces(width: number): string {
  return " ".repeat(Math.max(width, 0));
}

/** A text cut or padded to a width, with its matched code points highlighted. */
function cell(text: string, width: number, style: Style, matches?: boolean[]): StyledText[] {
  const cut = cutRight(text, width);
  const padding = spaces(width - widthOf(cut));
  if (matches === undefined) return [{ text: cut + padding, style }];
  const spans: StyledText[] = [];
  codePoints(cut).forEach((point, index) => {
    const pointStyle = matches[index] ? "match" : style;
    if (spans[spans.length - 1]?.style === pointStyle) spans[spans.length - 1].text += point;
    else spans.push({ text: point, style: pointStyle });
  });
  return spans.concat({ text: padding, style });
}

/** In a narrow column, the text before a match is cut so that the match stays in view. */
function previewCell({ preview, previewMatches, hit }: Row, width: number): StyledText[] {
  if (hit === undefined) return cell(preview, width, "plain", previewMatches);
  const lead = cutLeft(hit.lead, Math.max(Math.min(width - hit.points - 1, LEAD_WIDTH), 1));
  const matches: boolean[] = codePoints(lead).map(() => false);
  for (let point = 0; point < hit.points; point++) matches.push(true);
  return cell(lead + preview, width, "plain", matches);
}

function widest(rows: Row[], text: (row: Row) => string): number {
  return rows.reduce((width, row) => Math.max(width, widthOf(text(row))), 0);
}

/** Lines the rows up in columns, each exactly `width` cells wide. */
export function layOut(rows: Row[], width: number): StyledText[][] {
  // `1 line ` lines up with `12 lines` by its number.
  const padded = (row: Row): string => (row.lines === "1 line" ? "1 line " : row.lines);
  const linesWidth = rows.every((row) => row.lines === "1 line") ? 0 : widest(rows, padded);
  const sizeWidth = widest(rows, (row) => row.size);
  const markWidth = widest(rows, (row) => row.mark);
  const countsOf = (row: Row): string => {
    if (width < WIDTH_FOR_COUNTS) return GAP;
    const lines = linesWidth === 0 ? row.lines : spaces(linesWidth - padded(row).length) + padded(row);
    return join(["", lines, spaces(sizeWidth - row.size.length) + row.size, ""], GAP);
  };
  const room = width - 1 - widest(rows, countsOf) - (markWidth === 0 ? 0 : markWidth + GAP.length);
  const nameLimit = Math.max(
    Math.ceil(room * NAME_SHARE),
    room - widest(rows, (row) => (row.hit?.lead ?? "") + row.preview),
    1,
  );
  const nameWidth = Math.min(
    widest(rows, (row) => row.name),
    nameLimit,
  );

  return rows.map((row): StyledText[] => {
    const name = cell("", 1, "plain").concat(cell(row.name, nameWidth, "plain", row.nameMatches));
    if (row.isProblem) return name.concat(cell(GAP + row.preview, width - 1 - nameWidth, "problem"));
    return name.concat(
      { text: countsOf(row), style: "faint" },
      { text: markWidth === 0 ? "" : row.mark + spaces(markWidth - row.mark.length) + GAP, style: "accent" },
      previewCell(row, room - nameWidth),
    );
  });
}

/** Highlights the selected row. It also gets a pointer, since some colour schemes hardly show the highlight. */
export function markSelected(line: StyledText[]): void {
  for (const span of line) span.style = span.style === "match" ? "selected match" : "selected";
  line[0] = { text: "▌", style: "accent" };
}
