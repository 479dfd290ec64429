// Commands in a large stash and on large snippets, and the list's memory.
import { KEY, lua, type Editor } from "../support/editor";
import { STASH } from "../support/home";
import { largeText, wordPicker } from "./data";
import { interleave, isSmall, ratio, start, type Figure } from "./harness";
import { measureStalls } from "./stalls";
import { COUNT, stashOf, timeToRead } from "./stashes";

const MIB = 2 ** 20;
const LARGE_BYTES = isSmall ? 4096 : MIB;

async function measureLarge(micro: Editor): Promise<Figure[]> {
  await start(micro, { snippets: { lines: largeText(LARGE_BYTES), line: "word ".repeat(LARGE_BYTES / 5) } });
  const path = (name: string) => micro.home.path(STASH, `snippets/${name}.txt`);
  const { paste, insert, edit, split } = await interleave(11, {
    paste: () => micro.evaluate('return timeCommand(pane, "p> lines")'),
    insert: () => micro.evaluate(`return pasteBare(pane, ${lua(path("lines"))})`),
    edit: () => micro.evaluate('return timeSplit(pane, "e> line")'),
    split: () => micro.evaluate(`return timeSplit(pane, ${lua(`hsplit ${path("line")}`)})`),
  });
  micro.home.clear(STASH);
  return [
    ratio("felt", "`e>` of 1 MiB on one line, against `hsplit`", edit, split, 3),
    ratio("more", "`p>` of 1 MiB, against a read and an insert", paste, insert, 1.5),
  ];
}

async function measureSmall(micro: Editor): Promise<Figure[]> {
  const [tiny, usual, huge] = [10, COUNT, COUNT * 10].map((count) => stashOf(micro.home, "own", count));
  await start(micro, { file: "a.go", settings: { "stash.history": 0 } });
  const timing = (stash: string, code: string) => () => micro.evaluate<number>(`useStash(${lua(stash)}) ${code}`);
  const paste = 'return timeCommand(pane, "p> small")';
  const save = 'local time = timeCommand(pane, "s> new") run(pane, "r> new") return time';
  const times = await interleave(101, {
    pasteTiny: timing(tiny, paste),
    pasteHuge: timing(huge, paste),
    saveTiny: timing(tiny, save),
    saveHuge: timing(huge, save),
    tab: timing(usual, "return timeMissedTab(pane)"),
  });
  return [
    ratio(
      "felt",
      "a Tab that expands nothing, against reading all snippets",
      times.tab,
      await timeToRead(micro, usual),
      0.02,
    ),
    ratio("growth", "`p>`, against a stash of 10", times.pasteHuge, times.pasteTiny, 1.2),
    ratio("growth", "`s>`, against a stash of 10", times.saveHuge, times.saveTiny, 1.2),
  ];
}

/** In a fresh Micro, from the Enter of `l> WORD` until the one row with that word in its text shows. */
async function measureOneLiners(micro: Editor): Promise<Figure> {
  const [words, count] = [wordPicker(), COUNT / 10];
  const lines = Array.from({ length: count }, (_, at) => [`n${at}.txt`, `${words(6).join(" ")} --only${at}x`]);
  for (const side of ["snippets", "editing"]) micro.home.write(Object.fromEntries(lines), `one-liners/${side}`);
  const stash = micro.home.path("one-liners");
  const { find } = await interleave(isSmall ? 1 : 11, {
    find: async () => {
      await start(micro, { settings: { "stash.dir": stash } });
      micro.type(KEY.command, `l> only${count - 1}x`);
      await micro.expectScreen(`> l> only${count - 1}x`);
      const began = performance.now();
      micro.type(KEY.enter);
      await micro.expectScreen(`▌n${count - 1} `);
      return (performance.now() - began) / 1000;
    },
  });
  const label = "finding one of 1,000 one-liners by a word, against reading them";
  return ratio("felt", label, find, await timeToRead(await start(micro), stash));
}

/** What a list holds after a text search, and once it has closed. A stash of 10 has loaded the code before. */
async function listMemory(micro: Editor, count: number): Promise<{ open: number; closed: number }> {
  await start(micro);
  const heapAfterSearch = async (size: number) => {
    await micro.evaluate(`useStash(${lua(stashOf(micro.home, "own", size))})`);
    await micro.run("l> /server");
    await micro.expectScreen(new RegExp(` of ${size}$`, "m"));
    const open = await micro.evaluate<number>("return heap()");
    micro.type(KEY.quit);
    return { open, closed: await micro.evaluate<number>("return heap()") };
  };
  const { closed: before } = await heapAfterSearch(10);
  const { open, closed } = await heapAfterSearch(count);
  return { open: open - before, closed: closed - before };
}

export async function measureStash(micro: Editor): Promise<Figure[]> {
  const figures = [...(await measureStalls(micro)), ...(await measureSmall(micro)), ...(await measureLarge(micro))];
  const [once, tenfold] = [await listMemory(micro, COUNT), await listMemory(micro, COUNT * 10)];
  return [
    ...figures,
    await measureOneLiners(micro),
    { table: "growth", label: "memory of a text search", value: tenfold.open / once.open, unit: "×", target: 12 },
    { table: "more", label: "memory held after the list closes", value: once.closed / MIB, unit: "MiB", target: 1 },
  ];
}
