// The list, completion, saving and pasting, in a large stash and in one ten times as large.
import { lua, type Editor } from "../support/editor";
import type { Home } from "../support/home";
import { largeText, snippets } from "./data";
import { interleave, isSmall, start, type Figure } from "./harness";

const COUNT = isSmall ? 200 : 10_000;
const MIB = 1024 * 1024;
const LARGE_BYTES = isSmall ? 16_384 : MIB;
const QUERIES = ["request hand", "stng tmr"];
const TEXT_QUERY = "/server conf";

function writeStash(home: Home, count: number, largeBytes: number): void {
  const files = Object.entries({ ...snippets(count - 2), small: "a small snippet", "zz large": largeText(largeBytes) });
  for (const side of ["snippets", "editing"]) {
    home.write(Object.fromEntries(files.map(([name, text]) => [`${name}.txt`, text])), `${count}/${side}`);
  }
}

export function prepareStashes(home: Home): void {
  writeStash(home, 10, 64);
  writeStash(home, COUNT, LARGE_BYTES);
  writeStash(home, COUNT * 10, LARGE_BYTES * 10);
}

/** The steps of each, as Lua. The last gives a time, or the times of keys, and leaves its memory held. */
const ACTIONS = {
  open: ["return openList(pane)"],
  firstQuery: ["openList(pane)", `return typeQuery(${lua(QUERIES[0])})`],
  secondQuery: ["openList(pane)", `return typeQuery(${lua(QUERIES[1])})`],
  completeSome: ['return complete("p> req")'],
  completeAll: ['return complete("p> ")'],
  search: ["openList(pane)", `return typeQuery(${lua(TEXT_QUERY)})`],
  pasteSmall: ['return timeCommand(pane, "p> small")'],
  pasteLarge: [`return timeCommand(pane, "p> 'zz large'")`],
};

/** Micro's main loop runs between the steps, as it does between a person's keys. */
async function perform(micro: Editor, steps: string[]): Promise<number | number[]> {
  let result = 0;
  for (const step of steps) result = await micro.evaluate(step);
  return result;
}

async function tidyUp(micro: Editor): Promise<void> {
  await micro.evaluate("if stash.preQuit then closeList() end emptyBuffer(micro.CurPane()) forgetCompletions()");
}

function heapOf(micro: Editor): Promise<number> {
  return micro.evaluate("return heap()");
}

/** In a Micro of its own, after a small stash has loaded the code, so that nothing earlier is freed meanwhile. */
async function addedMemory(micro: Editor, folder: string, steps: string[]): Promise<number> {
  await start(micro, { settings: { "stash.dir": micro.home.path("10") } });
  await perform(micro, steps);
  await tidyUp(micro);
  await micro.evaluate(`useStash(${lua(folder)})`);
  const before = await heapOf(micro);
  await perform(micro, steps);
  return (await heapOf(micro)) - before;
}

async function measureSize(micro: Editor, count: number, rounds: number) {
  const folder = micro.home.path(`${count}`);
  const paths = Object.keys(snippets(count))
    .slice(0, count - 2)
    .map((name) => `${folder}/snippets/${name}.txt`);
  await start(micro, { settings: { "stash.dir": folder } });
  const timing = (steps: string[]) => async () => {
    const time = await perform(micro, steps);
    await tidyUp(micro);
    return time;
  };
  const cold = (await timing(ACTIONS.open)()) as number;
  await micro.evaluate(`paths = ${lua(paths)}`);
  const actions = Object.fromEntries(Object.entries(ACTIONS).map(([name, action]) => [name, timing(action)]));
  const all = await interleave(rounds, {
    ...(actions as Record<keyof typeof ACTIONS, ReturnType<typeof timing>>),
    read: timing(["return readEach(paths)"]),
    pasteBare: timing([`return pasteBare(pane, ${lua(`${folder}/snippets/zz large.txt`)})`]),
  });
  const times = {
    "l> until its first screen": all.open[0],
    "worst key of a query": Math.max(...all.firstQuery, ...all.secondQuery),
    "Tab after three letters": all.completeSome[0],
    "Tab with none typed": all.completeAll[0],
    "first /text search": all.search[0] + all.search[1],
    "worst further key of it": Math.max(...all.search.slice(2)),
    "p> of the large snippet": all.pasteLarge[0],
  };
  const memory: Record<string, number> = {};
  for (const name of ["open", "firstQuery", "completeAll", "search", "pasteLarge"] as const) {
    memory[name] = await addedMemory(micro, folder, ACTIONS[name]);
  }
  return { times, memory, cold, read: all.read[0], pasteBare: all.pasteBare[0] };
}

async function measureSmallCommands(micro: Editor): Promise<Figure[]> {
  await start(micro);
  let saves = 0;
  const inStash =
    (count: number, command: () => string, undo = () => "") =>
    () =>
      micro.evaluate<number>(
        `useStash(${lua(micro.home.path(`${count}`))}) local t = timeCommand(pane, ${lua(command())}) ${undo()} return t`,
      );
  const paste = (count: number) => inStash(count, () => "p> small");
  // Removing it again keeps the stash at its size.
  const save = (count: number) =>
    inStash(
      count,
      () => `s> new ${++saves}`,
      () => `run(pane, "r> new ${saves}")`,
    );
  await micro.run("set stash.history 0");
  const [sizes, labels] = [
    [COUNT, COUNT * 10],
    ["", "ten times the size: "],
  ];
  const figures: Figure[] = [];
  for (const [command, measure] of [
    ["p>", paste],
    ["s>", save],
  ] as const) {
    const all = await interleave(101, { ten: measure(10), 0: measure(sizes[0]), 1: measure(sizes[1]) });
    for (const place of [0, 1] as const) {
      const label = `${labels[place]}${command} of a small snippet, against a stash of 10`;
      figures.push({ label, value: all[place][0] / all.ten[0], unit: "×", target: place === 0 ? 1.2 : 16 });
    }
  }
  return figures;
}

/** The first use compiles the code, which stays. A stash of 10 shows how much that is. */
async function measureLeftover(micro: Editor): Promise<Figure[]> {
  const growthAfterUse = async (count: number) => {
    await start(micro, { settings: { "stash.dir": micro.home.path(`${count}`) } });
    const before = await heapOf(micro);
    for (const query of [TEXT_QUERY, QUERIES[0]]) {
      await micro.run("l>");
      micro.type(query);
      await micro.escape();
      await micro.expectPanes(1);
    }
    return ((await heapOf(micro)) - before) / MIB;
  };
  const code = await growthAfterUse(10);
  return [
    {
      label: "memory held after closing the list",
      value: (await growthAfterUse(COUNT)) - code,
      unit: "MiB",
      target: 1,
    },
    { label: "memory of the list's compiled code", value: code, unit: "MiB" },
  ];
}

export async function measureStash(micro: Editor): Promise<Figure[]> {
  const { times, memory, cold, read, pasteBare } = await measureSize(micro, COUNT, 15);
  const tenfold = await measureSize(micro, COUNT * 10, 3);
  const labels = Object.keys(times) as (keyof typeof times)[];
  const targets = [0.2, 0.1, 0.1, 0.25, 3, 0.1];
  const held = {
    open: "open list",
    firstQuery: "list after a query",
    completeAll: "completion",
    search: "text search",
    pasteLarge: "large paste",
  };
  return [
    { label: "B, reading every base copy", value: read * 1000, unit: "ms" },
    ...targets.map((target, index) => ({
      label: labels[index],
      value: times[labels[index]] / read,
      unit: "B",
      target,
    })),
    { label: "the first l> after starting Micro", value: cold / read, unit: "B" },
    {
      label: "p> of 1 MiB, against a read and an insert",
      value: times["p> of the large snippet"] / pasteBare,
      unit: "×",
      target: 1.5,
    },
    ...(await measureSmallCommands(micro)),
    ...labels.map((label) => ({
      label: `ten times the size: ${label}`,
      value: tenfold.times[label] / times[label],
      unit: "×",
      target: 16,
    })),
    ...(Object.keys(held) as (keyof typeof held)[]).map((name) => ({
      label: `ten times the size: memory of the ${held[name]}`,
      value: tenfold.memory[name] / memory[name],
      unit: "×",
      target: 12,
    })),
    ...(await measureLeftover(micro)),
  ];
}
