// Finding and reading one of a snippet's two copies.
import { childOf, isInside, parentOf, resolve } from "../../disk/path";
import { readContent, type Content } from "../../disk/read";
import { failed, type Result } from "../../result";
import { afterLast } from "../../text/strings";
import { EXTENSION } from "./name";
import type { Side, Stash } from "./stash";

export interface Copy extends Content {
  side: Side;
  exists: boolean;
  /** The copy's path, with links in its folders resolved. The file itself may still be a link. */
  path: string;
  /** Where the text is: `path`, unless that is a link. */
  real: string;
}

export function readCopy({ fs, roots, privateRoot }: Stash, side: Side, name: string): Result<Copy> {
  const file = afterLast(name, "/");
  const folder = resolve(fs, name.slice(0, name.length - file.length), roots[side]);
  if (failed(folder)) return folder;
  if (isInside(folder, privateRoot)) return { failure: "link into private", path: folder };
  const path = childOf(folder, file + EXTENSION);
  const entry = fs.lstat(path);
  if (failed(entry)) return entry;

  const real = entry.kind === "link" ? resolve(fs, file + EXTENSION, parentOf(path)) : path;
  if (failed(real)) return real;
  const target = real === path ? entry : fs.lstat(real);
  if (failed(target)) return target;
  if (real !== path && target.kind === "missing") return { failure: "dangling link", path };

  const content = readContent(fs, real, target);
  if (failed(content)) return content;
  const { bytes, text, refusal } = content;
  return { side, exists: entry.kind !== "missing", path, real, bytes, text, refusal };
}
