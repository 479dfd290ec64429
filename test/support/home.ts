// A throw-away home folder with the plugin installed.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inProject, PLUGIN_FILES } from "../../scripts/project";
import { refuseSingleLook } from "./waiting";

export const STASH = ".cache/micro/stash-plugin";
export const CONFIG = ".config/micro";

export type Files = Record<string, string | Buffer>;

export class Home {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "stash-")));
  /** The editors that have been sent keys, and have not answered since. */
  readonly busyEditors = new Set<object>();
  private lastWritten = 0;

  path(...parts: string[]): string {
    if (this.busyEditors.size > 0) refuseSingleLook("the file, or for Micro's answer to the keys,");
    return path.resolve(this.folder, ...parts);
  }

  inStash(...parts: string[]): string {
    return this.path(STASH, ...parts);
  }

  /** Each file is newer than those before, although the system's time for files moves in ticks of milliseconds. */
  write(files: Files, folder = "."): void {
    for (const [name, content] of Object.entries(files)) {
      const file = this.path(folder, name);
      const earlier = Math.max(this.lastWritten, fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
      this.lastWritten = Math.max(fs.statSync(file).mtimeMs, earlier + 0.01);
      fs.utimesSync(file, this.lastWritten / 1000, this.lastWritten / 1000);
    }
  }

  /** Both copies and no record, as the older plugin leaves them. */
  addSnippets(snippets: Files): void {
    for (const [name, text] of Object.entries(snippets)) {
      this.write({ [`snippets/${name}.txt`]: text, [`editing/${name}.txt`]: text }, STASH);
    }
  }

  link(target: string, file: string): void {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.symlinkSync(target, file);
  }

  /** The text of each plain file below a folder. */
  files(folder = STASH): Record<string, string> {
    const root = this.path(folder);
    const entries = fs.existsSync(root) ? fs.readdirSync(root, { recursive: true, withFileTypes: true }) : [];
    const files = entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
    return Object.fromEntries(files.map((file) => [path.relative(root, file), fs.readFileSync(file, "utf8")]));
  }

  /** The base and the working copy. */
  copies(name: string): (string | undefined)[] {
    const files = ["snippets", "editing"].map((side) => this.inStash(side, `${name}.txt`));
    return files.map((file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined));
  }

  installPlugin(): void {
    for (const file of PLUGIN_FILES) this.write({ [file]: fs.readFileSync(inProject(file)) }, `${CONFIG}/plug/stash`);
  }

  /** Micro reaches for no plugin channel and no clipboard of the machine. */
  configure(settings: object = {}, bindings: object = {}): void {
    const all = { pluginchannels: [], clipboard: "internal", ...settings };
    this.write({ "settings.json": JSON.stringify(all), "bindings.json": JSON.stringify(bindings) }, CONFIG);
  }

  /** Without the variables that would lead Micro, or git, out of this home. */
  environment(): Record<string, string> {
    const kept = Object.entries(process.env).filter(([name]) => !/^(XDG_|MICRO_|GIT_|.*_proxy$)/i.test(name));
    return { ...(Object.fromEntries(kept) as Record<string, string>), HOME: this.folder };
  }

  clear(folder: string): void {
    fs.rmSync(this.path(folder), { recursive: true, force: true });
  }

  remove(): void {
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
