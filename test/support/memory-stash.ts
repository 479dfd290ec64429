// The store, as one Micro uses it on a disk in memory.
import { source } from "./lua";
import { Disk } from "./memory-disk";
import { fileSystemOn, type Interceptor } from "./memory-file-system";

export const base = (name: string) => `/stash/snippets/${name}.txt`;
export const working = (name: string) => `/stash/editing/${name}.txt`;
export const kept = (name: string, file: string) => `/stash/.private/snippets/${name}.txt/${file}`;

export const FLAVOURS = {
  Linux: {},
  "macOS and Termux": { caseBlind: true, refusesHardLinks: true },
};

const modules = [
  ...["stash", "snippet"].map((name) => `model/${name}`),
  ...["save", "edit", "sync", "pane-save", "remove", "rename", "restore"].map((name) => `changes/${name}`),
  ...["describe", "names", "removed-names"].map((name) => `queries/${name}`),
];
const store = Object.assign({}, ...modules.map((name) => source(`store/${name}`)));

let processes = 0;

export class MemoryStash {
  historyLimit = 20;
  /** Whether `stash.dir` is set, which makes the stash shared. */
  isMoved = false;
  consents = new Map<string, boolean>();
  seconds = 1_800_000_000;
  processId = `${++processes}-0-0`;
  openFiles: { real: string; isModified: boolean }[] = [];
  intercept: Interceptor = () => undefined;
  isRunning: (id: string) => boolean | undefined = () => false;
  sleep = () => void this.seconds++;

  constructor(readonly disk = new Disk()) {}

  /** Calls a function of the store on the stash, opened anew as for each command. */
  call(action, ...args: unknown[]) {
    const { processId, isRunning, sleep, historyLimit, consents, openFiles } = this;
    const fs = fileSystemOn(this.disk, (call, callArgs) => this.intercept(call, callArgs));
    const defaultFolder = this.isMoved ? "/home/.cache/micro/stash-plugin" : "/stash";
    const host = { fs, processId, isRunning, sleep, now: () => this.seconds };
    const stash = store.openStash(host, { folder: "/stash", defaultFolder, historyLimit, consents, openFiles });
    return stash.error === undefined ? action(stash, ...args) : stash;
  }

  save = (name: string, text: string | Buffer) => this.call(store.save, name, text);
  sync = (name: string) => this.call(store.sync, name);
  edit = (name: string, keep?: string) => this.call(store.prepareEdit, name, keep);
  discard = (name: string, created = "") => this.call(store.discardIfUnchanged, name, created);
  syncSave = (name: string, saver: object) => this.call(store.syncSave, name, saver);
  remove = (name: string) => this.call(store.remove, name);
  erase = (name: string) => this.call(store.erase, name);
  rename = (name: string, newName: string) => this.call(store.rename, name, newName);
  revive = (name: string) => this.call(store.revive, name);
  describe = (name: string) => this.call(store.describe, name);
  names = (start = "") => this.call(store.listNames, start);
  removed = () => this.call(store.listRemoved, "");
  searchable = (name: string) =>
    this.call((stash) => source("store/queries/texts").textReader(stash)(name, () => undefined));

  /** Restores the version at this place, counted from the newest. */
  restore(name: string, place: number) {
    return this.call((stash) => {
      const snippet = store.inspect(stash, name);
      return snippet.error === undefined
        ? store.restore(stash, name, source("store/model/versions").versionsOf(snippet)[place])
        : snippet;
    });
  }

  /** What `p>` would paste: undefined if there is no snippet. */
  text(name: string) {
    const description = this.describe(name);
    return store.isUnknown(description) ? undefined : (description.text ?? description);
  }

  /** Newest first. */
  versions(name: string): string[] {
    const files = Object.entries(this.disk.contents(kept(name, ""))).filter(([file]) => /^\d+-\d+$/.test(file));
    return files.sort(([a], [b]) => b.localeCompare(a, "en", { numeric: true })).map(([, text]) => text);
  }

  /** The base and the working copy, as they are on the disk. */
  copies(name: string): (string | undefined)[] {
    return [base(name), working(name)].map((file) =>
      this.disk.has(file) ? String(this.disk.node(file).data) : undefined,
    );
  }

  /** Writes a snippet's files directly, as another program would. */
  given(name: string, texts: { base?: string | Buffer; working?: string | Buffer; record?: string }): this {
    if (texts.base !== undefined) this.disk.put(base(name), texts.base);
    if (texts.working !== undefined) this.disk.put(working(name), texts.working);
    if (texts.record !== undefined) this.disk.put(kept(name, "record"), texts.record);
    return this;
  }
}
