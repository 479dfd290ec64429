// Finding and reading one of a snippet's two copies.
import { failed, type Failure, type Result } from "../../result";
import { decode, MAX_BYTES, TOO_LARGE } from "../../text/decode";
import { afterLast } from "../../text/strings";
import type { Entry, FileSystem } from "../../disk/host";
import { EXTENSION } from "./name";
import { childOf, isInside, parentOf, resolve } from "../../disk/path";
import type { Side, Stash } from "./stash";

export interface Content {
  /** Undefined if the file is missing or too large. */
  bytes?: string;
  /** Undefined if the file is missing or refused. */
  text?: string;
  refusal?: Failure;
}

export interface Copy extends Content {
  side: Side;
  exists: boolean;
  /** The entry in its real folder. */
  path: string;
  /** Where the text is: `path`, unless that is a link. */
  real: string;
}

export function contentOf(path: string, bytes: string): Content {
  const text = decode(bytes);
  return failed(text) ? { bytes, refusal: { error: text.error, path } } : { bytes, text };
}

/** Reads a path that is not a link. Only a plain file is opened: a FIFO would hang the editor. */
export function readContent(fs: FileSystem, path: string, entry: Result<Entry> = fs.lstat(path)): Result<Content> {
  if (failed(entry)) return entry;
  if (entry.kind === "missing") return {};
  if (entry.kind !== "file") {
    return { error: `a ${entry.kind === "special" ? "FIFO or device" : entry.kind}, not a file`, path };
  }
  if (entry.size > MAX_BYTES) return { refusal: { error: TOO_LARGE, path } };
  const bytes = fs.read(path, entry.size);
  return failed(bytes) ? bytes : contentOf(path, bytes);
}

/** The text, or why there is none. */
export function textOf(content: Result<Content>, path: string): Result<string> {
  if (failed(content)) return content;
  return content.text ?? content.refusal ?? { error: "no such file", path, code: "missing" };
}

export function readCopy({ fs, roots, privateRoot }: Stash, side: Side, name: string): Result<Copy> {
  const file = afterLast(name, "/");
  const folder = resolve(fs, name.slice(0, name.length - file.length), roots[side]);
  if (failed(folder)) return folder;
  if (isInside(folder, privateRoot)) return { error: "a folder link into .private", path: folder };
  const path = childOf(folder, file + EXTENSION);
  const entry = fs.lstat(path);
  if (failed(entry)) return entry;

  const real = entry.kind === "link" ? resolve(fs, file + EXTENSION, parentOf(path)) : path;
  if (failed(real)) return real;
  const target = real === path ? entry : fs.lstat(real);
  if (failed(target)) return target;
  if (real !== path && target.kind === "missing") return { error: "a link to nothing", path };

  const content = readContent(fs, real, target);
  if (failed(content)) return content;
  const { bytes, text, refusal } = content;
  return { side, exists: entry.kind !== "missing", path, real, bytes, text, refusal };
}
