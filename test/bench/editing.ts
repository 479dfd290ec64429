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

/** Two processes differ by a few percent by chance, so this takes the median of several pairs. */
export async function measureTyping(micro: Editor): Promise<Figure[]> {
  const bare = new Editor(micro.binary, new Home());
  const setup = { bindings: { F8: "lua:probe.lap" }, columns: 80, rows: 24 };
  const ratios: number[] = [];
  for (let pair = 0; pair < (isSmall ? 1 : 7); pair++) {
    await start(bare, { ...setup, install: false });
    await start(micro, { ...setup, snippets: { mirrors: MIRRORS } });
    await micro.evaluate('openList(pane) closeList() run(pane, "p> mirrors") stash.preEscape(pane) emptyBuffer(pane)');
    // Drawing a message would count as typing.
    await micro.evaluate('micro.InfoBar():Message("")');
    const { without, with: withPlugin } = await interleave(61, {
      without: () => typing(bare),
      with: () => typing(micro),
    });
    ratios.push(withPlugin[0] / without[0]);
  }
  await bare.stop();
  bare.home.remove();
  return [{ label: "typing, against Micro without the plugin", value: median(ratios), unit: "×", target: 1.05 }];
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
