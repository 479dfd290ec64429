// The state of a live list, and its lines for a given size. Only the rows in view are read.
import { failed, type Result } from "../result";
import { cutLeft, cutRight, visible, widthOf } from "../text/display";
import { join } from "../text/native";
import { split } from "../text/strings";
import { wholePart } from "../text/utf8";
import { messageOf } from "../wording";
import { matchedPoints } from "./match";
import type { Search } from "./narrowing";
import { nameSearch, type NameSearch } from "./rank";
import { layOut, markSelected, rowOf, spaces, type Row, type Shown, type Span } from "./row";
import { firstHit, lineStart, textSearch } from "./text-search";

/** @noSelf */
export interface Items {
  prompt: string;
  labels: string[];
  /** What to say if there is none. */
  whenEmpty: string;
  read: (index: number) => Result<Shown>;
  /** A faster way to the text alone. */
  readText?: (index: number) => string;
}

export interface Finder {
  items: Items;
  query: string;
  matches: number[];
  /** Positions in `matches`. */
  selected: number;
  top: number;
  byName: NameSearch;
  byText: Search;
  /** The rows that have been read, as they are without a query. */
  rows: LuaMap<number, Row>;
}

function textOf(items: Items, index: number): string {
  const shown = items.read(index);
  return failed(shown) ? "" : shown.text;
}

/** What a query that starts with `/` looks for. */
function textQuery({ query }: Finder): string | undefined {
  return query.startsWith("/") ? query.slice(1) : undefined;
}

export function setQuery(finder: Finder, query: string): void {
  finder.query = query;
  const text = textQuery(finder);
  finder.matches = text === undefined ? finder.byName.search(query) : finder.byText(text);
  finder.selected = 0;
  finder.top = 0;
}

export function newFinder(items: Items, query: string, favouriteFolder: string): Finder {
  const byName = nameSearch(items.labels, favouriteFolder);
  const byText = textSearch(items.labels.length, items.readText ?? ((index) => textOf(items, index)));
  const finder: Finder = { items, query, matches: [], selected: 0, top: 0, byName, byText, rows: new LuaMap() };
  setQuery(finder, query);
  return finder;
}

export function moveBy(finder: Finder, rows: number): void {
  finder.selected = Math.max(Math.min(finder.selected + rows, finder.matches.length - 1), 0);
}

/** The selected item's index among the labels. */
export function selectedItem({ matches, selected }: Finder): number | undefined {
  return matches[selected];
}

function rowFor(finder: Finder, index: number): Row {
  const { items, query, rows } = finder;
  const label = items.labels[index];
  const text = textQuery(finder) ?? "";
  if (text !== "") {
    const shown = items.read(index);
    return rowOf(label, shown, failed(shown) ? undefined : firstHit(shown.text, text));
  }
  const row = rows.get(index) ?? rowOf(label, items.read(index));
  rows.set(index, row);
  row.nameMatches = query === "" || query === "/" ? undefined : matchedPoints(label, query);
  return row;
}

/** The cursor belongs at the end of the second span. */
function queryLine({ items, query, matches }: Finder, width: number): Span[] {
  const prompt = ` ${items.prompt}> `;
  const counts = `  ${matches.length} of ${items.labels.length} `;
  const room = width - widthOf(prompt) - counts.length;
  const typed = cutLeft(visible(query), Math.max(room, 2));
  return [
    { text: prompt, style: "accent" },
    { text: typed, style: "plain" },
    { text: spaces(room - widthOf(typed)) + counts, style: "faint" },
  ];
}

/** The query line and the rows under it, scrolled so that the selected row shows. */
export function linesOf(finder: Finder, width: number, height: number): Span[][] {
  const { items, matches, selected } = finder;
  const header = queryLine(finder, width);
  if (matches.length === 0) {
    const note = items.labels.length === 0 ? items.whenEmpty : "No match: Backspace widens the search";
    return [header, [{ text: cutRight(` ${note}`, width), style: "plain" }]];
  }
  const room = Math.max(height - 1, 1);
  finder.top = Math.max(Math.min(finder.top, selected, matches.length - room), selected - room + 1, 0);
  const rows = matches.slice(finder.top, finder.top + room).map((index) => rowFor(finder, index));
  const lines = layOut(rows, width);
  markSelected(lines[selected - finder.top]);
  return [header].concat(lines);
}

/** The part of the selected text that fits the preview, from a little above a match if there is one. */
export function previewOf(finder: Finder, width: number, height: number): string {
  const index = selectedItem(finder);
  if (index === undefined) return "";
  const shown = finder.items.read(index);
  if (failed(shown)) return visible(messageOf(shown, ""));
  const hit = firstHit(shown.text, textQuery(finder) ?? "");
  const firstLine = hit === undefined || hit.line < height ? 0 : hit.line - Math.floor(height / 2);
  const rest = shown.text.slice(lineStart(shown.text, firstLine));
  const lines = split(rest.slice(0, lineStart(rest, height)), "\n").slice(0, height);
  const fitted = lines.map((line) => split(wholePart(line, 0, width * 4), "\t").map((part) => visible(part)));
  return join(
    fitted.map((parts) => join(parts, "\t")),
    "\n",
  );
}
