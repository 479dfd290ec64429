// Long work must call `pause` often, or a key waits for all of it. Work is counted in instructions, and not timed.
import { expect, test } from "vitest";
import { filetypes } from "../support/importing";
import { finderOn, inLibrary } from "../support/library";
import { runLua, source } from "../support/lua";
import { MemoryStash } from "../support/memory-stash";

/** Runs `work(pause)` in Lua, and gives the most instructions, in thousands, that it takes between two pauses. */
const longestGap = runLua(`
  return function(work, ...)
    local now, last, longest = 0, 0, 0
    local function pause() longest, last = math.max(longest, now - last), now end
    local arguments = { ... }
    arguments[#arguments + 1] = pause
    debug.sethook(function() now = now + 1 end, "", 1000)
    work(unpack(arguments))
    debug.sethook()
    pause()
    return longest
  end`);

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
const entries = (count: number) =>
  Object.fromEntries(numbers(count).map((n) => [`t${n}`, { prefix: `p${n}`, body: "b" }]));
const ignore = runLua("return function() end");

function searching(query: string, count: number): number {
  const read = runLua('return function() return { text = "some text", description = "a word" } end');
  const finder = finderOn({ load: source("search/items").plainRows(numbers(count).map((n) => `Name ${n}`)), read });
  source("search/finder").setQuery(finder, query);
  return longestGap(source("search/search").search, finder);
}

function listing(count: number, files: (n: number) => string[], sources: string[] = []): number {
  const stash = new MemoryStash();
  for (const file of numbers(count).flatMap(files)) stash.disk.put(file, "text");
  stash.disk.put(`/s${count}/go.json`, JSON.stringify(entries(count)));
  return inLibrary(stash, { sources }, (library) => longestGap(source("library/catalog").readCatalog, library, ignore));
}

const WORK: Record<string, (count: number) => number> = {
  "a search by name": (count) => searching("name", count),
  "a search by description": (count) => searching("word", count),
  "a search that finds nothing": (count) => searching("zz", count),
  "a search in the texts": (count) => searching("/text", count),
  "listing imports": (count) => listing(count, (n) => [`/stash/snippets/go/N${n}.txt`]),
  "listing own snippets": (count) =>
    listing(count, (n) => ["snippets", "editing"].map((side) => `/stash/${side}/${n}.txt`)),
  "listing folders": (count) => listing(count / 4, (n) => [`/stash/snippets/${n}/a.txt`]),
  "listing a source": (count) => listing(count, () => [], [`/s${count}`]),
  "reading SnipMate": (count) =>
    longestGap(source("formats/vim/snipmate").readSnipMate, "snippet a\n\tb\n".repeat(count)),
  "reading UltiSnips": (count) =>
    longestGap(source("formats/vim/ultisnips").readUltiSnips, "snippet a\nb\nendsnippet\n".repeat(count)),
  "finding files": (count) => {
    const stash = new MemoryStash();
    for (const n of numbers(count / 4)) stash.disk.put(`/from/${n}.json`, "");
    const find = runLua(
      "local find, filetypes = ... return function(fs, pause) find({ fs = fs, filetypes = filetypes, pause = pause }, '/from') end",
      source("formats/find-files").findFiles,
      filetypes,
    );
    return stash.call((opened) => longestGap(find, opened.fs));
  },
};

test.each([
  ["a search by name", 12],
  ["a search by description", 12],
  ["a search that finds nothing", 6],
  ["a search in the texts", 3],
  ["listing imports", 12],
  ["listing own snippets", 12],
  ["listing folders", 55],
  ["listing a source", 28],
  ["reading SnipMate", 170],
  ["reading UltiSnips", 85],
  ["finding files", 48],
])("among 1,200 snippets, %s pauses at least every %i thousand instructions", (name, limit) => {
  expect(WORK[name](1200)).toBeLessThanOrEqual(limit);
});
