// Measures the plugin inside each Micro, and prints the table of docs/performance.md.
//   npm run bench -- [--small] [stash] [start] [typing] [mirrors] [import]
import os from "node:os";
import { allMicros } from "../../scripts/get-micro";
import { Editor } from "../support/editor";
import { Home } from "../support/home";
import { measureMirrors, measureStart, measureTyping } from "./editing";
import type { Figure } from "./harness";
import { measureImport } from "./import";
import { measureStash, prepareStashes } from "./stash";

const PARTS = {
  stash: measureStash,
  start: measureStart,
  typing: measureTyping,
  mirrors: measureMirrors,
  import: measureImport,
};

const named = Object.entries(PARTS).filter(([name]) => process.argv.includes(name));
const parts = (named.length > 0 ? named : Object.entries(PARTS)).map(([, measure]) => measure);
const micros = allMicros();
const home = new Home();
const columns: Figure[][] = [];
try {
  if (parts.includes(measureStash)) prepareStashes(home);
  for (const { path, version } of micros) {
    console.error(`Measuring in Micro ${version}`);
    const micro = new Editor(path, home);
    const figures: Figure[] = [];
    try {
      for (const measure of parts) figures.push(...(await measure(micro)));
    } finally {
      await micro.stop();
    }
    columns.push(figures);
  }
} finally {
  home.remove();
}

function cell({ value, unit, target }: Figure): string {
  const text = `${value.toFixed(value < 0.2 ? 3 : value < 10 ? 2 : value < 100 ? 1 : 0)} ${unit}`;
  // A ratio that is not above 0 is a failed measurement.
  const isMet = value <= (target ?? Infinity) && (value > 0 || unit === "MiB");
  return !isMet ? `**${text}**` : text;
}

const rows = columns[0].map(({ label, target, unit }, row) => [
  label,
  target === undefined ? "" : `${target} ${unit}`,
  ...columns.map((figures) => cell(figures[row])),
]);
const header = ["", "At most", ...micros.map(({ version }) => version)];
for (const cells of [header, header.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
console.log(`\nBold misses its target. ${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}.`);
