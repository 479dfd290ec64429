// The stashes and collections that the benchmark's parts share. Each is written when it is first asked for.
import fs from "node:fs";
import { lua, type Editor } from "../support/editor";
import type { Files, Home } from "../support/home";
import { collection, importedSnippets, ownSnippets } from "./data";
import { interleave, isSmall } from "./harness";

export const COUNT = isSmall ? 100 : 10_000;
/** As many as friendly-snippets has. */
export const ENTRIES = isSmall ? 100 : 6168;

function written(home: Home, folder: string, write: () => void): string {
  if (!fs.existsSync(home.path(folder))) write();
  return home.path(folder);
}

/** A user's own snippets have both copies, and are all near. Imported ones have a base copy, and most are far. */
export function stashOf(home: Home, kind: "own" | "imported", count: number): string {
  return written(home, `${kind}-${count}`, () => {
    const snippets = kind === "own" ? { ...ownSnippets(count - 1), small: "a small snippet" } : importedSnippets(count);
    const files: Files = Object.fromEntries(Object.entries(snippets).map(([name, text]) => [`${name}.txt`, text]));
    for (const side of kind === "own" ? ["snippets", "editing"] : ["snippets"]) {
      home.write(files, `${kind}-${count}/${side}`);
    }
  });
}

export function collectionOf(home: Home, entries: number): string {
  return written(home, `collection-${entries}`, () => home.write(collection(entries), `collection-${entries}`));
}

/** The baseline for stalls: the seconds that reading each base copy once takes from Lua. */
export async function timeToRead(micro: Editor, stash: string): Promise<number> {
  const files = fs.readdirSync(`${stash}/snippets`, { recursive: true, encoding: "utf8" });
  const paths = files.filter((file) => file.endsWith(".txt")).map((file) => `${stash}/snippets/${file}`);
  await micro.evaluate(`paths = ${lua(paths)}`);
  return (await interleave(9, { read: () => micro.evaluate("return readEach(paths)") })).read;
}
