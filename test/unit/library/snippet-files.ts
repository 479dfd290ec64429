// A library with other editors' snippet files, on a disk in memory.
import { catalogOf, inLibrary, type Place } from "../../support/library";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const { lookUp } = source("library/look-up");

export const entry = (prefix: string, body: string, scope?: string) =>
  JSON.stringify({ title: { prefix, body, scope } });

let roots = 0;

/** Each set-up gets a folder of its own, since what has been parsed is remembered by its path. */
export function setUp(files: Record<string, string>, sources: string[] = [], start = "p/src") {
  const root = `/home/u/${++roots}`;
  const stash = new MemoryStash();
  for (const [file, text] of Object.entries(files)) stash.disk.put(`${root}/${file}`, text);
  const place: Place = { sources: sources.map((path) => `~/${roots}/${path}`), projectStart: `${root}/${start}` };
  const rows = () =>
    catalogOf(stash, place).map(({ name, foreign }) => `${name}: ${foreign?.body ?? foreign?.reason.error ?? "own"}`);
  return { root, stash, place, rows, find: (name: string) => inLibrary(stash, place, lookUp, name) };
}
