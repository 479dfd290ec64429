// Measures the plugin inside each Micro, and prints the tables of docs/performance.md.
//   npm run bench -- [--small] [start] [typing] [tab] [suggestions] [mirrors] [projects] [clips] [stash] [import] [memory]
import os from "node:os";
import { allMicros } from "../../scripts/get-micro";
import { Editor } from "../support/editor";
import { Home } from "../support/home";
import { measureClips, measureMirrors, measureStart, measureTyping } from "./editing";
import type { Figure } from "./harness";
import { measureImport } from "./import";
import { measureMemory } from "./memory";
import { measureProjects } from "./projects";
import { measureStash } from "./stash";
import { measureSuggestions } from "./suggestions";
import { measureTab } from "./tab";

const PARTS = {
  start: measureStart,
  typing: measureTyping,
  tab: measureTab,
  suggestions: measureSuggestions,
  mirrors: measureMirrors,
  projects: measureProjects,
  clips: measureClips,
  stash: measureStash,
  import: measureImport,
  memory: measureMemory,
};

const TABLES = { felt: "What a user feels", more: "Other cases", growth: "At ten times the size" };

const named = Object.entries(PARTS).filter(([name]) => process.argv.includes(name));
const parts = (named.length > 0 ? named : Object.entries(PARTS)).map(([, measure]) => measure);
const micros = allMicros();
const home = new Home();
const columns: Figure[][] = [];
try {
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

function rounded(value: number): string {
  return value.toFixed(value < 0.02 ? 3 : value < 10 ? 2 : 0);
}

function cell({ value, unit, target = Infinity, seconds }: Figure): string {
  // A ratio that is not above 0 is a failed measurement.
  const isMet = value <= target && (value > 0 || unit === "MiB");
  const text = isMet ? `${rounded(value)} ${unit}` : `**${rounded(value)} ${unit}**`;
  return seconds === undefined ? text : `${text}, ${Number((seconds * 1000).toPrecision(2))} ms`;
}

for (const [table, title] of Object.entries(TABLES)) {
  const rows = columns[0].flatMap((figure, row) =>
    figure.table === table
      ? [
          [
            figure.label,
            figure.target === undefined ? "" : `${figure.target} ${figure.unit}`,
            ...columns.map((figures) => cell(figures[row])),
          ],
        ]
      : [],
  );
  const header = [title, "At most", ...micros.map(({ version }) => version)];
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  if (rows.length > 0) console.log(`${lines.join("\n")}\n`);
}
console.log(`Bold misses its target. ${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}.`);
