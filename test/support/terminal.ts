// A program in a pseudo-terminal: keys in, screen out.
import { setTimeout as sleep } from "node:timers/promises";
import pty from "@lydell/node-pty";
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { asRepeatedCheck, refuseSingleLook } from "./waiting";

export interface Launch {
  command: string[];
  cwd: string;
  env: Record<string, string>;
  columns: number;
  rows: number;
}

export class Terminal {
  private readonly xterm: xterm.Terminal;
  private readonly process: pty.IPty;
  private readonly exit: Promise<void>;
  hasExited = false;
  /** Milliseconds until a wait fails. */
  patience = Number(process.env.PATIENCE ?? 30_000);

  constructor({ command: [program, ...args], cwd, env, columns, rows }: Launch) {
    this.xterm = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.xterm.loadAddon(new unicode11.Unicode11Addon());
    this.xterm.unicode.activeVersion = "11";
    const variables = { ...env, LANG: "C.UTF-8", LC_ALL: "C.UTF-8", COLORTERM: "truecolor" };
    this.process = pty.spawn(program, args, { name: "xterm-256color", cols: columns, rows, cwd, env: variables });
    this.process.onData((data) => this.xterm.write(data));
    this.exit = new Promise((resolve) =>
      this.process.onExit(() => {
        this.hasExited = true;
        resolve();
      }),
    );
  }

  get pid(): number {
    return this.process.pid;
  }

  type(keys: string): void {
    this.process.write(keys);
  }

  /** Resolves as soon as the program has written a text, which is sooner than the screen shows it. */
  written(text: string): Promise<void> {
    let output = "";
    return new Promise((resolve, reject) => {
      const listener = this.process.onData((data) => {
        if (!(output += data).includes(text)) return;
        listener.dispose();
        resolve();
      });
      void this.exit.then(() => reject(new Error(`The program has ended without writing ${text}`)));
    });
  }

  resize(columns: number, rows: number): void {
    this.xterm.resize(columns, rows);
    this.process.resize(columns, rows);
  }

  columns(): number {
    return this.xterm.cols;
  }

  /** The screen's cells and cursor. The screen may be half drawn, so this can only be called inside `until`. */
  cells(): xterm.IBuffer {
    refuseSingleLook("the screen");
    return this.xterm.buffer.active;
  }

  lines(): string[] {
    const cells = this.cells();
    return Array.from({ length: this.xterm.rows }, (_, y) => cells.getLine(y)?.translateToString().trimEnd() ?? "");
  }

  screen(): string {
    return this.lines().join("\n");
  }

  /** The start of a Go panic, which has scrolled off the screen by the time that the program ends. */
  private goTrace(): string {
    const { normal } = this.xterm.buffer;
    const lines = Array.from({ length: normal.baseY }, (_, y) => normal.getLine(y));
    return lines.map((line) => `${line?.isWrapped ? "" : "\n"}${line?.translateToString(true)}`).join("") + "\n";
  }

  /** Repeats a check until it stops throwing. If it never does, the error shows the screen. */
  async until<T>(check: () => T | Promise<T>): Promise<T> {
    const deadline = Date.now() + this.patience;
    for (;;) {
      const hadExited = this.hasExited;
      try {
        return await asRepeatedCheck(check);
      } catch (error) {
        if (hadExited || Date.now() > deadline) {
          const state = hadExited ? `The program has ended. ${this.goTrace()}` : "";
          const screen = asRepeatedCheck(() => this.screen());
          throw new Error(`${String(error)}\n${state}The screen:\n${screen}`, { cause: error });
        }
      }
      await sleep(3);
    }
  }

  async stop(): Promise<void> {
    if (!this.hasExited) this.process.kill("SIGKILL");
    await this.exit;
  }
}
