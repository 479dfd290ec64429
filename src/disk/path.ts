// Absolute paths without a trailing slash, and how links in them resolve.
import { failed, type Result } from "../result";
import { pop } from "../stack";
import { count, join, lastIndexOf } from "../text/native";
import { split } from "../text/strings";
import type { FileSystem } from "./host";

/** How many links a path may pass before it counts as a loop. Linux has the same limit. */
const MAX_LINKS = 40;
/**
 * How many parts the targets of those links may have in all. Each part costs a system call, and one link can repeat
 * `d/..` hundreds of times.
 */
const MAX_LINKED_PARTS = 1000;

export function parentOf(path: string): string {
  const slash = lastIndexOf(path, "/");
  return slash <= 0 ? "/" : path.slice(0, slash);
}

export function childOf(folder: string, name: string): string {
  return folder === "/" ? `/${name}` : `${folder}/${name}`;
}

export function isInside(path: string, folder: string): boolean {
  return path.startsWith(childOf(folder, ""));
}

export function partsOf(path: string): string[] {
  return split(path, "/").filter((part) => part !== "" && part !== ".");
}

/** The relative path from a folder to a path: from `/a/b` to `/a/c` it is `../c`. */
export function relativeTo(folder: string, path: string): string {
  const from = partsOf(folder);
  const to = partsOf(path);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + join(to.slice(shared), "/");
}

/** Like `realpath -m`: parts that do not exist stay as they are. A relative path starts in `realFolder`. */
export function resolve(
  fs: FileSystem,
  path: string,
  realFolder = "/",
  maxLinkedParts = MAX_LINKED_PARTS,
): Result<string> {
  let real = path.startsWith("/") ? "/" : realFolder;
  const pending = partsOf(path).reverse();
  let [links, linkedParts] = [0, 0];
  for (let part = pop(pending); part !== undefined; part = pop(pending)) {
    if (part === "..") {
      real = parentOf(real);
      continue;
    }
    const next = childOf(real, part);
    const entry = fs.lstat(next);
    if (failed(entry)) return entry;
    if (entry.kind !== "link") {
      real = next;
      continue;
    }
    if (++links > MAX_LINKS) return { failure: "link loop", path: next };
    const target = fs.readLink(next);
    if (failed(target)) return target;
    linkedParts += count(target, "/") + 1;
    if (linkedParts > maxLinkedParts) return { failure: "long link", path: next };
    if (target.startsWith("/")) real = "/";
    for (const linked of partsOf(target).reverse()) pending.push(linked);
  }
  return real;
}

/** Replaces a leading `~` with the home folder. */
export function expandHome(path: string, home: string): string {
  return path === "~" || path.startsWith("~/") ? home + path.slice(1) : path;
}
