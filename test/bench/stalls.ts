// The longest time for which Micro cannot take a key, while one finds a snippet among many.
import { setTimeout as sleep } from "node:timers/promises";
import { KEY, type Editor } from "../support/editor";
import { isSmall, median, ratio, start, type Figure } from "./harness";
import { collectionOf, COUNT, ENTRIES, stashOf, timeToRead } from "./stashes";

/** 200 words a minute. Keys that came all at once would hold the timer up by themselves. */
const MILLISECONDS_A_KEY = isSmall ? 1 : 60;

async function type(micro: Editor, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    micro.type(key);
    await sleep(MILLISECONDS_A_KEY);
  }
}

async function find(micro: Editor, query: string): Promise<void> {
  await type(micro, KEY.command, ..."l>", KEY.enter, ...query);
  await micro.expectScreen(new RegExp(`stash> ${query} +\\d+ of \\d+$`, "m"));
  micro.type(KEY.quit);
}

async function paste(micro: Editor, keys: string[], message: RegExp): Promise<void> {
  await type(micro, KEY.command, ..."p> ", ...keys);
  await micro.expectScreen(message);
}

const USES: Record<string, (micro: Editor) => Promise<void>> = {
  opening: (micro) => find(micro, ""),
  name: (micro) => find(micro, "req"),
  description: (micro) => find(micro, "timer stream"),
  text: (micro) => find(micro, "/server"),
  hint: (micro) => paste(micro, [..."reqest hand", KEY.enter], /No snippet/),
  completion: (micro) => paste(micro, [KEY.tab], /^> p> \S/m).then(() => micro.type(KEY.quit)),
};

async function stallOf(micro: Editor, use: (micro: Editor) => Promise<void>): Promise<number> {
  await micro.run("show stash.dir");
  await micro.expectScreen(/^[~/].*\n?$/m);
  await micro.evaluate("startTicking()");
  await use(micro);
  return micro.evaluate("return stopTicking()");
}

/** Each use gets Micros of its own. Its stall is the median of those, and the worst use counts. */
async function worstStalls(micro: Editor, label: string, settings: object, isTenfold = false) {
  const stalls: { name: string; first: number; later: number }[] = [];
  for (const [name, use] of Object.entries(USES)) {
    const [first, later]: number[][] = [[], []];
    for (let round = 0; round < (isSmall || isTenfold ? 1 : 3); round++) {
      await start(micro, { file: "a.go", settings, columns: 100, rows: 40 });
      first.push(await stallOf(micro, use));
      later.push(isTenfold ? NaN : await stallOf(micro, use));
    }
    stalls.push({ name, first: median(first), later: median(later) });
  }
  const inMilliseconds = (seconds: number) => (Number.isNaN(seconds) ? "" : ` ${(seconds * 1000).toFixed(0)}`);
  const each = stalls.map(({ name, first, later }) => name + inMilliseconds(first) + inMilliseconds(later));
  console.error(`  stalls in ms, ${label}: ${each.join(", ")}`);
  return { first: Math.max(...stalls.map(({ first }) => first)), later: Math.max(...stalls.map(({ later }) => later)) };
}

/** The share of the time to the whole list that passes before the rows in scope show. */
async function firstRows(micro: Editor, stash: string): Promise<Figure> {
  await start(micro, { file: "a.go", settings: { "stash.dir": stash } });
  const began = performance.now();
  micro.command("l>");
  await micro.expectScreen("▌go/");
  const first = (performance.now() - began) / 1000;
  await micro.expectScreen(/\d+ of \d+$/m);
  const all = (performance.now() - began) / 1000;
  await micro.settle();
  return ratio("growth", "the first rows, against the whole list", first, all, 0.5);
}

export async function measureStalls(micro: Editor): Promise<Figure[]> {
  const { home } = micro;
  const figures: Figure[] = [];
  const addStalls = async (table: Figure["table"], label: string, settings: object, stash: string) => {
    const stalls = await worstStalls(micro, label, settings);
    const read = await timeToRead(await start(micro), stash);
    figures.push(
      ratio(table, `longest stall, ${label}, at first use, against reading all snippets`, stalls.first, read, 0.35),
      ratio(table, `longest stall, ${label}, later, against reading all snippets`, stalls.later, read, 0.15),
    );
    return stalls;
  };
  for (const kind of ["imported", "own"] as const) {
    const stash = stashOf(home, kind, COUNT);
    const once = await addStalls(kind === "own" ? "more" : "felt", kind, { "stash.dir": stash }, stash);
    const tenfold = await worstStalls(micro, `${kind} × 10`, { "stash.dir": stashOf(home, kind, COUNT * 10) }, true);
    figures.push(ratio("growth", `longest stall, ${kind}`, tenfold.first, once.first, 10));
  }
  const inPlace = { "stash.sources": collectionOf(home, ENTRIES) };
  await addStalls("more", "source", inPlace, stashOf(home, "imported", ENTRIES));
  return [...figures, await firstRows(micro, stashOf(home, "imported", COUNT * 10))];
}
