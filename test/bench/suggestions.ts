// What suggestions add to typing, with a collection as a source.
import { setTimeout as sleep } from "node:timers/promises";
import { KEY, type Editor, type Setup } from "../support/editor";
import { TAB } from "../support/suggestions";
import { interleave, isSmall, median, ratio, start, timeKeys, type Figure } from "./harness";
import { worstShapes, writeProject } from "./projects";
import { collectionOf, COUNT, ENTRIES, stashOf, timeToRead } from "./stashes";

/** 200 words a minute. */
const MILLISECONDS_A_KEY = isSmall ? 1 : 60;

/** Four of its nine lines start with a word that begins names of the collection. Micro closes the brackets. */
const CODE = [
  "func total(items []Item) int ",
  "count := 0",
  "loop := len(items) - 1",
  "for index, item := range items ",
  "request := item.Price * item.Count",
  "count += request // the server adds the tax",
  "first = append(first, index)",
  "server.log(count)",
  "return count",
]
  .map((line) => line + KEY.enter)
  .join("");

function setupOf({ home }: Editor, more: Setup = {}): Setup {
  return {
    file: "a.go",
    bindings: TAB,
    ...more,
    settings: { "stash.sources": collectionOf(home, ENTRIES), ...more.settings },
  };
}

/** Starts Micro, and waits until the first suggestion shows that all is read. */
async function warm(micro: Editor): Promise<void> {
  await start(micro, setupOf(micro));
  micro.type("loop");
  await micro.expectScreen("Tab: ");
}

async function typingCost(micro: Editor): Promise<Figure> {
  await warm(micro);
  const timing = (isOn: boolean) => async () => {
    await micro.evaluate(`emptyBuffer(pane) pane.Buf.Settings["stash.suggest"] = ${isOn}`);
    return (await timeKeys(micro, CODE)) / CODE.length;
  };
  const { on, off } = await interleave(41, { on: timing(true), off: timing(false) });
  return ratio("felt", "typing code, against `stash.suggest` off", on, off, 1.5);
}

/** From the first key in a fresh Micro on, so with all compiling and reading. */
async function stallOfTyping(micro: Editor, setup: Setup, keys: string, rounds: number): Promise<number> {
  const stalls: number[] = [];
  for (let round = 0; round < (isSmall ? 1 : rounds); round++) {
    await (await start(micro, setup)).evaluate("startTicking()");
    for (const key of keys) {
      micro.type(key);
      await sleep(MILLISECONDS_A_KEY);
    }
    stalls.push(await micro.evaluate("return stopTicking()"));
  }
  return median(stalls);
}

/** The name is typed for two seconds and more, in which time most projects are read. */
async function worstProjectStall(micro: Editor, read: number): Promise<Figure> {
  const stalls = [];
  for (const [name, shape] of worstShapes().filter(([, { source }]) => source === undefined)) {
    const keys = `loop${KEY.backspace.repeat(4)}`.repeat(isSmall ? 1 : 5);
    stalls.push({ name, seconds: await stallOfTyping(micro, writeProject(micro, shape), keys, 1) });
  }
  const worst = stalls.toSorted((a, b) => b.seconds - a.seconds).slice(0, 8);
  console.error(
    `  stalls in ms: ${worst.map(({ name, seconds }) => `${name} ${(seconds * 1000).toFixed(0)}`).join(", ")}`,
  );
  return ratio(
    "felt",
    "longest stall of a key with suggestions in the worst project, against reading all snippets",
    worst[0].seconds,
    read,
  );
}

async function memoryGrowth(micro: Editor): Promise<Figure> {
  await warm(micro);
  const heapAfter = async (keys: number) => {
    for (let typed = 0; typed < keys; typed += CODE.length) await timeKeys(micro, CODE + KEY.selectAll + KEY.backspace);
    return micro.evaluate<number>("pane.Buf.UndoStack.Top, pane.Buf.UndoStack.Size = nil, 0 return heap()");
  };
  const first = await heapAfter(isSmall ? 1 : 2000);
  const value = (await heapAfter(isSmall ? 1 : 18_000)) / first;
  return {
    table: "growth",
    label: "memory after 20,000 keys with suggestions, against after 2,000",
    value,
    unit: "×",
    target: 1.2,
  };
}

export async function measureSuggestions(micro: Editor): Promise<Figure[]> {
  const figures = [await typingCost(micro)];
  const read = await timeToRead(micro, stashOf(micro.home, "imported", COUNT));
  const text = `‸\n${"// an ordinary line of a long file\n".repeat(10 * COUNT)}`;
  const cases: Record<string, Setup> = {
    "": {},
    ", with 10,000 of one's own": { settings: { "stash.dir": stashOf(micro.home, "own", COUNT) } },
    // Without `syntax`, since Micro's own highlighting would be the longest stall.
    ", in 100,000 lines": { text, settings: { syntax: false } },
  };
  for (const [label, more] of Object.entries(cases)) {
    const stall = await stallOfTyping(micro, setupOf(micro, more), CODE.slice(0, 110), 5);
    figures.push(
      ratio("felt", `longest stall of a key with suggestions${label}, against reading all snippets`, stall, read, 0.1),
    );
  }
  return [...figures, await worstProjectStall(micro, read), await memoryGrowth(micro)];
}
