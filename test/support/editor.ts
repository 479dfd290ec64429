// Drives real Micro as a person would.
import assert from "node:assert/strict";
import fs from "node:fs";
import { inProject } from "../../scripts/project";
import { CONFIG, STASH, type Files, type Home } from "./home";
import { mark, unmark } from "./marked-text";
import { NEIGHBOURS, type Neighbour } from "./neighbours";
import { Terminal } from "./terminal";

export const KEY = {
  enter: "\r",
  tab: "\t",
  shiftTab: "\x1b[Z",
  backspace: "\x7f",
  deleteWord: "\x1b\x7f",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  pageUp: "\x1b[5~",
  pageDown: "\x1b[6~",
  delete: "\x1b[3~",
  selectLeft: "\x1b[1;2D",
  selectRight: "\x1b[1;2C",
  selectUp: "\x1b[1;2A",
  selectDown: "\x1b[1;2B",
  cursorAbove: "\x1b[1;4A",
  cursorBelow: "\x1b[1;4B",
  cursorAtMatch: "\x1bn",
  oneCursor: "\x1bc",
  moveLineUp: "\x1b[1;3A",
  moveLineDown: "\x1b[1;3B",
  cutLine: "\x0b",
  cut: "\x18",
  comment: "\x1b/",
  overwrite: "\x1b[2~",
  f5: "\x1b[15~",
  f6: "\x1b[17~",
  selectAll: "\x01",
  copy: "\x03",
  command: "\x05",
  quit: "\x11",
  save: "\x13",
  paste: "\x16",
  nextPane: "\x17",
  redo: "\x19",
  undo: "\x1a",
};

/** What a terminal sends for a paste. Wait for the screen: Micro 2.0.11 misreads it if a key follows at once. */
export function terminalPaste(text: string): string {
  return `\x1b[200~${text}\x1b[201~`;
}

/** A press and release of the left button, counted from 0. With `control`, it adds a cursor. */
export function click(x: number, y: number, control = false): string {
  const where = `${control ? 16 : 0};${x + 1};${y + 1}`;
  return `\x1b[<${where}M\x1b[<${where}m`;
}

const PROBE_KEY = "\x1b[20~";

/** Makes Go collect garbage less often, which saves a sixth of the tests' time. Not for those that measure or limit memory. */
const LESS_COLLECTING = { GOGC: "400" };

export interface Setup {
  /** The buffer's text, with `‸` for a cursor and `[x]` for a selection. */
  text?: string;
  file?: string;
  snippets?: Files;
  /** Files within the stash. */
  stash?: Files;
  settings?: object;
  bindings?: object;
  columns?: number;
  rows?: number;
  /** A command to run Micro under, such as a shell that sets a `ulimit`. Micro's command line is appended to it. */
  wrapper?: string[];
  /** False leaves the home's plugins as they are. */
  install?: boolean;
  neighbours?: Neighbour[];
  /** For benchmarks: Lua's clock is the real one, and `evaluate` does not wait for deferred work. */
  isTimed?: boolean;
}

/** A JavaScript value as Lua source. */
export function lua(value: unknown): string {
  if (typeof value === "string" || Buffer.isBuffer(value)) {
    const escape = (character: string) => `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
    return `"${Buffer.from(value)
      .toString("latin1")
      .replace(/[^ !#-[\]-~]/g, escape)}"`;
  }
  if (Array.isArray(value)) return `{${value.map(lua).join(",")}}`;
  return value === undefined ? "nil" : JSON.stringify(value);
}

/** After each save Micro 2.0.11 highlights in the background, and crashes now and then if a line goes meanwhile. */
export function safeSettingsFor(version: string): object {
  return version === "2.0.11" ? { syntax: false } : {};
}

export class Editor {
  terminal!: Terminal;
  private mailbox = "";

  constructor(
    readonly binary: string,
    readonly home: Home,
    /** Plugins that are installed in addition to those of each `Setup`. */
    private readonly neighbours: Neighbour[] = [],
    /** Default settings, which a `Setup` can override. */
    private readonly settings: object = {},
  ) {}

  async open({ text = "", file = "file", columns = 80, rows = 24, ...setup }: Setup = {}): Promise<this> {
    const { home } = this;
    const content = unmark(text);
    await this.stop();
    if (setup.install ?? true) home.installPlugin();
    // Micro's linter is off: it runs the machine's compilers after a save, and writes to the info bar whenever they
    // end.
    home.configure(
      { linter: false, ...this.settings, ...setup.settings },
      { F9: "lua:probe.serve", ...setup.bindings },
    );
    home.write({ "plug/probe/probe.lua": fs.readFileSync(inProject("test/support/probe.lua")) }, CONFIG);
    for (const name of [...this.neighbours, ...(setup.neighbours ?? [])]) {
      home.write({ [`plug/${name}/${name}.lua`]: NEIGHBOURS[name] }, CONFIG);
    }
    home.write({ [file]: content.text });
    home.addSnippets(setup.snippets ?? {});
    home.write(setup.stash ?? {}, STASH);
    // A killed Micro leaves backups, about which the next one would ask.
    fs.rmSync(home.path(CONFIG, "backups"), { recursive: true, force: true });
    this.mailbox = fs.mkdtempSync(home.path("mailbox-"));
    this.terminal = new Terminal({
      command: [...(setup.wrapper ?? []), this.binary, file],
      cwd: home.folder,
      env: {
        ...home.environment(),
        ...(setup.isTimed || setup.wrapper ? {} : LESS_COLLECTING),
        PROBE_MAILBOX: this.mailbox,
        PROBE_TIMED: setup.isTimed ? "1" : "",
      },
      columns,
      rows,
    });
    await this.expectScreen("(1,1)");
    if (content.ranges.length > 0) await this.evaluate(`setCursors(pane, ${lua(content.ranges)})`);
    return this;
  }

  type(...keys: string[]): void {
    this.home.busyEditors.add(this);
    this.terminal.type(keys.join(""));
  }

  /** Types a command, without waiting. For commands that ask something. */
  command(line: string): void {
    this.type(KEY.command, line, KEY.enter);
  }

  /** Runs a command and gives its message. */
  run(line: string): Promise<string> {
    this.command(line);
    return this.message();
  }

  /** Runs a command that asks something, answers it, and gives the message. */
  async answer(line: string, question: string | RegExp, keys: string): Promise<string> {
    this.command(line);
    await this.expectScreen(question);
    this.type(keys);
    return this.message();
  }

  /** The info bar after all that was typed, with `Error: ` before an error. */
  message(): Promise<string> {
    return this.evaluate(`local bar = micro.InfoBar() return (bar.HasError and "Error: " or "") .. bar.Msg`);
  }

  private async receive(name: string): Promise<string> {
    const file = `${this.mailbox}/${name}`;
    const text = await this.terminal.until(() => fs.readFileSync(file, "utf8"));
    fs.rmSync(file);
    return text;
  }

  async escape(): Promise<void> {
    this.type("\x1b");
    await this.receive("escaped");
    await this.settle();
  }

  /** Waits until Micro has handled the keys, and Stash has done all that it deferred. */
  async settle(): Promise<void> {
    await this.evaluate("");
  }

  /** Settles, and runs Lua inside Micro, where `pane` is the current pane. No prompt may be open. */
  async evaluate<T>(code: string): Promise<T> {
    fs.writeFileSync(`${this.mailbox}/request`, code);
    let reply: { value: T; error?: string; wasBusy?: true };
    do {
      this.terminal.type(PROBE_KEY);
      reply = JSON.parse(await this.receive("reply"));
    } while (reply.wasBusy);
    this.home.busyEditors.delete(this);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply.value;
  }

  /** The current pane's text, with its cursors marked. */
  async buffer(): Promise<string> {
    return mark(await this.evaluate("return stateOf(pane.Buf)"));
  }

  /** Whether this Micro has something, such as `micro.After`. A build from source has no version to go by. */
  has(expression: string): Promise<boolean> {
    return this.evaluate(`return ${expression} ~= nil`);
  }

  paneCount(): Promise<number> {
    return this.evaluate("return #micro.CurTab().Panes");
  }

  /** The hooks that Stash has set on demand. Its permanent hooks are left out. */
  async hooks(): Promise<string[]> {
    const code =
      "local names = { stash.preRune and 'preRune' } for name in pairs(stash) do table.insert(names, name) end return names";
    return (await this.evaluate<string[]>(code)).filter(
      (name) =>
        name === "preRune" ||
        /^(pre|on)(?!Buffer|Rune|Backspace|CommandMode|Autocomplete|CycleAutocompleteBack|Copy|Cut)[A-Z]/.test(name),
    );
  }

  async expectBuffer(marked: string): Promise<void> {
    await this.terminal.until(async () => assert.equal(await this.buffer(), marked));
  }

  async expectPanes(count: number): Promise<void> {
    await this.terminal.until(async () => assert.equal(await this.paneCount(), count));
  }

  /** Waits until the screen shows a text, and returns that screen. Other parts of it may not be drawn yet. */
  expectScreen(expected: string | RegExp): Promise<string> {
    return this.terminal.until(() => {
      const screen = this.terminal.screen();
      assert.ok(typeof expected === "string" ? screen.includes(expected) : expected.test(screen), `No ${expected}`);
      return screen;
    });
  }

  /** The first row of the screen that shows a text, counted from 0. */
  async rowOf(text: string): Promise<number> {
    await this.settle();
    return (await this.expectScreen(text)).split("\n").findIndex((line) => line.includes(text));
  }

  async expectExit(): Promise<void> {
    await this.terminal.until(() => assert.ok(this.terminal.hasExited, "Micro still runs"));
    await this.stop();
  }

  /** The last error that Stash has caught, for a test that causes one on purpose. Any other fails at `stop`. */
  takeBug(): string | undefined {
    const file = `${this.mailbox}/bug`;
    if (this.mailbox === "" || !fs.existsSync(file)) return undefined;
    const bug = fs.readFileSync(file, "utf8");
    fs.rmSync(file);
    return bug;
  }

  async stop(): Promise<void> {
    await this.terminal?.stop();
    this.home.busyEditors.delete(this);
    assert.equal(this.takeBug(), undefined, "Stash has met a bug");
  }
}
