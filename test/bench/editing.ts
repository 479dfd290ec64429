// What the plugin adds to Micro's start and to typing, and what mirrors cost.
import fs from "node:fs";
import { inProject } from "../../scripts/project";
import { Editor, KEY, lua } from "../support/editor";
import { Home } from "../support/home";
import { interleave, isSmall, median, start, type Figure } from "./harness";

const REFERENCE_LINE =
  "do local function f(a, b) if a.x > b then return a:g(b, 'text') .. b end for i = 1, #a do b = b + a[i] end end end\n";
const MIRRORS = `#!template\nlet $1;\n${"use $1;\n".repeat(10)}\n`;
const LAP_KEY = "\x1b[19~";

export async function measureStart(micro: Editor): Promise<Figure[]> {
  await start(micro);
  await micro.evaluate(`bundle = ${lua(fs.readFileSync(inProject("stash.lua")))}`);
  const { plugin, reference } = await interleave(101, {
    plugin: () => micro.evaluate("return load(bundle)"),
    reference: () => micro.evaluate(`return load(string.rep(${lua(REFERENCE_LINE)}, 62))`),
  });
  return [{ label: "start-up, against the reference lines", value: plugin[0] / reference[0], unit: "×", target: 2 }];
}

/** Real keys through the terminal, drawing included. */
function typing(micro: Editor): Promise<number> {
  micro.type(LAP_KEY, `the quick brown fox jumps over the lazy dog${KEY.enter}`.repeat(3), LAP_KEY);
  return micro.evaluate("emptyBuffer(pane) return laps[#laps] - laps[#laps - 1]");
}

/** Without `earlierUse`, the plugin is not installed. */
async function startTypist(binary: string, earlierUse?: string): Promise<Editor> {
  const micro = new Editor(binary, new Home());
  const setup = { bindings: { F8: "lua:probe.lap" }, columns: 80, rows: 24, snippets: { mirrors: MIRRORS } };
  await start(micro, { ...setup, install: earlierUse !== undefined });
  await micro.evaluate(earlierUse ?? "");
  // Drawing a message would count as typing.
  await micro.evaluate('emptyBuffer(pane) micro.InfoBar():Message("")');
  return micro;
}

/** Two equal processes differ by several percent, by chance and by which came first. So pairs take turns at that. */
async function typingRatio(binary: string, earlierUse: string): Promise<number> {
  const ratios: number[] = [];
  for (let pair = 0; pair < (isSmall ? 1 : 24); pair++) {
    const pluginFirst = pair % 2 === 0;
    const a = await startTypist(binary, pluginFirst ? earlierUse : undefined);
    const b = await startTypist(binary, pluginFirst ? undefined : earlierUse);
    try {
      const { first, second } = await interleave(21, { first: () => typing(a), second: () => typing(b) });
      ratios.push(pluginFirst ? first[0] / second[0] : second[0] / first[0]);
    } finally {
      for (const micro of [a, b]) {
        await micro.stop();
        micro.home.remove();
      }
    }
  }
  return median(ratios);
}

export async function measureTyping({ binary }: Editor): Promise<Figure[]> {
  const use = 'openList(pane) closeList() run(pane, "p> mirrors") stash.preEscape(pane)';
  const [fresh, used] = [await typingRatio(binary, ""), await typingRatio(binary, use)];
  return [
    { label: "typing, against Micro without the plugin", value: fresh, unit: "×", target: 1.05 },
    { label: "the same after a list and a template", value: used, unit: "×", target: 1.05 },
  ];
}

export async function measureMirrors(micro: Editor): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const lines of [100, isSmall ? 1000 : 100_000]) {
    await start(micro, {
      text: "an ordinary line of an ordinary file\n".repeat(lines),
      snippets: { mirrors: MIRRORS },
    });
    const keys = (isBare: boolean) => () =>
      micro.evaluate<number>(`return typeInStop(pane, ${lines / 2}, 20, ${isBare})`);
    const { mirrored, bare } = await interleave(41, { mirrored: keys(false), bare: keys(true) });
    const label = `a key with ten mirrors in ${lines.toLocaleString("en")} lines, against eleven inserts`;
    figures.push({ label, value: mirrored[0] / bare[0], unit: "×", target: 2 });
  }
  return figures;
}
