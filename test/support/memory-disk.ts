// A disk in memory, with links, modes and a second device. It tracks what has been flushed, to simulate a power cut.
import path from "node:path";

export interface Node {
  kind: "file" | "folder" | "link" | "special";
  mode: number;
  device: number;
  /** A file's bytes or a link's target. */
  data: Buffer;
  flushedData: Buffer;
  /** When the data was written, by `tick`. */
  time: number;
  entries: Map<string, Node>;
  flushedEntries: Map<string, Node>;
  /** The size of a sparse file, which has no data. */
  sparseSize?: number;
}

/** What a power cut does to writes that were not flushed. */
export type Loss = "data" | "data and entries" | "data to zeros";

/** No `Error`, since thousands are thrown and a stack trace for each is slow. */
export class SystemError {
  constructor(readonly message: string) {}
}

/** A disk that ignores case, as those of macOS and Android do, also takes `é` for `e` with a combining accent. */
const folded = (name: string) => name.normalize("NFD").toLowerCase();

let ticks = 0;

/** A time that is later than all before it. */
export const tick = () => ++ticks;

export function newNode(kind: Node["kind"], device: number, text = ""): Node {
  const data = Buffer.from(text);
  const mode = kind === "folder" ? 0o700 : 0o600;
  return { kind, mode, device, data, flushedData: data, time: tick(), entries: new Map(), flushedEntries: new Map() };
}

function copyOf(node: Node, copies: Map<Node, Node>): Node {
  const copy = copies.get(node) ?? { ...node };
  if (copies.has(node)) return copy;
  copies.set(node, copy);
  const copyAll = (entries: Node["entries"]) =>
    new Map([...entries].map(([name, child]) => [name, copyOf(child, copies)]));
  return Object.assign(copy, { entries: copyAll(node.entries), flushedEntries: copyAll(node.flushedEntries) });
}

function survivorOf(node: Node, loss?: Loss): Node {
  const lost = loss === "data to zeros" ? Buffer.alloc(node.data.length) : node.flushedData;
  const data = loss === undefined || node.data === node.flushedData ? node.data : lost;
  const kept = loss === "data and entries" ? node.flushedEntries : node.entries;
  const entries = new Map([...kept].map(([name, child]) => [name, survivorOf(child, loss)]));
  return { ...node, data, flushedData: data, entries, flushedEntries: new Map(entries) };
}

export class Disk {
  constructor(
    readonly flavour: { caseBlind?: boolean; refusesHardLinks?: boolean; refusesPunctuation?: boolean } = {},
    readonly root = newNode("folder", 0),
  ) {}

  /** The disk as a killed program leaves it. */
  clone(): Disk {
    return new Disk(this.flavour, copyOf(this.root, new Map()));
  }

  afterPowerCut(loss: Loss): Disk {
    return new Disk(this.flavour, survivorOf(this.root, loss));
  }

  flushAll(node = this.root): void {
    node.flushedData = node.data;
    node.flushedEntries = new Map(node.entries);
    for (const child of node.entries.values()) this.flushAll(child);
  }

  /** Walks a path. Returns its last folder, its last part as that folder spells it, and the node there, if any. */
  locate(file: string, followLast: boolean): { folder: Node; name: string; node?: Node } {
    const pending = file.split("/").filter((part) => part !== "" && part !== ".");
    let folders = [this.root];
    let links = 0;
    while (pending.length > 0) {
      const part = pending.shift()!;
      const folder = folders[folders.length - 1];
      if (part === "..") {
        if (folders.length > 1) folders.pop();
        continue;
      }
      const isOtherwise = this.flavour.caseBlind && !folder.entries.has(part);
      const name = (isOtherwise && [...folder.entries.keys()].find((other) => folded(other) === folded(part))) || part;
      const node = folder.entries.get(name);
      if (node?.kind === "link" && (followLast || pending.length > 0)) {
        if (++links > 40) throw new SystemError("too many levels of symbolic links");
        if (node.data.toString().startsWith("/")) folders = [this.root];
        pending.unshift(
          ...node.data
            .toString()
            .split("/")
            .filter((linked) => linked !== "" && linked !== "."),
        );
      } else if (pending.length === 0) return { folder, name, node };
      else if (node?.kind === "folder") folders.push(node);
      else throw new SystemError(node ? "not a directory" : "no such file or directory");
    }
    return { folder: this.root, name: "", node: folders[folders.length - 1] };
  }

  node(file: string, followLast = true): Node {
    const { node } = this.locate(file, followLast);
    if (!node) throw new SystemError("no such file or directory");
    return node;
  }

  // The methods below let a test change the disk as another program would.

  private place(file: string, make: (device: number) => Node): Node {
    const { folder, name } = (this.folder(path.dirname(file)), this.locate(file, false));
    const node = make(folder.device);
    folder.entries.set(name, node);
    return node;
  }

  has(file: string): boolean {
    try {
      return Boolean(this.node(file, false));
    } catch {
      return false;
    }
  }

  folder(file: string): Node {
    return this.has(file) ? this.node(file) : this.place(file, (device) => newNode("folder", device));
  }

  put(file: string, content: string | Buffer): Node {
    const node = this.has(file) ? this.node(file) : this.place(file, (device) => newNode("file", device));
    return Object.assign(node, { data: Buffer.from(content), time: tick() });
  }

  link(target: string, file: string): void {
    this.place(file, (device) => newNode("link", device, target));
  }

  hardLink(existing: string, file: string): void {
    if (this.flavour.refusesHardLinks) throw new SystemError("operation not permitted");
    this.place(file, () => this.node(existing));
  }

  fifo(file: string): void {
    this.place(file, (device) => newNode("special", device));
  }

  delete(file: string): void {
    if (!this.has(file)) return;
    const { folder, name } = this.locate(file, false);
    folder.entries.delete(name);
  }

  /** Each file's text and each link's `-> target` below a folder. An empty folder is there as `name/`. */
  contents(folder = "/"): Record<string, string> {
    const all: Record<string, string> = {};
    const visit = (node: Node, file: string) => {
      if (node.kind !== "folder") all[file.slice(0, -1)] = (node.kind === "link" ? "-> " : "") + node.data.toString();
      else if (node.entries.size === 0 && file !== "") all[file] = "";
      for (const [name, child] of node.entries) visit(child, `${file}${name}/`);
    };
    if (this.has(folder)) visit(this.node(folder), "");
    return all;
  }
}
