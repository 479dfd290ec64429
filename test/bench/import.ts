// Importing a collection, and reading it in place.
import assert from "node:assert/strict";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { lua, type Editor } from "../support/editor";
import { interleave, ratio, start, type Figure } from "./harness";
import { collectionOf, COUNT, ENTRIES, stashOf } from "./stashes";

const WARM_UP = 5;

let stashes = 0;

/** Into an empty stash. `meanwhile` runs over and over until the report opens. */
async function importing(
  micro: Editor,
  entries: number,
  meanwhile: () => Promise<unknown>,
  path = `collection-${entries}`,
) {
  const folder = micro.home.path(`imported/${++stashes}`);
  await micro.evaluate(`useStash(${lua(folder)}) began = os.clock() run(pane, "i> ${path}")`);
  for (;;) {
    const screen = await micro.terminal.until(() => micro.terminal.screen());
    if (screen.includes(`${entries} imported,`)) break;
    if (micro.terminal.hasExited || /Cannot|bug/.test(screen)) throw new Error(screen);
    await meanwhile();
  }
  const seconds = await micro.evaluate<number>('pane:Quit() micro.InfoBar():Message("") return paneOpenedAt - began');
  await micro.terminal.until(() => assert(!micro.terminal.screen().includes(" imported,")));
  return { folder, seconds };
}

async function peakMemory(micro: Editor, entries: number): Promise<number> {
  const heap = () =>
    micro.evaluate<number>(
      "local bar = micro.InfoBar() local shown = bar.Msg local bytes = heap() bar:Message(shown) return bytes",
    );
  // In a Micro of its own, after a small import has loaded the code.
  await start(micro);
  await importing(micro, WARM_UP, () => sleep(50));
  const before = await heap();
  let peak = before;
  await importing(micro, entries, async () => (peak = Math.max(peak, await heap())));
  return peak - before;
}

async function measureSource(micro: Editor, importSeconds: number): Promise<Figure[]> {
  const source = collectionOf(micro.home, ENTRIES);
  const paste = 'return timeCommand(pane, "p> first")';
  const { first } = await interleave(7, {
    first: async () => (await start(micro, { file: "a.go", settings: { "stash.sources": source } })).evaluate(paste),
  });
  const imported = stashOf(micro.home, "imported", ENTRIES);
  const timing = (isInPlace: boolean, code: string) => async () => {
    await micro.evaluate(`useStash(${lua(isInPlace ? micro.home.path("empty") : imported)})
      import("micro/config").SetGlobalOptionNative("stash.sources", ${lua(isInPlace ? source : "")})`);
    return micro.evaluate<number>(code);
  };
  const tab = "return timeMissedTab(pane)";
  const times = await interleave(41, {
    paste: timing(true, paste),
    ownPaste: timing(false, paste),
    tab: timing(true, tab),
    ownTab: timing(false, tab),
  });
  return [
    ratio("felt", "the first `p>` from a source, against importing it", first, importSeconds, 0.1),
    ratio("more", "a later `p>` from a source, against no source", times.paste, times.ownPaste, 3),
    ratio("more", "a Tab that expands nothing, against no source", times.tab, times.ownTab, 3),
  ];
}

/** Of one's own snippets, each of which has three files to flush. */
async function measureMoving(micro: Editor): Promise<Figure> {
  const timing = (count: number) => async () =>
    (await importing(micro, count, () => sleep(50), stashOf(micro.home, "own", count))).seconds;
  await start(micro);
  const { small, large } = await interleave(3, { small: timing(COUNT / 10), large: timing(COUNT) });
  console.error(`  seconds to import a stash of 1,000: ${small.toFixed(1)}`);
  return ratio("growth", "importing a stash of 10,000, against one of 1,000", large, small, 12);
}

export async function measureImport(micro: Editor): Promise<Figure[]> {
  const { home } = micro;
  for (const entries of [WARM_UP, ENTRIES, ENTRIES * 10]) collectionOf(home, entries);
  await start(micro);
  const timing = (entries: number) => async () => (await importing(micro, entries, () => sleep(50))).seconds;

  const { folder } = await importing(micro, ENTRIES, () => sleep(50));
  const written = home.files(`${folder}/snippets`);
  const files = [fs.readdirSync(`${folder}/snippets`), Object.keys(written), Object.values(written)].map(lua);
  await micro.evaluate(`files = { folders = ${files[0]}, names = ${files[1]}, texts = ${files[2]} }`);
  const { whole, bare } = await interleave(7, {
    whole: timing(ENTRIES),
    bare: () => micro.evaluate(`return writeEach(${lua(home.path(`imported/${++stashes}`))}, files)`),
  });
  // Apart from those two, since the disk is still busy with a large import for the one that follows.
  const { once, tenfold } = await interleave(3, { once: timing(ENTRIES), tenfold: timing(ENTRIES * 10) });
  const memory = (await peakMemory(micro, ENTRIES * 10)) / (await peakMemory(micro, ENTRIES));
  const moving = await measureMoving(micro);
  home.clear("imported");
  return [
    ratio("more", "import, against writing the same files", whole, bare),
    ...(await measureSource(micro, whole)),
    ratio("growth", "import", tenfold, once, 12),
    moving,
    { table: "growth", label: "memory of an import", value: memory, unit: "×", target: 12 },
  ];
}
