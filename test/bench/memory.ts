// Whether Micro's memory stays flat while Stash is used again and again.
import { KEY, type Editor, type Setup } from "../support/editor";
import { isSmall, start, type Figure } from "./harness";
import { stashOf } from "./stashes";

const [FIRST, ALL] = isSmall ? [4, 10] : [200, 2000];
const ESCAPE = KEY.f5;
const CLEAR = KEY.selectAll + KEY.backspace;

const command = (line: string) => KEY.command + line + KEY.enter;

const SETUP: Setup = {
  snippets: { loop: "#!template\nfor ${1:i} in ${2:all}: use($1)", plain: "some text" },
  bindings: { Tab: "lua:stash.tab|InsertTab", F5: "Escape" },
};

/** The keys of one use, and keys with which Micro does as much by itself. */
const USES: Record<string, (round: number) => [stash: string, alone: string]> = {
  expansions: () => [`loop\tx\ty${ESCAPE}${CLEAR}`, `loop\tx\ty${ESCAPE}${CLEAR}`],
  lists: () => [`${command("l>")}lo${KEY.quit}`, command("hsplit").repeat(2) + KEY.quit.repeat(2)],
  pastes: () => [command("p> plain") + CLEAR, `${command("show ruler")}x${CLEAR}`],
  copies: (round) => [`${round}${KEY.copy}${CLEAR}`, `${round}${KEY.copy}${CLEAR}`],
  "`e>`": () => [command("e> plain") + KEY.quit, command("hsplit other.txt") + KEY.quit],
};

/** The live heap, without the undo stack, which is Micro's to keep. */
function heapOf(micro: Editor): Promise<number> {
  return micro.evaluate("pane.Buf.UndoStack.Top, pane.Buf.UndoStack.Size = nil, 0 return heap()");
}

async function heaps(micro: Editor, keysOf: (round: number) => string): Promise<[first: number, last: number]> {
  const play = async (from: number, to: number) => {
    for (let round = from; round < to; round++) {
      micro.type(keysOf(round));
      await micro.settle();
    }
    return heapOf(micro);
  };
  return [await play(0, FIRST), await play(FIRST, ALL)];
}

async function measureUse(micro: Editor, name: string): Promise<Figure> {
  const [first, last] = await heaps(await start(micro, SETUP), (round) => USES[name](round)[0]);
  await start(micro, { ...SETUP, settings: { stash: false }, bindings: { F5: "Escape" } });
  const [firstAlone, lastAlone] = await heaps(micro, (round) => USES[name](round)[1]);
  console.error(
    `  MB, ${name}: ${[first, last, firstAlone, lastAlone].map((bytes) => (bytes / 1e6).toFixed(1)).join(", ")}`,
  );
  const value = (last - Math.max(lastAlone - firstAlone, 0)) / first;
  return { table: "growth", label: `memory after 2,000 ${name}, against after 200`, value, unit: "×", target: 1.2 };
}

async function measureGrowth(micro: Editor, label: string, use: () => Promise<unknown>): Promise<Figure> {
  const before = await heapOf(micro);
  await use();
  return { table: "more", label, value: ((await heapOf(micro)) - before) / 2 ** 20, unit: "MiB" };
}

export async function measureMemory(micro: Editor): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const name of Object.keys(USES)) figures.push(await measureUse(micro, name));

  const snippets = { wrap: "#!template\n<$1>$TM_SELECTED_TEXT</$1>" };
  await start(micro, { text: `[${"an ordinary line of an ordinary file\n".repeat(10 * ALL)}]`, snippets });
  await micro.run("p> wrap");
  const wrapping = await measureGrowth(micro, "memory for 200 keys in a template around 20,000 lines", () => {
    micro.type("x".repeat(FIRST));
    return micro.settle();
  });

  await start(micro, { settings: { "stash.dir": stashOf(micro.home, "imported", 50 * ALL) } });
  const searching = await measureGrowth(micro, "memory while `l> /text` is open among 100,000 snippets", () => {
    micro.command("l> /server");
    return micro.expectScreen(/\d+ of \d+$/m);
  });
  return [...figures, wrapping, searching];
}
