// The text of the list and its preview at a given size. Only the rows in view are read.
import { failed, type Result } from "../result";
import { withSyllables } from "../text/compose";
import { cutLeft, cutRight, visible, widthOf } from "../text/display";
import { join } from "../text/native";
import { lineStart, split } from "../text/strings";
import { sliceAtCharacters } from "../text/utf8";
import { causeOf, messageOf } from "../wording";
import { isFinal, showsAll, textQuery, type Finder } from "./finder";
import { firstHit } from "./hit";
import { searchedText, type Preview, type Shown } from "./items";
import { matchesAtWordStarts, matchesInName, parseQuery } from "./match";
import { layOut, markSelected, rowOf, spaces, WIDTH_FOR_COUNTS, type Row, type StyledText } from "./row";
import { selectedItem, selectedPosition } from "./selection";

function rowFor(finder: Finder, index: number, shown: Result<Shown>): Row {
  const name = withSyllables(finder.names[index]);
  const text = textQuery(finder);
  const row = rowOf(name, shown, failed(shown) ? undefined : firstHit(searchedText(shown), text ?? ""));
  if (text !== undefined || showsAll(finder)) return row;
  const query = parseQuery(finder.query);
  const { prefix, isNear, isOwn } = finder.proximities[index];
  row.nameMatches = matchesInName(query, name, prefix);
  if (!isNear || failed(shown)) return row;
  row.previewMatches = matchesAtWordStarts(query, row.preview);
  // An own snippet that matches only further down shows that line.
  const showsMatch = row.nameMatches.includes(true) || row.previewMatches.includes(true);
  if (isOwn === true && !showsMatch) return rowOf(name, shown, firstHit(searchedText(shown), query.phrase));
  return row;
}

/** A row that was in view at the last drawing is not read again, and is matched again only if the query has changed. */
function rowsAt(finder: Finder, indices: number[]): Row[] {
  const { query, inView } = finder;
  finder.inView = indices.map((index) => {
    const known = inView.find((other) => other.index === index);
    if (known?.query === query) return known;
    const shown = known?.shown ?? finder.items.read(index);
    return { index, query, shown, row: rowFor(finder, index, shown) };
  });
  return finder.inView.map(({ row }) => row);
}

/** The prompt, the query and the counts. An ellipsis after the counts shows that work is going on. */
function queryLine(finder: Finder, width: number): StyledText[] {
  const { items, query, matches, names } = finder;
  const prompt = ` ${items.prompt}> `;
  const counts = `  ${matches.length} of ${names.length}${isFinal(finder) ? " " : "…"}`;
  const room = width - widthOf(prompt) - widthOf(counts);
  const typed = cutLeft(visible(query), Math.max(room, 2));
  return [
    { text: prompt, style: "accent" },
    { text: typed, style: "plain" },
    { text: spaces(room - widthOf(typed)) + counts, style: "faint" },
  ];
}

function whyNoRow(finder: Finder): string[] {
  if (finder.problem !== undefined) return [causeOf(finder.problem)];
  if (!isFinal(finder)) return ["Searching…"];
  if (finder.names.length === 0) return finder.items.whenEmpty;
  return [
    textQuery(finder) === undefined ? "No match: /text searches inside" : "No match: Backspace widens the search",
  ];
}

/** The query line and the rows under it, scrolled so that the selected row shows. */
export function linesOf(finder: Finder, width: number, height: number): StyledText[][] {
  const { matches } = finder;
  const selected = selectedPosition(finder);
  const header = [queryLine(finder, width)];
  if (matches.length === 0) {
    return header.concat(
      whyNoRow(finder).map((note) => [{ text: cutRight(` ${visible(note)}`, width), style: "plain" }]),
    );
  }
  const room = Math.max(height - 1, 1);
  finder.top = Math.max(Math.min(finder.top, selected, matches.length - room), selected - room + 1, 0);
  const rows = rowsAt(finder, matches.slice(finder.top, finder.top + room));
  const lines = layOut(rows, width);
  markSelected(lines[selected - finder.top]);
  return header.concat(lines);
}

/**
 * The preview's title. If the rows are too narrow for their line counts and sizes, it has those of the selected row.
 */
export function titleLine(finder: Finder, name: string, width: number): string {
  const row = finder.inView.find(({ index }) => index === selectedItem(finder))?.row;
  const counts = row === undefined || row.isProblem || width >= WIDTH_FOR_COUNTS ? "" : `  ${row.lines}  ${row.size}`;
  return ` ${cutRight(visible(name), Math.max(width - 1 - counts.length, 1))}${counts}`;
}

/**
 * One line of the preview, with control characters other than tabs made visible. A cell never needs over four bytes.
 */
function fitted(line: string, width: number): string {
  const parts = split(sliceAtCharacters(line, 0, width * 4), "\t").map((part) => visible(part));
  return join(parts, "\t");
}

/** The part of the selected row's text that fits the preview. It scrolls down to a text search's match. */
export function previewOf(finder: Finder, width: number, height: number): Preview {
  const index = selectedItem(finder);
  const shown = index === undefined ? { text: "" } : finder.items.read(index);
  if (failed(shown)) return { text: visible(messageOf(shown, "")), underlined: [] };
  const { text, underlined } = shown.preview?.() ?? { text: shown.text, underlined: [] };
  const hit = firstHit(text, textQuery(finder) ?? "");
  const top = hit === undefined || hit.line < height ? 0 : hit.line - Math.floor(height / 2);
  const rest = text.slice(lineStart(text, top));
  const lines = split(rest.slice(0, lineStart(rest, height)), "\n").slice(0, height);
  return {
    text: join(
      lines.map((line) => fitted(line, width)),
      "\n",
    ),
    underlined: underlined
      .filter(({ to }) => to.Y >= top)
      .map(({ from, to }) => ({
        from: from.Y < top ? { X: 0, Y: 0 } : { X: from.X, Y: from.Y - top },
        to: { X: to.X, Y: to.Y - top },
      })),
  };
}
