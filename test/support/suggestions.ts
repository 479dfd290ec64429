// Looking at suggestions, and two oracles for them: Tab itself, and the same keys with suggestions off.
//
// Left out: Undo, whose groups go by the clock and so differ between two Micros, and files that change within a word.
import assert from "node:assert/strict";
import { click, Editor, KEY, type Setup } from "./editor";
import { Home } from "./home";
import { chooser } from "./random";

export const TAB = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab" };

const ENTRIES = {
  class: "class ${1:name}:\n\t${2:pass}",
  classd: "class ${1:name}(${2:base}):\n\t${3:pass}",
  classi: "class ${1:name}: # $1",
  for: "for ${1:item} in ${2:items}:\n\t$3",
  forr: "for ${1:i} in range(${2:n}):\n\t$0",
  pass: "pass",
  p: "print($1)",
  log: "log($1)",
  "#inc": "#include <$1>",
  日本語: "にほんご $1",
};

/** Opens a Python file with a small collection as its source, and Tab bound. */
export async function openWithNames(micro: Editor, setup: Setup = {}): Promise<void> {
  const entries = Object.entries(ENTRIES).map(([prefix, body]) => [prefix, { prefix, body }]);
  micro.home.write({ "s/python.json": JSON.stringify(Object.fromEntries(entries)) });
  await micro.open({
    file: "a.py",
    bindings: TAB,
    ...setup,
    snippets: { token: "secret", ...setup.snippets },
    settings: { "stash.sources": "~/s", ...setup.settings },
  });
  // The key through which tests look would take a suggestion away, as any key does.
  await micro.evaluate("stash.preProbeServe = function() return true end");
}

let looks = 0;

/** The screen once all work is done. A number in the status line shows that it has been drawn. */
export async function finalScreen(micro: Editor): Promise<string> {
  await micro.evaluate(`pane.Buf.Settings.statusformatl = "<${++looks}>"`);
  return micro.expectScreen(`<${looks}>`);
}

/** What follows `Tab: `, beside the cursor or in the info bar. */
async function promise(micro: Editor): Promise<string | undefined> {
  const rows = (await finalScreen(micro)).split(`<${looks}>`)[0];
  return /Tab: ([^|\n]*)/.exec(`${rows}\n${await micro.message()}`)?.[1].trim();
}

type Chooser = ReturnType<typeof chooser>;

const WORDS = [...Object.keys(ENTRIES), "token", "classic", "format", "page", "logger", "x"];

function drawTyping({ below, oneOf }: Chooser): string {
  const word = [...oneOf(WORDS)];
  const start = word.slice(0, below(2) === 0 ? word.length : 1 + below(word.length)).join("");
  return (
    oneOf([KEY.enter, KEY.end + KEY.enter, KEY.end + KEY.enter, KEY.selectAll, " ", " ", ".", "(", ""]) +
    start +
    oneOf(["", "", "", "", KEY.backspace])
  );
}

function drawSetup({ below, oneOf }: Chooser): Setup {
  return {
    columns: oneOf([45, 80]),
    text: oneOf(["", "format = 1\n‸", "漢字 = 1\n\t‸\nlogger", `${"wide 漢字 ".repeat(12)}‸`]),
    settings: { softwrap: below(3) === 0, ftoptions: below(2) === 0 },
    neighbours: oneOf([[], ["catcher"], ["listener", "wrapper"]]),
  };
}

const squash = (text: string) => text.replace(/[\s⏎…]/g, "");

/** Whenever the screen says `Tab:`, Tab does that. Returns how often it was tried. */
export async function checkNeverWrong(micro: Editor, seed: number): Promise<number> {
  const random = chooser(seed);
  await openWithNames(micro, drawSetup(random));
  let tried = 0;
  for (let step = 0, keys = drawTyping(random); step < 40; step++) {
    micro.type(keys);
    const [shown, before] = [await promise(micro), await micro.buffer()];
    keys = random.below(6) === 0 ? KEY.tab : drawTyping(random);
    if (shown === undefined) continue;
    tried++;
    await micro.evaluate('micro.InfoBar():Message("")');
    micro.type(KEY.tab);
    keys = "";
    const [message, after] = [await micro.message(), await micro.buffer()];
    const story = `Seed ${seed}: ${JSON.stringify({ before, shown, after, message })}`;
    const [lead, [name]] = [/[^\s]*(?=‸)/.exec(before)![0], shown.split(" · ")];
    if (name in ENTRIES || name === "token") {
      const isExpanded = lead.endsWith(name) && message.startsWith(`Pasted "${name}"`);
      assert.ok(isExpanded || after === before.replace(`${lead}‸`, `${name}‸`), story);
    } else {
      const text = squash(shown.startsWith("paste tok") ? "secret" : shown);
      const count = (all: string) => squash(all.replace(/[‸[\]]/g, "")).split(text).length;
      assert.ok(message.startsWith("Pasted") && count(after) > count(before), story);
    }
  }
  return tried;
}

// Cursors are read as they stand: Micro leaves those of a second split beyond the text, where they have no offset.
const STATE = `
  local panes, tabs = {}, micro.Tabs().List
  for tab = 1, #tabs do
    for index = 1, #tabs[tab].Panes do
      local one = tabs[tab].Panes[index]
      local view, buf = one:GetView(), one.Buf
      local cursors = {}
      for at = 1, buf:NumCursors() do
        local cursor = buf:GetCursor(at - 1)
        local from, to = cursor.CurSelection[1], cursor.CurSelection[2]
        cursors[at] = { cursor.X, cursor.Y, from.X, from.Y, to.X, to.Y }
      end
      table.insert(panes, { textOf(buf), cursors, buf.UndoStack.Size, buf:Modified(), one == pane, view.X, view.Y, view.Width,
        view.Height, view.StartLine.Line, view.StartCol })
    end
  end
  return panes`;

const COMMANDS = [
  "p> for",
  "p> class",
  "vsplit a.py",
  "hsplit b.py",
  "tab c.py",
  "tabswitch 1",
  "save",
  "set statusformatl x",
  "set statusformatr y",
  "set softwrap on",
  "set statusline off",
  "set statusline on",
  "set infobar off",
  "set infobar on",
];
const OTHER_KEYS = [
  KEY.left,
  KEY.up,
  KEY.home,
  KEY.end,
  KEY.selectLeft,
  KEY.save,
  KEY.nextPane,
  KEY.cursorAbove,
  KEY.oneCursor,
];

/** The rows of the screen, cell by cell. After a resize, a line of the terminal keeps the cells that no longer show. */
function cellsOf({ terminal }: Editor): string[][] {
  return terminal.lines().map((_, y) => {
    const line = terminal.cells().getLine(y);
    return Array.from({ length: terminal.columns() }, (_, x) => line?.getCell(x)?.getChars().trim() ?? "");
  });
}

/** Every character that shows without suggestions shows with them. Only a message in the info bar may give way. */
function expectNothingCovered(on: Editor, off: Editor, hasPrompt: boolean): Promise<void> {
  return on.terminal.until(() => {
    const [shown, wanted] = [cellsOf(on), cellsOf(off).slice(0, hasPrompt ? undefined : -1)];
    const isCovered = wanted.some((row, y) => row.some((cell, x) => cell !== "" && shown[y][x] !== cell));
    assert.ok(!isCovered, `Without suggestions:\n${off.terminal.screen()}`);
  });
}

/** The same keys, commands and resizes give the same editor and files with suggestions as without. */
export async function checkOnlyDraws(on: Editor, seed: number): Promise<void> {
  const random = chooser(seed);
  const { below, oneOf } = random;
  const off = new Editor(on.binary, new Home());
  const [both, setup, played] = [[on, off], drawSetup(random), [] as string[]];
  try {
    for (const micro of both) {
      // Without `syntax`, since Micro 2.0.11 can crash while it highlights after a save.
      await openWithNames(micro, {
        ...setup,
        settings: { ...setup.settings, syntax: false, "stash.suggest": micro === on },
      });
    }
    for (let step = 0; step < 25; step++) {
      const [dice, size] = [below(20), [45 + below(50), 12 + below(12)] as const];
      const keys = dice < 12 ? drawTyping(random) : dice < 16 ? oneOf(OTHER_KEYS) : click(below(40), 1 + below(3));
      const command = dice < 17 ? undefined : oneOf(COMMANDS);
      played.push(JSON.stringify(dice === 19 ? size : (command ?? keys)));
      if (dice === 19) {
        for (const micro of both) micro.terminal.resize(...size);
        for (const micro of both) {
          await micro.terminal.until(async () =>
            assert.equal(await micro.evaluate("return micro.InfoBar().BWindow:GetView().Y"), size[1] - 1),
          );
          await micro.terminal.until(async () =>
            assert.equal(await micro.evaluate("return micro.CurTab().Node.W"), size[0]),
          );
        }
      } else if (command === undefined) {
        // Two clicks in one place would count as a double click in only one of the Micros.
        for (const micro of both) micro.type(dice === 16 ? click(44, 1) + keys : keys);
      } else {
        for (const micro of both) micro.type(KEY.command, command);
        for (const micro of both) await micro.expectScreen(`> ${command}`);
        await expectNothingCovered(on, off, true);
        for (const micro of both) micro.type(KEY.enter);
      }
      assert.deepEqual(await on.evaluate(STATE), await off.evaluate(STATE));
      await expectNothingCovered(on, off, false);
    }
    const filesOf = ({ home }: Editor) =>
      Object.entries(home.files("."))
        .filter(([file]) => !/^mailbox|backups|history|plug/.test(file))
        .map(([file, text]) => [file, text.replace(/\s*"stash.suggest": ?\w+,?|[\s,]/g, "")]);
    assert.deepEqual(filesOf(on), filesOf(off));
  } catch (error) {
    throw new Error(`Seed ${seed}: ${played.join(", ")}\n${String(error)}`, { cause: error });
  } finally {
    await off.stop();
    off.home.remove();
  }
}
