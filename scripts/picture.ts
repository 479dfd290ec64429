// Draws the README's pictures from the screen of a real Micro.
import { writeFileSync } from "node:fs";
import type { IBufferCell } from "@xterm/headless";
import { Editor, KEY } from "../test/support/editor";
import { Home } from "../test/support/home";
import { BINDINGS, SNIPPETS } from "./demo-content";
import { oneMicro } from "./get-micro";
import { inProject } from "./project";

const COLUMNS = 80;
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [9, 19, 10];
const [INK, PAPER] = ["#f8f8f2", "#282828"];

interface Run {
  x: number;
  text: string;
  ink: string;
  paper: string;
  isUnderlined: boolean;
}

function styleOf(cell: IBufferCell): Omit<Run, "x" | "text"> {
  const hex = (colour: number) => `#${colour.toString(16).padStart(6, "0")}`;
  const colours = [cell.isFgRGB() ? hex(cell.getFgColor()) : INK, cell.isBgRGB() ? hex(cell.getBgColor()) : PAPER];
  const [ink, paper] = cell.isInverse() ? colours.toReversed() : colours;
  return { ink, paper, isUnderlined: cell.isUnderline() !== 0 };
}

function runsOf(cells: IBufferCell[]): Run[] {
  const runs: Run[] = [];
  cells.forEach((cell, x) => {
    const { ink, paper, isUnderlined } = styleOf(cell);
    const last = runs.at(-1);
    const text = cell.getChars() || " ";
    if (last?.ink === ink && last.paper === paper && last.isUnderlined === isUnderlined) last.text += text;
    else runs.push({ x, text, ink, paper, isUnderlined });
  });
  return runs;
}

/** Each word is stretched to the width of its cells, so that columns line up in any font. */
function draw({ x, text, ink, paper, isUnderlined }: Run, y: number): string {
  const top = y * CELL_HEIGHT;
  const size = `width="${text.length * CELL_WIDTH}" height="${CELL_HEIGHT}"`;
  const box = paper === PAPER ? "" : `<rect x="${x * CELL_WIDTH}" y="${top}" ${size} fill="${paper}"/>`;
  const style = `fill="${ink}"${isUnderlined ? ' text-decoration="underline"' : ""}`;
  const words = Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => {
    const place = `x="${(x + index) * CELL_WIDTH}" y="${top + 14}" textLength="${word.length * CELL_WIDTH}"`;
    return `<text ${place} ${style}>${word.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;
  });
  return box + words.join("");
}

/** Writes the first rows of the screen to a file. */
async function save({ terminal }: Editor, rowCount: number, file: string): Promise<void> {
  const active = await terminal.until(() => terminal.cells());
  const rows = Array.from({ length: rowCount }, (_, y) => {
    const cells = Array.from({ length: COLUMNS }, (_, x) => active.getLine(y)?.getCell(x) ?? active.getNullCell());
    return runsOf(cells).reduce((svg, run) => svg + draw(run, y), "");
  });
  const [width, height] = [COLUMNS * CELL_WIDTH + 2 * MARGIN, rows.length * CELL_HEIGHT + 2 * MARGIN];
  writeFileSync(
    inProject(file),
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="monospace" font-size="15">
<rect width="100%" height="100%" rx="6" fill="${PAPER}"/>
<g transform="translate(${MARGIN} ${MARGIN})">\n${rows.join("\n")}\n</g>\n</svg>\n`,
  );
}

const micro = new Editor(oneMicro().path, new Home());
try {
  const settings = { colorscheme: "monokai", truecolor: "on" };
  const setup = { file: "server.go", snippets: SNIPPETS, settings, columns: COLUMNS };
  await micro.open({ ...setup, text: 'package main\n\nimport "net/http"\n‸', rows: 20 });
  await micro.run("l> json");
  micro.type(KEY.down);
  await micro.expectScreen(/\d of \d+$[^]*Encode\(items\)/m);
  await save(micro, 19, "docs/list.svg");

  await micro.open({ ...setup, text: "func draw(rows int) {\n\t‸\n}", rows: 8 });
  await micro.run("p> loop");
  micro.type("row", KEY.tab, "rows", KEY.tab);
  await micro.expectScreen("Stop 3 of 3");
  await save(micro, 8, "docs/template.svg");

  await micro.open({ ...setup, bindings: BINDINGS, text: "func draw(rows int) {\n\t‸\n}", rows: 8 });
  micro.type("loop");
  await micro.expectScreen(/Tab: for.*}/);
  await save(micro, 3, "docs/suggestion.svg");
} finally {
  await micro.stop();
  micro.home.remove();
}
