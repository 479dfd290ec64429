// Reading snippets for a list. Nothing here locks or writes.
import { failed, type Result } from "../result";
import { decode, MAX_BYTES } from "../text/decode";
import type { FileSystem } from "./host";
import { EXTENSION } from "./name";
import { currentText, inspect, type Snippet } from "./snippet";
import type { Stash } from "./stash";

export interface Description {
  /** The text that a sync would keep. */
  text: string;
  mark?: "edited" | "outdated" | "new";
}

function markOf({ base, working, winner }: Snippet): Description["mark"] {
  if (!base.exists) return "new";
  if (!working.exists || working.text === base.text) return undefined;
  return winner === working ? "edited" : "outdated";
}

export function describe(stash: Stash, name: string): Result<Description> {
  if (name.endsWith("/")) return { error: "a folder that cannot be read", path: `${stash.roots.base}/${name}` };
  const snippet = inspect(stash, name);
  if (failed(snippet)) return snippet;
  const text = currentText(snippet);
  return failed(text) ? text : { text, mark: markOf(snippet) };
}

/** False for whatever needs a closer look. */
function plainBytes(fs: FileSystem, path: string): string | undefined | false {
  const entry = fs.lstat(path);
  if (failed(entry)) return false;
  if (entry.kind === "missing") return undefined;
  const bytes = entry.kind === "file" && entry.size <= MAX_BYTES && fs.read(path, entry.size);
  return failed(bytes) ? false : bytes;
}

/** The text of `describe`, or nothing. Much faster where the copies are plain files that agree, as most are. */
export function searchableText(stash: Stash, name: string): string {
  const file = `/${name}${EXTENSION}`;
  const base = plainBytes(stash.fs, stash.roots.base + file);
  const working = plainBytes(stash.fs, stash.roots.working + file);
  if (typeof base === "string" && (working === base || working === undefined)) {
    const text = decode(base);
    return typeof text === "string" ? text : "";
  }
  const description = describe(stash, name);
  return failed(description) ? "" : description.text;
}
