// A copy of the project in a temporary folder, in which tests run against a changed stash.lua.
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inProject } from "../project";

/** `project` is vitest's: `unit`, or a Micro's version. */
export interface TestFile {
  project: string;
  path: string;
}

const VITEST = inProject("node_modules/vitest/vitest.mjs");
const LINKED = ["node_modules", ".cache"];
/** It compares stash.lua with the source, and so would catch every fault without trying any. */
const LEFT_OUT = "test/unit/project.test.ts";

/** What `npm test` runs. */
export function listTestFiles(): TestFile[] {
  const output = execFileSync(process.execPath, [VITEST, "list", "--filesOnly"], {
    cwd: inProject(),
    env: { ...process.env, NO_COLOR: "1" },
    encoding: "utf8",
  });
  const files = Array.from(output.matchAll(/^\[(.+?)\] (.+)$/gm), ([, project, file]) => ({ project, path: file }));
  return files.filter((file) => file.path !== LEFT_OUT);
}

export class Sandbox {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), "stash-mutants-"));
  private running?: ChildProcess;

  constructor() {
    // Users other than root run Micro in some tests, and must reach their homes in here.
    fs.chmodSync(this.folder, 0o755);
    fs.mkdirSync(inProject(".cache"), { recursive: true });
    for (const entry of fs.readdirSync(inProject())) {
      if (LINKED.includes(entry)) fs.symlinkSync(inProject(entry), this.path("project", entry));
      else if (entry !== ".git") fs.cpSync(inProject(entry), this.path("project", entry), { recursive: true });
    }
  }

  /** Makes the folders above the path. */
  private path(...parts: string[]): string {
    const file = path.join(this.folder, ...parts);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return file;
  }

  plugin(): string {
    return fs.readFileSync(this.path("project/stash.lua"), "utf8");
  }

  /**
   * Runs one file up to its first failure. With `usualSeconds`, a run that takes far longer is stopped and has failed.
   * `hasTimedOut` tells whether the failure was that, or a wait that ran out. `reached` has the numbers, below `probes`, of the probes that were run.
   */
  async run(file: TestFile, plugin: string, { probes = 0, usualSeconds = 120 }) {
    const numbers = Array.from({ length: probes }, (_, index) => index);
    for (const number of numbers) fs.writeFileSync(this.path("probes", `${number}`), "");
    fs.writeFileSync(this.path("project/stash.lua"), plugin);
    const temporary = path.dirname(this.path("tmp/file"));
    // No single wait of a passing test is longer than its whole file.
    const patience = Math.ceil(1000 * Math.max(1.5 * usualSeconds, 5));
    const child = spawn(process.execPath, [VITEST, "run", "--bail=1", `--project=${file.project}`, file.path], {
      cwd: this.path("project"),
      env: { ...process.env, PATIENCE: `${patience}`, PROBES: this.path("probes"), TMPDIR: temporary },
      detached: true,
    });
    this.running = child;
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
    const timer = setTimeout(() => this.stop(), 3 * patience + 10_000);
    const [code, signal] = await once(child, "close");
    clearTimeout(timer);
    this.running = undefined;
    fs.rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
    const reached = new Set(numbers.filter((number) => !fs.existsSync(this.path("probes", `${number}`))));
    const hasTimedOut = signal !== null || /^The screen:|timed out/m.test(output);
    return { passed: code === 0, hasTimedOut, output, reached };
  }

  /** Ends vitest together with its workers, which are its process group. */
  private stop(): void {
    if (this.running?.pid !== undefined) process.kill(-this.running.pid, "SIGKILL");
  }

  remove(): void {
    this.stop();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
