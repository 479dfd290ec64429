import fs from "node:fs";
import { inProject } from "../../scripts/project";
import type { Editor, Setup } from "../support/editor";

/** `--small` only shows that the benchmark runs. */
export const isSmall = process.argv.includes("--small");

export interface Figure {
  label: string;
  value: number;
  unit: string;
  /** Undefined for a figure that is only for reference. */
  target?: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Takes turns between the measurements, and gives each one's median. A list of times gets one for each place. */
export async function interleave<Name extends string>(
  rounds: number,
  measurements: Record<Name, (round: number) => Promise<number | number[]>>,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(measurements) as Name[];
  const samples = names.map((): number[][] => []);
  for (let round = 0; round < (isSmall ? 1 : rounds); round++) {
    for (const [index, name] of names.entries()) samples[index].push([await measurements[name](round)].flat());
  }
  const medians = samples.map((all) => all[0].map((_, place) => median(all.map((times) => times[place]))));
  return Object.fromEntries(names.map((name, index) => [name, medians[index]])) as Record<Name, number[]>;
}

export async function start(micro: Editor, setup: Setup = {}): Promise<void> {
  await micro.open({ columns: 100, rows: 40, ...setup });
  micro.terminal.patience = 600_000;
  await micro.evaluate(fs.readFileSync(inProject("test/bench/measure.lua"), "utf8"));
}
