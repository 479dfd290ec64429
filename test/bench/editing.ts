// What the plugin adds to Micro's start, to typing and to copying, and what a key in a template costs.
import assert from "node:assert/strict";
import { KEY, type Editor, type Setup } from "../support/editor";
import { Home } from "../support/home";
import { Terminal } from "../support/terminal";
import { largeText } from "./data";
import { againstBareMicro, interleave, isSmall, median, ratio, start, timeKeys, type Figure } from "./harness";
import { collectionOf, ENTRIES } from "./stashes";

const MIRRORS = `#!template\nlet $1;\n${"use $1;\n".repeat(10)}\n`;
const SENTENCE = "the quick brown fox jumps over the lazy dog";

/** With every option that could add work. */
function allOptions({ home }: Editor): object {
  return { "stash.sources": collectionOf(home, ENTRIES), "stash.saveclips": true };
}

async function timeToFirstScreen(binary: string, home: Home): Promise<number> {
  const began = performance.now();
  const terminal = new Terminal({
    command: [binary],
    cwd: home.folder,
    env: home.environment(),
    columns: 80,
    rows: 24,
  });
  await terminal.written("(1,1)");
  const seconds = (performance.now() - began) / 1000;
  await terminal.stop();
  return seconds;
}

export async function measureStart(micro: Editor): Promise<Figure[]> {
  const homes = [new Home(), new Home()];
  try {
    homes[0].installPlugin();
    homes[0].configure(allOptions(micro));
    homes[1].configure();
    const [plugin, bare] = homes.map((home) => () => timeToFirstScreen(micro.binary, home));
    const times = await interleave(101, { plugin, bare });
    return [ratio("felt", "starting Micro, against no plugin", times.plugin, times.bare, 1.5)];
  } finally {
    for (const home of homes) home.remove();
  }
}

export async function measureTyping(micro: Editor): Promise<Figure[]> {
  const keys = `${SENTENCE}${KEY.enter}`.repeat(3);
  const typing = async (typist: Editor) => {
    // Drawing a message would count as typing.
    await typist.evaluate('emptyBuffer(pane) micro.InfoBar():Message("")');
    return (await timeKeys(typist, keys)) / keys.length;
  };
  const useEverything = async (typist: Editor) => {
    await typist.run("l>");
    typist.type(KEY.enter, "x", KEY.copy, KEY.cutLine);
    await typist.escape();
  };
  const setup = { snippets: { mirrors: MIRRORS }, settings: allOptions(micro) };
  const fresh = await againstBareMicro(micro.binary, 15, setup, typing);
  const used = await againstBareMicro(micro.binary, 15, setup, typing, useEverything);
  return [
    ratio("felt", "a key, against no plugin", ...fresh, 1.05),
    ratio("more", "a key after a list, a template and a copy", ...used, 1.05),
  ];
}

/** Both ways type into the same pasted text. For a plain key, Esc has ended filling in. */
async function keyInTemplate(micro: Editor, name: string, isPlain: boolean, keys: string): Promise<number> {
  await micro.run(`p> ${name}`);
  if (isPlain) micro.type(KEY.f5);
  await micro.settle();
  return (await timeKeys(micro, keys)) / keys.length;
}

/** Times keys that edit much, with a template being filled in and without. `prepare` is Lua that runs before each. */
async function whileFillingIn(micro: Editor, label: string, setup: Setup, keys: string, prepare = ""): Promise<Figure> {
  await start(micro, { ...setup, snippets: { t: "#!template\n${1:a} $1\nold $0" }, bindings: { F5: "Escape" } });
  const timing = (isPlain: boolean) => async () => {
    await micro.evaluate(`${prepare} pane:CursorStart()`);
    await micro.run("p> t");
    micro.type("x", isPlain ? KEY.f5 : "");
    await micro.settle();
    assert.equal((await micro.hooks()).includes("onBeforeTextEvent"), !isPlain);
    const seconds = await timeKeys(micro, keys);
    micro.type(KEY.f5);
    await micro.settle();
    return seconds;
  };
  const { filling, plain } = await interleave(9, { filling: timing(false), plain: timing(true) });
  return ratio("felt", `${label} while filling in, against otherwise`, filling, plain, 2);
}

async function measureLargeEdits(micro: Editor): Promise<Figure[]> {
  const count = isSmall ? 200 : 10_000;
  const replacing = ["old new", "new old"].map((words) => `${KEY.command}replaceall ${words}${KEY.enter}`).join("");
  const lines = { text: `\n${"an old line of a file\n".repeat(5 * count)}` };
  const untrim = `pane:OpenBuffer(buffer.NewBuffer(("a line \\n"):rep(${count}), "file" .. os.clock()))`;
  const lengthen = `emptyBuffer(pane, ("an old word and"):rep(${count}))`;
  return [
    await whileFillingIn(micro, "`replaceall` in 50,000 lines, twice,", lines, replacing),
    await whileFillingIn(micro, "`replaceall` in a line of 150 KB, twice,", {}, replacing, lengthen),
    await whileFillingIn(
      micro,
      "a save that trims 10,000 lines",
      { settings: { rmtrailingws: true } },
      KEY.save,
      untrim,
    ),
  ];
}

/** There and back, with a template whose stops have no mirrors. */
async function measureMoving(micro: Editor): Promise<Figure> {
  await start(micro, { snippets: { t: "#!template\nf(${1:a}, ${2:b}, ${3:c})" } });
  await micro.run("p> t");
  const timing = (keys: string) => async () => (await timeKeys(micro, keys.repeat(20))) / 40;
  const { tab, arrow } = await interleave(21, {
    tab: timing(KEY.tab + KEY.shiftTab),
    arrow: timing(KEY.right + KEY.left),
  });
  return ratio("more", "Tab between stops, against an arrow key there", tab, arrow);
}

export async function measureMirrors(micro: Editor): Promise<Figure[]> {
  const setup = { snippets: { mirrors: MIRRORS, pair: "#!template\n$1=$1" }, bindings: { F5: "Escape" } };
  const figures: Figure[] = [];
  for (const lines of [100, isSmall ? 1000 : 100_000]) {
    await start(micro, { ...setup, text: "an ordinary line of an ordinary file\n".repeat(lines) });
    const timing = (isPlain: boolean) => async () => {
      await micro.evaluate(`pane.Cursor:GotoLoc(buffer.Loc(0, ${lines / 2}))`);
      const seconds = await keyInTemplate(micro, "mirrors", isPlain, SENTENCE);
      micro.type(KEY.f5);
      await micro.evaluate(`pane.Buf:Remove(buffer.Loc(0, ${lines / 2}), buffer.Loc(0, ${lines / 2 + 11}))`);
      return seconds;
    };
    const { mirrored, plain } = await interleave(21, { mirrored: timing(false), plain: timing(true) });
    const label = `a key with ten mirrors in ${lines.toLocaleString("en")} lines, against a plain key`;
    figures.push(ratio("more", label, mirrored, plain));
  }
  const atCursors = (count: number) => async () =>
    keyInTemplate(await start(micro, { ...setup, text: "‸\n".repeat(count) }), "pair", false, "abcde");
  const { few, many } = await interleave(3, { few: atCursors(isSmall ? 2 : 50), many: atCursors(isSmall ? 20 : 500) });
  await start(micro, { text: "[old]", snippets: { bare: "#!template\n${1:a}", call: "#!template\nf(${1:a})" } });
  const pastes = await micro.evaluate<number[]>("return timeRepeatedPastes(pane)");
  return [
    ...figures,
    await measureMoving(micro),
    ...(await measureLargeEdits(micro)),
    ratio("growth", "a key in a template, at 500 cursors against 50", many, few, 12),
    ratio(
      "growth",
      "the 200th template that is pasted over the last, against the 20th",
      median(pastes.slice(195)),
      median(pastes.slice(15, 25)),
      1.5,
    ),
  ];
}

const COPIES = 60;

/** Each copy is of another line. The key between them is timed alone too, and taken off. */
async function copyOfLine(micro: Editor): Promise<number> {
  const timing = async (keys: string) => {
    await micro.evaluate('pane:CursorStart() micro.InfoBar():Message("Copied line")');
    return timeKeys(micro, keys.repeat(COPIES));
  };
  return ((await timing(KEY.copy + KEY.down)) - (await timing(KEY.down))) / COPIES;
}

/** How much Micro has grown after many copies, against the size of the clips that it keeps. */
async function clipMemory(micro: Editor): Promise<number> {
  const [bytes, copies] = isSmall ? [4096, 60] : [2 ** 18, 300];
  await start(micro, { text: largeText(bytes) });
  micro.type(KEY.copy);
  const before = await micro.evaluate<number>("return heap()");
  for (let copy = 0; copy < copies; copy++) micro.type(KEY.left, "x", KEY.selectAll, KEY.copy);
  return ((await micro.evaluate<number>("return heap()")) - before) / (50 * bytes);
}

/** In one Micro: two differ several times over in how fast they get this much memory. */
async function hugeCopy(micro: Editor) {
  await start(micro, { text: largeText(isSmall ? 2 ** 21 : 100 * 2 ** 20) });
  const timing = (state: string) => async () => {
    await micro.run(`set stash ${state}`);
    await micro.evaluate('import("runtime").GC()');
    return timeKeys(micro, KEY.selectAll + KEY.copy);
  };
  return interleave(11, { on: timing("on"), off: timing("off") });
}

export async function measureClips(micro: Editor): Promise<Figure[]> {
  const text = Array.from({ length: 2 * COPIES }, (_, line) => `${SENTENCE} ${line}\n`).join("");
  const inMemory = await againstBareMicro(micro.binary, 7, { text }, copyOfLine);
  const saved = await againstBareMicro(micro.binary, 7, { text, settings: { "stash.saveclips": true } }, copyOfLine);
  const huge = await hugeCopy(micro);
  const memory = await clipMemory(micro);
  return [
    ratio("more", "copying a line, against no plugin", ...inMemory),
    ratio("more", "copying a line with `stash.saveclips`, against no plugin", ...saved),
    ratio("more", "copying 100 MiB, against the plugin off", huge.on, huge.off, 1.2),
    { table: "more", label: "memory after 300 copies, against the 50 kept", value: memory, unit: "×", target: 1.5 },
  ];
}
