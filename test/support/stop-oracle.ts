// Plays seeded keys and commands in a template with mirrors. A second Micro without Stash gets each key too, on the same
// text and cursor. What Stash may add to that comes from a plain list of the template's parts, which knows nothing of
// the session. So a mirror changes only by typing in its stop, and after anything else the text is Micro's alone.
//
// Left out, since the list would need the session's own rules for them: stops within stops, several cursors, edits across
// a stop's edge, and typing after an Undo. session-model.test.ts has those. Names are expanded in tab-in-stops.test.ts.
import assert from "node:assert/strict";
import { Editor, KEY, lua, type Setup } from "./editor";
import { Home } from "./home";
import { mark } from "./marked-text";
import { chooser } from "./random";

const ROUNDS = 4;
const STEPS_PER_ROUND = 30;

const UPPER = "/(.*)/${1:/upcase}/g}";
const BODIES = [
  "try:\n\t${1:pass}\nexcept $2:",
  "f(${1:a}, ${2:b})",
  "$1\n${1:a};",
  "$1 = $1;",
  "_${1:a} get($1)",
  `\${1:a} \${1${UPPER} \${2:b}`,
  `<ul ${"${1"}${UPPER}>\n\t$1\n</ul> \${2:x}\n$2`,
  "${1:x}\n$1\n${2:y}",
];
const WITHOUT_STOPS = 'show("$0", $0)';
const LINES = "a line\n".repeat(40);
const ABORT = "\x1b[24~";

/** Text around the template, its plain text, a stop, or a mirror of the stop with that number. */
interface Part {
  kind: "outside" | "text" | "stop" | "mirror" | "upper";
  number?: number;
  text: string;
}

interface State {
  text: string;
  /** Offsets of the selection's ends, for each cursor. */
  cursors: number[][];
}

function partsOf(body: string): Part[] {
  const pieces = body.split(/(\$\d|\$\{\d:\w*\}|\$\{\d\/.*?\/g\})/).filter(Boolean);
  const parts = pieces.map((piece): Part => {
    const [, number, text = ""] = /^\$\{?(\d)(?::(\w*))?/.exec(piece) ?? [];
    if (number === undefined) return { kind: "text", text: piece };
    return { kind: piece.includes("/") ? "upper" : "mirror", number: Number(number), text };
  });
  for (const number of [1, 2]) {
    const all = parts.filter((part) => part.kind === "mirror" && part.number === number);
    if (all.length > 0) (all.find(({ text }) => text !== "") ?? all[0]).kind = "stop";
  }
  return parts;
}

/** The template as the manual describes it. All texts are ASCII, so that offsets count characters. */
class Model {
  readonly parts: Part[];
  /** Undefined once filling in has ended. */
  current?: Part;
  cursor: number[];

  constructor(above: string, body: string, below: string) {
    this.parts = [{ kind: "outside", text: above }, ...partsOf(body), { kind: "outside", text: below }];
    this.updateMirrors(true);
    this.cursor = this.spanOf((this.current = this.stop(1)!));
  }

  get state(): State {
    return { text: this.parts.map(({ text }) => text).join(""), cursors: [this.cursor] };
  }

  stop(number?: number): Part | undefined {
    return this.parts.find((part) => part.kind === "stop" && part.number === number);
  }

  spanOf(part: Part): number[] {
    const start = this.parts.slice(0, this.parts.indexOf(part)).reduce((sum, { text }) => sum + text.length, 0);
    return [start, start + part.text.length];
  }

  holdsCursor(part: Part): boolean {
    const [from, to] = this.spanOf(part);
    return this.cursor.every((offset) => from <= offset && offset <= to);
  }

  get end(): number {
    return this.spanOf(this.parts.at(-1)!)[0];
  }

  get isInside(): boolean {
    return this.parts.slice(1, -1).some((part) => this.holdsCursor(part));
  }

  updateMirrors(withTransformed: boolean): void {
    for (const part of this.parts) {
      if (part.kind !== "mirror" && !(part.kind === "upper" && withTransformed)) continue;
      const { text } = this.stop(part.number)!;
      const [[from, to], shown] = [this.spanOf(part), part.kind === "upper" ? text.toUpperCase() : text];
      if (shown === part.text) continue;
      const moved = (offset: number) => (offset <= from ? offset : Math.max(offset, to) + shown.length - (to - from));
      this.cursor = this.cursor?.map(moved);
      part.text = shown;
    }
  }

  /** The part that takes what is typed at the cursor. */
  owner(): Part {
    const here = this.parts.filter((part) => this.holdsCursor(part));
    if (here.includes(this.current!)) return this.current!;
    if (this.cursor[0] === this.end) return this.parts.at(-1)!;
    const kinds = ["stop", "mirror", "upper", "text", "outside"];
    return here.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))[0];
  }

  /** Takes over what Micro alone has made of a key. Returns false if that has changed more than one part. */
  edit({ text, cursors: [cursor] }: State): boolean {
    const [part, old, wasInside] = [this.owner(), this.state.text, this.isInside];
    const [from, to] = this.spanOf(part);
    const end = text.length - (old.length - to);
    const isWithin = from <= cursor[0] && cursor[1] <= end;
    if (!isWithin || !text.startsWith(old.slice(0, from)) || !text.endsWith(old.slice(to))) return false;
    this.cursor = cursor;
    if (text === old) return true;
    part.text = text.slice(from, end);
    if (part.kind === "stop") this.current = part;
    if (part.kind === "mirror" || part.kind === "upper") part.kind = "text";
    this.updateMirrors(!this.holdsCursor(this.current!));
    if (!wasInside) this.current = undefined;
    return true;
  }

  /** Whether Tab (1) or Shift-Tab (-1) is left to Micro, by the manual's table. */
  leavesTabToMicro(direction: number): boolean {
    if (!this.isInside) {
      this.current = undefined;
      return true;
    }
    const [[from, to], [start]] = [this.cursor, this.spanOf(this.current!)];
    const lines = this.state.text.slice(0, to).split("\n");
    const before = lines.pop()!;
    if (from !== to || !this.holdsCursor(this.current!) || to - before.length <= start) return false;
    if (direction === -1) return before.trim() === "";
    const depth = (line = "") => /^\s*/.exec(line)![0].replaceAll("\t", "    ").length;
    if (before.trim() === "" && depth(before) <= depth(lines.findLast((line) => line.trim() !== ""))) return true;
    if (this.stop(this.current!.number! + 1) !== undefined || to !== this.end) return false;
    this.updateMirrors(true);
    this.current = undefined;
    return true;
  }

  move(direction: number): void {
    const next = this.stop(this.current!.number! + direction);
    if (next === undefined && direction === -1 && this.holdsCursor(this.current!)) return;
    this.updateMirrors(true);
    this.current = next ?? (direction === -1 ? this.current : undefined);
    this.cursor = this.current === undefined ? [this.end, this.end] : this.spanOf(this.current);
  }
}

/** Lua that reads the state. It also gives the newest edits an old second of their own, as if a person had paused. */
const STATE = `
  local element, time = pane.Buf.UndoStack.Top, import("time")
  second = (second or 0) + 2
  while element and element.Value.Time:Unix() > 1e6 do
    element.Value.Time = time.Unix(second, 5e8)
    element = element.Next
  end
  local state, view = stateOf(pane.Buf), pane:GetView()
  for _, ends in ipairs(state.cursors) do table.sort(ends) end
  local row = pane.Cursor.Y - view.StartLine.Line
  assert(row >= 0 and row < view.Height, "The cursor is out of view")
  return state`;

const command = (line: string) => KEY.command + line + KEY.enter;
const named = (names: string) =>
  Object.fromEntries(names.split(" ").map((name) => [name, KEY[name as keyof typeof KEY]]));

const TYPING = { x: "x", name: "name", "if ok:⏎": `if ok:${KEY.enter}`, space: " ", ...named("enter backspace paste") };
const MOVING = named("left right right up down home end end");
const OTHER_EDITS = {
  ...named("moveLineUp moveLineDown comment"),
  duplicate: "\x04",
  ...Object.fromEntries(
    ["comment", "replaceall _name m_title", "replaceall a ''"].map((line) => [line, command(line)]),
  ),
};

/** Two Micros, of which `bare` has no Stash. */
class Round {
  readonly played: string[] = [];

  constructor(
    private readonly micro: Editor,
    private readonly bare: Editor,
    readonly model: Model,
  ) {}

  private async press(keys: string, editor = this.micro): Promise<State> {
    editor.type(keys);
    return editor.evaluate<State>(STATE);
  }

  /** What Micro alone makes of keys. */
  private async alone(keys: string, { text, cursors } = this.model.state): Promise<State> {
    const lines = cursors[0].map((offset) => text.slice(0, offset).split("\n"));
    await this.bare.evaluate(`
      pane:CursorStart()
      pane.Buf:Remove(pane.Buf:Start(), pane.Buf:End())
      pane.Buf:Insert(pane.Buf:Start(), ${lua(text)})
      pane.Buf.UndoStack.Top = nil
      setCursors(pane, { ${lua(lines.flatMap((all) => [all.at(-1)!.length, all.length - 1]))} })`);
    return this.press(keys, this.bare);
  }

  async expect(keys: string, wanted = this.model.state): Promise<void> {
    assert.equal(mark(await this.press(keys)), mark(wanted));
  }

  /** Each step returns whether the model can go on. */
  async type(keys: string): Promise<boolean> {
    const { model } = this;
    const [from, to] = model.cursor;
    const isAt = (part: Part) => model.current !== undefined && from === to && from === model.spanOf(part)[0];
    if (keys === KEY.backspace && model.current !== undefined && isAt(model.owner())) return true;
    if ([KEY.enter, KEY.paste].includes(keys) && isAt(model.parts[1]) && model.owner().text !== "") return true;
    const alone = await this.alone(keys);
    if (model.current === undefined) return this.expect(keys, alone).then(() => false);
    return model.edit(alone) && this.expect(keys).then(() => true);
  }

  /** The cursor goes where Micro puts it, which depends on earlier keys. */
  async move(keys: string): Promise<boolean> {
    const { model } = this;
    const { text, cursors } = await this.press(keys);
    if (model.current !== undefined && text !== model.state.text) model.updateMirrors(true);
    model.cursor = cursors[0];
    if (model.current !== undefined && !model.holdsCursor(model.current)) model.updateMirrors(true);
    assert.equal(text, model.state.text);
    return true;
  }

  async tab(direction: number): Promise<boolean> {
    const keys = direction === 1 ? KEY.tab : KEY.shiftTab;
    if (this.model.current === undefined || this.model.leavesTabToMicro(direction)) return this.type(keys);
    this.model.move(direction);
    return this.expect(keys).then(() => true);
  }

  async editOtherwise(keys: string): Promise<boolean> {
    const { model } = this;
    // A command might save, so opening the command bar brings transforms up to date.
    if (model.current !== undefined && keys.startsWith(KEY.command)) model.updateMirrors(true);
    assert.equal((await this.press(keys + ABORT)).text, (await this.alone(keys + ABORT)).text);
    return false;
  }

  /** Answers yes to each question of `replace`. */
  replace(): Promise<boolean> {
    const [{ text }, [from, to]] = [this.model.state, this.model.cursor];
    const count = (from === to ? text : text.slice(from, to)).split("x").length - 1;
    return this.editOtherwise(command("replace x zz") + "y".repeat(count));
  }

  /** Pastes templates into the stop, one after the other, and leaves each by Tab. */
  async list(items: number): Promise<boolean> {
    const { model } = this;
    if (model.current === undefined || !model.holdsCursor(model.current)) return true;
    const [[from, to], { text }, added] = [model.cursor, model.state, "<x>,".repeat(items)];
    model.edit({ text: text.slice(0, from) + added + text.slice(to), cursors: [[0, 0].fill(from + added.length)] });
    model.updateMirrors(true);
    await this.expect(`${command("p> item")}x${KEY.tab},`.repeat(items) + KEY.command + ABORT);
    return false;
  }

  /** Keys that edit nothing leave all that was undone to Redo. */
  async undoAndRedo(count: number, between: string): Promise<void> {
    const { text } = await this.press("");
    for (const keys of [KEY.undo.repeat(count), between]) await this.press(keys);
    assert.equal((await this.press(KEY.redo.repeat(count))).text, text);
  }
}

async function playRound(micro: Editor, bare: Editor, { below, oneOf }: ReturnType<typeof chooser>): Promise<void> {
  const [above, under] = oneOf([
    ["", "\ntwo\nx"],
    ["one\n", "\ntwo"],
    ["x one\n", ""],
    ["", " two"],
  ]);
  const body = below(12) === 0 ? WITHOUT_STOPS : oneOf(BODIES);
  const row = above.split("\n").length - 1;
  micro.home.addSnippets({ t: `#!template\n${body}` });
  await micro.evaluate(`
    pane:OpenBuffer(buffer.NewBuffer(${lua(above + under)}, ""))
    pane.Buf.LastSearch, pane.Buf.HighlightSearch = "a", true
    setCursors(pane, { { 0, ${row}, 0, ${row} } })`);
  const round = new Round(micro, bare, new Model(above, body === WITHOUT_STOPS ? "$1" : body, under));
  const draw = (keys: Record<string, string>, play: (keys: string) => Promise<boolean>) => {
    const name = oneOf(Object.keys(keys));
    round.played.push(name);
    return play(keys[name]);
  };
  const step = (): Promise<boolean> => {
    const dice = below(100);
    if (dice < 48) return draw(TYPING, (keys) => round.type(keys));
    if (dice < 68) return draw(MOVING, (keys) => round.move(keys));
    if (dice < 90) return draw(named("tab shiftTab"), (keys) => round.tab(keys === KEY.tab ? 1 : -1));
    if (dice < 97) return draw(OTHER_EDITS, (keys) => round.editOtherwise(keys));
    if (dice < 99) return draw({ replace: "" }, () => round.replace());
    return draw({ "2 items": "2", "35 items": "35" }, (items) => round.list(Number(items)));
  };
  try {
    if (body === WITHOUT_STOPS || below(12) === 0) {
      round.played.push("undo");
      const cursors = [[above.length, above.length]];
      return await round.expect(command("p> t") + KEY.undo, { text: above + under, cursors });
    }
    await round.expect(command("p> t"));
    for (let left = 1 + below(STEPS_PER_ROUND); left > 0 && (await step());) left--;
    const count = 1 + below(3);
    round.played.push(`${count} undos, as many redos, and between them:`);
    await draw({ ...MOVING, "Ctrl-E": KEY.command + ABORT }, (keys) => round.undoAndRedo(count, keys).then(() => true));
  } catch (error) {
    const story = `${JSON.stringify(`${above}‸${under}`)}, ${JSON.stringify(body)}, ${round.played.join(", ")}`;
    throw new Error(`${story}\n${String(error)}`, { cause: error });
  }
}

/** Throws an error that lists the keys up to the first difference. */
export async function compareWithModel(micro: Editor, seed: number): Promise<void> {
  const bare = new Editor(micro.binary, new Home());
  // Tab must not complete a word in the Micro without Stash, since it does not in a stop.
  const bindings = { Tab: "IndentSelection|InsertTab", command: { F12: "AbortCommand" } };
  const setup: Setup = { text: LINES, bindings, settings: { syntax: false }, snippets: { item: "#!template\n<$1>" } };
  try {
    await Promise.all([micro.open(setup), bare.open({ ...setup, install: false })]);
    for (const editor of [micro, bare]) await editor.evaluate("pane:SelectAll() pane:Copy()");
    const random = chooser(seed);
    for (let round = 0; round < ROUNDS; round++) await playRound(micro, bare, random);
  } catch (error) {
    throw new Error(`Seed ${seed}: ${(error as Error).message}`, { cause: error });
  } finally {
    await bare.stop();
    bare.home.remove();
  }
}
