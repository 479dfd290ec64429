// Tab with a collection as a source: the first one in a fresh Micro, and one that expands nothing.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { KEY, type Editor } from "../support/editor";
import { interleave, isSmall, median, ratio, start, type Figure } from "./harness";
import { collectionOf, COUNT, ENTRIES, stashOf, timeToRead } from "./stashes";

/** 60 words a minute. */
const MILLISECONDS_A_KEY = isSmall ? 1 : 200;
const bindings = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab" };

async function typeName(micro: Editor): Promise<void> {
  for (const key of "loop") {
    micro.type(key);
    await sleep(MILLISECONDS_A_KEY);
  }
}

/** From the key to its echo in the terminal. The template's text ends in a brace. */
async function timeTab(micro: Editor): Promise<number> {
  await typeName(micro);
  const echo = micro.terminal.written("}");
  const began = performance.now();
  micro.type(KEY.tab);
  await echo;
  const seconds = (performance.now() - began) / 1000;
  await micro.escape();
  await micro.evaluate("pane.Buf:Remove(pane.Buf:Start(), pane.Buf:End())");
  return seconds;
}

async function missedTabs(micro: Editor): Promise<Figure> {
  const sourceOf = (folders: number) => {
    for (let folder = 0; folder < folders; folder++)
      fs.mkdirSync(micro.home.path(`folders-${folders}/${folder}`), { recursive: true });
    micro.home.write({ "go.snippets": "snippet a\n\tb\n" }, `folders-${folders}`);
    return `~/folders-${folders}`;
  };
  await start(micro, { file: "a.go" });
  const timing = (source: string) => () => micro.evaluate<number>(`return timeMissedTab(pane, "${source}")`);
  const { one, many } = await interleave(41, {
    one: timing(sourceOf(1)),
    many: timing(sourceOf(isSmall ? 210 : 5000)),
  });
  return ratio("more", "a Tab that expands nothing, with 5,000 folders in a source against one", many, one, 1.5);
}

export async function measureTab(micro: Editor): Promise<Figure[]> {
  const setup = { file: "a.go", bindings, settings: { "stash.sources": collectionOf(micro.home, ENTRIES) } };
  const [first, later, stalls]: number[][] = [[], [], []];
  for (let round = 0; round < (isSmall ? 1 : 15); round++) {
    await start(micro, setup);
    first.push(await timeTab(micro));
    later.push(await timeTab(micro));
  }
  for (let round = 0; round < (isSmall ? 1 : 7); round++) {
    await (await start(micro, setup)).evaluate("startTicking()");
    await typeName(micro);
    stalls.push(await micro.evaluate("return stopTicking()"));
  }
  const read = await timeToRead(micro, stashOf(micro.home, "imported", COUNT));
  return [
    ratio("felt", "the first Tab with a source, against a later one", median(first), median(later), 1.2),
    ratio("felt", "longest stall while preloading, against reading all snippets", median(stalls), read, 0.1),
    await missedTabs(micro),
  ];
}
