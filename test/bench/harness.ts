import fs from "node:fs";
import { inProject } from "../../scripts/project";
import { Editor, type Setup } from "../support/editor";
import { Home } from "../support/home";

/** `--small` only shows that the benchmark runs. */
export const isSmall = process.argv.includes("--small");

export interface Figure {
  table: "felt" | "more" | "growth";
  label: string;
  value: number;
  unit: string;
  /** None for what nobody feels. */
  target?: number;
  /** The time behind a ratio. */
  seconds?: number;
}

export function ratio(table: Figure["table"], label: string, seconds: number, base: number, target?: number): Figure {
  return { table, label, value: seconds / base, unit: "×", target, seconds };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Takes turns between the measurements, and gives each one's median. */
export async function interleave<Name extends string>(
  rounds: number,
  measurements: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(measurements) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = 0; round < (isSmall ? 1 : rounds); round++) {
    for (const [index, name] of names.entries()) samples[index].push(await measurements[name]());
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index])])) as Record<Name, number>;
}

const LAP_KEY = "\x1b[19~";

export async function start(micro: Editor, setup: Setup = {}): Promise<Editor> {
  await micro.open({ ...setup, bindings: { F8: "lua:probe.lap", ...setup.bindings }, isTimed: true });
  micro.terminal.patience = 120_000;
  await micro.evaluate(fs.readFileSync(inProject("test/bench/measure.lua"), "utf8"));
  return micro;
}

/** The seconds that Micro takes for real keys through the terminal, drawing included. */
export function timeKeys(micro: Editor, keys: string): Promise<number> {
  micro.type(LAP_KEY, keys, LAP_KEY);
  return micro.evaluate("return laps[#laps] - laps[#laps - 1]");
}

/** Runs Micros side by side, each in a home of its own. */
async function withMicros<T>(binary: string, setups: Setup[], use: (micros: Editor[]) => Promise<T>) {
  const micros = setups.map(() => new Editor(binary, new Home()));
  try {
    for (const [index, micro] of micros.entries()) await start(micro, setups[index]);
    return await use(micros);
  } finally {
    for (const micro of micros) {
      await micro.stop();
      micro.home.remove();
    }
  }
}

/**
 * Times the same thing in a Micro with the plugin and in one without, and gives the pair whose ratio is the median.
 * Two equal processes differ by several percent, by chance and by which came first, so pairs take turns at that.
 */
export async function againstBareMicro(
  binary: string,
  pairs: number,
  setup: Setup,
  measure: (micro: Editor) => Promise<number>,
  prepare?: (micro: Editor) => Promise<void>,
): Promise<[plugin: number, bare: number]> {
  const times: [number, number][] = [];
  for (let pair = 0; pair < (isSmall ? 1 : pairs); pair++) {
    const setups = [setup, { ...setup, install: false }];
    await withMicros(binary, pair % 2 === 0 ? setups : setups.toReversed(), async (micros) => {
      const [plugin, bare] = pair % 2 === 0 ? micros : micros.toReversed();
      await prepare?.(plugin);
      const both = await interleave(9, { plugin: () => measure(plugin), bare: () => measure(bare) });
      times.push([both.plugin, both.bare]);
    });
  }
  return times.toSorted(([a, b], [c, d]) => a / b - c / d)[Math.floor(times.length / 2)];
}
