// Reads every snippet's text quickly, for a search. Most snippets are small plain files whose copies are equal, and
// those skip the full inspection.
import { isMissing } from "../../disk/files";
import type { FileSystem } from "../../disk/host";
import { readContent } from "../../disk/read";
import type { Pause } from "../../pause";
import { failed } from "../../result";
import { decode } from "../../text/decode";
import { lastIndexOf } from "../../text/native";
import { EXTENSION } from "../model/name";
import type { Stash } from "../model/stash";
import { describe } from "./describe";

const { sub } = string;

interface ListedFolder {
  /** With its final slash. */
  path: string;
  /**
   * The files that are safe to open: no links or FIFOs. One listing tells that five times faster than an `lstat` of
   * each.
   */
  plainFiles: LuaSet<string>;
}

function lookInto(fs: FileSystem, path: string, pause: Pause): ListedFolder {
  const plainFiles = new LuaSet<string>();
  const files = fs.listPlainFiles(path, pause);
  for (const file of failed(files) ? [] : files) {
    plainFiles.add(file);
    pause();
  }
  return { path, plainFiles };
}

function plainBytes(fs: FileSystem, folder: ListedFolder, file: string): string | undefined {
  if (!folder.plainFiles.has(file)) return undefined;
  const path = folder.path + file;
  const bytes = fs.peek(path);
  if (bytes !== undefined) return bytes;
  const content = readContent(fs, path);
  return failed(content) ? undefined : content.bytes;
}

/** Returns a function that gives a snippet's text as `describe` would, or an empty text if it cannot be read. */
export function textReader(stash: Stash): (name: string, pause: Pause) => string {
  const { fs, roots } = stash;
  const folders = new LuaMap<string, [base: ListedFolder, working: ListedFolder]>();

  return (name, pause) => {
    const prefix = name.includes("/") ? sub(name, 1, lastIndexOf(name, "/") + 1) : "";
    let pair = folders.get(prefix);
    if (pair === undefined) {
      pair = [lookInto(fs, `${roots.base}/${prefix}`, pause), lookInto(fs, `${roots.working}/${prefix}`, pause)];
      folders.set(prefix, pair);
    }
    const file = sub(name, prefix.length + 1) + EXTENSION;
    const base = plainBytes(fs, pair[0], file);
    if (base !== undefined && (plainBytes(fs, pair[1], file) === base || isMissing(fs, pair[1].path + file))) {
      const text = decode(base);
      return typeof text === "string" ? text : "";
    }
    const description = describe(stash, name);
    return failed(description) ? "" : description.text;
  };
}
