// Reading a file that may be anything: missing, huge, a FIFO, or no text.
import { MAX_BYTES } from "../limits";
import { failed, type Failure, type Result } from "../result";
import { decode } from "../text/decode";
import type { FileInfo, FileSystem } from "./host";

export interface Content {
  /** Undefined if the file is missing or too large. */
  bytes?: string;
  /** Undefined if the file is missing or refused. */
  text?: string;
  /** Why the file is not usable as text: it is too large, or in no known encoding. */
  refusal?: Failure;
}

export function contentOf(path: string, bytes: string): Content {
  const text = decode(bytes);
  return typeof text === "string" ? { bytes, text } : { bytes, refusal: { failure: text.failure, path } };
}

/** Reads a path that is not a link. Only a plain file is opened: a FIFO would hang the editor. */
export function readContent(fs: FileSystem, path: string, entry: Result<FileInfo> = fs.lstat(path)): Result<Content> {
  if (failed(entry)) return entry;
  if (entry.kind === "missing") return {};
  if (entry.kind !== "file") return { failure: "not a file", found: entry.kind, path };
  if (entry.size > MAX_BYTES) return { refusal: { failure: "too large", path } };
  const bytes = fs.read(path, entry.size);
  return failed(bytes) ? bytes : contentOf(path, bytes);
}

/** A file's text. A missing file is a failure here. */
export function readText(fs: FileSystem, path: string): Result<string> {
  const content = readContent(fs, path);
  return failed(content) ? content : (content.text ?? content.refusal ?? { failure: "no such path", path });
}
