// The plugin's `FileSystem` on a disk in memory. file-system-contract.ts checks that it behaves like the real one.
import path from "node:path";
import { newNode, SystemError, tick, type Disk, type Node } from "./memory-disk";

const CAUSES = {
  "no space left on device": "no space",
  "permission denied": "denied",
  "invalid argument": "unsupported",
  "no such file or directory": "missing",
  "not a directory": "missing",
  "file exists": "exists",
  "invalid cross-device link": "cross-device",
  "operation not permitted": "refused name",
};

/** Called before each system call. If it returns a message, the call fails with that error. */
export type Interceptor = (call: string, args) => string | undefined | void;

function fail(message: string): never {
  throw new SystemError(message);
}

function permitted(node: Node, bit: number): Node {
  return node.mode & bit ? node : fail("permission denied");
}

function systemCalls(disk: Disk) {
  const checkName = (file: string) => {
    if (disk.flavour.refusesPunctuation && /["*:<>?\\|]/.test(path.basename(file))) fail("operation not permitted");
  };
  const create = (file: string, kind: Node["kind"], text = "") => {
    const { folder, name, node } = disk.locate(file, kind === "file");
    if (node) fail("file exists");
    checkName(file);
    permitted(folder, 0o200).entries.set(name, newNode(kind, folder.device, text));
  };
  const opened = (file: string, bit: number) => {
    const node = disk.node(file);
    if (node.kind === "special") throw new Error(`Opening ${file} would hang`);
    return node.kind === "folder" ? fail("is a directory") : permitted(node, bit);
  };
  const entriesIn = (folder: string) => {
    const node = disk.node(folder);
    return node.kind === "folder" ? [...permitted(node, 0o400).entries] : fail("not a directory");
  };
  return {
    lstat: (file: string) => {
      const node = disk.node(file, false);
      return { kind: node.kind, size: node.sparseSize ?? node.data.length };
    },
    signature: (file: string) => {
      const { data, entries, mode } = disk.node(file);
      return JSON.stringify([data.toString("base64"), [...entries.keys()], mode]);
    },
    isNewer: (a: string, b: string) => disk.node(a).time > disk.node(b).time,
    isSameEntry: (a: string, b: string) => disk.has(a) && disk.has(b) && disk.node(a, false) === disk.node(b, false),
    readLink: (file: string) => {
      const node = disk.node(file, false);
      return node.kind === "link" ? node.data.toString() : fail("invalid argument");
    },
    read: (file: string, size: number) => {
      const node = opened(file, 0o400);
      if (node.sparseSize) throw new Error(`Reading ${file} would fill the memory`);
      return node.data.subarray(0, size);
    },
    peek: (file: string) => {
      const { data, sparseSize } = opened(file, 0o400);
      return data.length > 0 && data.length < 1024 && !sparseSize ? data : undefined;
    },
    list: (folder: string, most?: number) =>
      entriesIn(folder)
        .slice(0, most)
        .map(([name]) => `${name}/`)
        .join(""),
    listPlainFiles: (folder: string) => entriesIn(folder).flatMap(([name, node]) => (node.kind === "file" ? name : [])),
    write: (file: string, bytes: string | Buffer) => {
      if (!disk.locate(file, true).node) create(file, "file");
      Object.assign(opened(file, 0o200), { data: Buffer.from(bytes), time: tick() });
    },
    flush: (file: string) => {
      const node = disk.node(file);
      node.flushedData = node.data;
      node.flushedEntries = new Map(node.entries);
    },
    makeFolder: (folder: string) => create(folder, "folder"),
    makeLink: (target: string, file: string) => create(file, "link", target),
    rename: (from: string, to: string) => {
      const node = disk.node(from, false);
      const source = disk.locate(from, false);
      const target = disk.locate(to, false);
      if (target.node?.kind === "folder" && target.node !== node) fail("file exists");
      if (source.folder.device !== target.folder.device) fail("invalid cross-device link");
      checkName(to);
      permitted(target.folder, 0o200);
      permitted(source.folder, 0o200).entries.delete(source.name);
      target.folder.entries.delete(target.name);
      target.folder.entries.set(path.basename(to), node);
    },
    remove: (file: string) => {
      if (disk.node(file, false).entries.size > 0) fail("directory not empty");
      const { folder, name } = disk.locate(file, false);
      permitted(folder, 0o200).entries.delete(name);
    },
  };
}

export function fileSystemOn(disk: Disk, intercept: Interceptor = () => undefined) {
  const guard = (call: string, action, [file, ...rest]) => {
    // A path that is not UTF-8 comes as bytes.
    const args = [String(file), ...rest];
    // The interceptor gets normalised paths, without the detour through the lock's folder.
    const direct = args.map((arg, index) =>
      index === 0 || call === "rename" || call === "makeLink" ? path.normalize(arg) : arg,
    );
    let injected;
    try {
      injected = intercept(call, direct);
      return injected ? fail(injected) : action(...args);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      const cause = CAUSES[error.message] ?? "other";
      if (call === "signature") return "";
      if (call === "peek") return undefined;
      if (call === "isSameEntry" || call === "isNewer") return false;
      if (call === "lstat" && cause === "missing") return { kind: "missing", size: 0 };
      const isUnopened = call === "write" ? !injected || cause === "denied" : undefined;
      const at = args[call === "rename" || call === "makeLink" ? 1 : 0];
      return { failure: "file", cause, detail: error.message, path: at, isUnopened };
    }
  };
  const calls = Object.entries(systemCalls(disk));
  return Object.fromEntries(calls.map(([call, action]) => [call, (...args) => guard(call, action, args)]));
}
