// Compares Stash with plain Micro. Seeded random keys are played twice: after a paste, and in a Micro without Stash in
// which the same text and selection were made by hand. The results must be equal, so the templates have no mirrors.
import assert from "node:assert/strict";
import { KEY, lua, type Editor, type Setup } from "./editor";
import { CONFIG } from "./home";
import { unmark } from "./marked-text";
import { chooser } from "./random";

/**
 * How many bursts of keys each round has. Most faults show at the first key after a paste, so most rounds are short.
 */
const BURSTS_OF_ROUNDS = [1, 1, 1, 1, 2, 2, 6];

/**
 * Micro's actions that edit, move or select. InsertTab, OutdentLine and Undo are left out, since filling in changes
 * them.
 */
const ACTIONS =
  `Backspace Delete DeleteLine DeleteSubWordLeft DeleteSubWordRight DeleteWordLeft DeleteWordRight Duplicate
  DuplicateLine IndentLine IndentSelection OutdentSelection InsertNewline MoveLinesDown MoveLinesUp Autocomplete
  CycleAutocompleteBack Copy CopyLine Cut CutLine Paste PastePrimary ToggleOverwriteMode Save
  CursorDown CursorEnd CursorLeft CursorPageDown CursorPageUp CursorRight CursorStart CursorToViewBottom
  CursorToViewCenter CursorToViewTop CursorUp EndOfLine JumpToMatchingBrace ParagraphNext ParagraphPrevious StartOfLine
  StartOfText StartOfTextToggle SubWordLeft SubWordRight WordLeft WordRight FindNext FindPrevious
  Deselect SelectAll SelectDown SelectLeft SelectLine SelectPageDown SelectPageUp SelectRight SelectSubWordLeft
  SelectSubWordRight SelectToEnd SelectToEndOfLine SelectToParagraphNext SelectToParagraphPrevious SelectToStart
  SelectToStartOfLine SelectToStartOfText SelectToStartOfTextToggle SelectUp SelectWordLeft SelectWordRight
  RemoveAllMultiCursors RemoveMultiCursor SkipMultiCursor SkipMultiCursorBack SpawnMultiCursor SpawnMultiCursorDown
  SpawnMultiCursorSelect SpawnMultiCursorUp`.split(/\s+/);

const TYPED = { x: "x", é: "é", space: " ", "(": "(", '"': '"', al: "al", comment: KEY.comment };

const PLACES = ["‸", "\t‸", "one ‸ two", "one [old] two", "é [old\n\tlines] two", "‸ a\n\tb ‸", "[a] ‸\n[c]"];
const BODIES = [
  "f(${1:abc}) z",
  "${1:one two} ${2:é_camelCase}",
  "if ${1:a} {\n\t${2:first\n\tsecond}\n}$0",
  "${1:a, ${2:b}} $3",
  "$1$2",
  "<${1:$TM_SELECTED_TEXT}>${0:end}",
  "no ${0:stop} but the end",
];
const PLAIN = ["word", "two\n\tlines", "line\n"];

/** The key that is bound to an action: an escape sequence that no terminal sends. */
const keyOf = (action: string) => `\x1b[${900 + ACTIONS.indexOf(action)}z`;

const actionsByBinary = new Map<string, string[]>();

async function actionsOf(micro: Editor): Promise<string[]> {
  if (!actionsByBinary.has(micro.binary)) {
    await micro.open();
    const exists = await micro.evaluate<boolean[]>(`return { ${ACTIONS.map((name) => `pane.${name} ~= nil`)} }`);
    actionsByBinary.set(
      micro.binary,
      ACTIONS.filter((_, index) => exists[index]),
    );
  }
  return actionsByBinary.get(micro.binary)!;
}

/**
 * Lua that returns the text and cursors. Cursors are columns and lines, not offsets, since Micro can leave one beyond
 * the text.
 */
const STATE = `
  local cursors = {}
  for index = 1, pane.Buf:NumCursors() do
    local cursor = pane.Buf:GetCursor(index - 1)
    local from, to = cursor.CurSelection[1], cursor.CurSelection[2]
    cursors[index] = cursor:HasSelection() and { from.X, from.Y, to.X, to.Y, cursor.X, cursor.Y } or { cursor.X, cursor.Y }
  end
  return { text = textOf(pane.Buf), cursors = cursors, hasBug = strings.Contains(micro.InfoBar().Msg, "Stash") }`;

interface State {
  text: string;
  cursors: number[][];
}

/** Each cursor starts at its selection's start, and Shift-Right takes it to the end. */
function selectByHand(micro: Editor, { cursors }: State): Promise<void> {
  return micro.evaluate(`
    local ends = ${lua(cursors)}
    setCursors(pane, ${lua(cursors.map(([x, y]) => [x, y, x, y]))})
    for index, place in ipairs(ends) do
      pane.Cursor = pane.Buf:GetCursor(index - 1)
      pane.Cursor:ResetSelection()
      while place[3] and (pane.Cursor.X ~= place[3] or pane.Cursor.Y ~= place[4]) do pane:SelectRight() end
    end
    pane.Buf:SetCurCursor(0)
    pane.Cursor = pane.Buf:GetActiveCursor()`);
}

/** Opens a text in a new buffer, so that no state remains from the previous round. */
function openText(micro: Editor, text: string, file: string, ranges: number[][] = []): Promise<void> {
  return micro.evaluate(`
    pane:OpenBuffer(buffer.NewBuffer(${lua(text)}, ${lua(file)}))
    setCursors(pane, ${lua(ranges)})`);
}

/**
 * The state after each burst of keys. The list is shorter if the keys have crashed Micro, as some do without Stash too.
 */
async function statesAfter(micro: Editor, bursts: string[]): Promise<State[]> {
  const states: State[] = [];
  for (const keys of bursts) {
    micro.type(keys);
    const state = await micro.evaluate<State>(STATE).catch((error: Error) => error);
    if (state instanceof Error && !micro.terminal.hasExited) throw state;
    if (state instanceof Error) break;
    states.push(state);
  }
  return states;
}

/** Throws an error that lists the keys up to the first difference. The templates are drawn from `bodies`. */
export async function compareWithMicro(micro: Editor, seed: number, bodies = BODIES): Promise<void> {
  const { below, oneOf } = chooser(seed);
  const actions = await actionsOf(micro);
  const keys: Record<string, string> = {
    ...TYPED,
    ...Object.fromEntries(actions.map((action) => [action, keyOf(action)])),
  };
  const drawBurst = () =>
    Array.from({ length: 1 + below(3) }, () => oneOf(below(5) > 0 ? actions : Object.keys(TYPED)));
  const rounds = BURSTS_OF_ROUNDS.map((length, index) => ({
    file: `${index}${oneOf([".py", ".html", ""])}`,
    place: oneOf(PLACES),
    snippet: below(5) === 0 ? oneOf(PLAIN) : `#!template\n${oneOf(bodies)}`,
    opening: oneOf(["", "", KEY.tab, `y${KEY.tab}`, KEY.tab + KEY.shiftTab]),
    bursts: Array.from({ length }, drawBurst),
  }));
  const play = (bursts: string[][]) =>
    statesAfter(
      micro,
      bursts.map((burst) => burst.map((name) => keys[name]).join("")),
    );
  const setup: Setup = {
    bindings: Object.fromEntries(actions.map((action) => [keyOf(action), action])),
    settings: { rmtrailingws: below(2) === 0, tabstospaces: below(2) === 0 },
  };

  const played: { start: State; states: State[] }[] = [];
  await micro.open({ ...setup, snippets: Object.fromEntries(rounds.map(({ file, snippet }) => [file, snippet])) });
  for (const { file, place, opening, bursts } of rounds) {
    const { text, ranges } = unmark(`keep also\n\n${place}\nalpha (end)`);
    await openText(micro, text, file, ranges);
    if ((await micro.run(`p> ${file}`)).includes("stop 1 of")) micro.type(opening);
    played.push({ start: await micro.evaluate<State>(STATE), states: await play(bursts) });
    if (micro.terminal.hasExited) break;
  }

  await micro.stop();
  micro.home.clear(`${CONFIG}/plug/stash`);
  await micro.open({ ...setup, text: "a", install: false });
  micro.type(keyOf("SelectAll"));
  assert.equal(await micro.buffer(), "[a]", "The keys do not reach their actions");
  for (const [round, { start, states }] of played.entries()) {
    const { file, snippet, bursts } = rounds[round];
    await openText(micro, start.text, file);
    await selectByHand(micro, start);
    assert.deepEqual(await micro.evaluate(STATE), start);
    (await play(bursts)).forEach((wanted, index) => {
      const story = { snippet, start, keys: bursts.slice(0, index + 1), got: states[index], wanted };
      assert.deepEqual(states[index], wanted, `Seed ${seed}: ${JSON.stringify(story)}`);
    });
    if (micro.terminal.hasExited) break;
  }
}
