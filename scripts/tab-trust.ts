// Measures how often Tab pastes a collection's snippet, or completes its name, where a word was meant. The words are from
// real code on this machine.
import fs from "node:fs";
import path from "node:path";
import { lua, type Editor } from "../test/support/editor";
import { chooser } from "../test/support/random";
import { inProject } from "./project";

const SEEDS = [1, 2, 3];
const WORDS_A_SEED = 150;
const TARGET_PERCENT = 3;

/**
 * For each language, its file extension and the folders to look for code in. A language without any files is skipped.
 * The package `mobx` is installed only for this: it ships its TypeScript, and its pinned version keeps the draw the same.
 */
const CODE = {
  javascript: [".js", inProject("node_modules/eslint/lib")],
  typescript: [".ts", inProject("node_modules/mobx/src")],
  c: [".h", "/usr/include"],
  python: [".py", ...[8, 9, 10, 11, 12, 13].map((minor) => `/usr/lib/python3.${minor}`)],
};

/** A buffer's text before and after the cursor. */
type Trial = [before: string, after: string];

function filesIn([ending, ...folders]: string[]): string[] {
  const files = folders
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => path.join(folder, file)),
    );
  const isFit = (file: string) => {
    const found = file.endsWith(ending) ? fs.lstatSync(file) : undefined;
    return found?.isFile() && found.size > 2000 && found.size < 20_000;
  };
  return files.filter(isFit).toSorted();
}

/**
 * Draws words of six letters or more. They also occur earlier in their file, so that Micro could complete them, or with
 * `isNew` nowhere else in it.
 */
function drawWords(files: string[], isNew = false): { before: string; word: string; after: string }[] {
  return SEEDS.flatMap((seed) => {
    const { oneOf } = chooser(seed);
    return Array.from({ length: WORDS_A_SEED }).flatMap(() => {
      const text = fs.readFileSync(oneOf(files), "utf8");
      const seen = new Set<string>();
      const fits = (word: string) =>
        isNew ? text.indexOf(word) === text.lastIndexOf(word) : seen.has(word) || !seen.add(word);
      const fitting = [...text.matchAll(/\b[A-Za-z]{6}\w*/g)].filter(([word]) => fits(word));
      if (fitting.length === 0) return [];
      const { 0: word, index } = oneOf(fitting);
      return { before: text.slice(0, index), word, after: text.slice(index + word.length) };
    });
  });
}

type Effect = "paste" | "name" | "other";

/** For each trial, whether the bindable function named `bound` pastes a snippet, or completes a snippet's name. */
async function effects(micro: Editor, bound: string, trials: Trial[]): Promise<Effect[]> {
  const results: Effect[] = [];
  for (let start = 0; start < trials.length; start += 50) {
    const batch = await micro.evaluate<Effect[]>(`
      local results, buf = {}, pane.Buf
      buf.Settings.syntax = false
      function onAutocomplete() hasCompleted = true end
      for index, trial in ipairs(${lua(trials.slice(start, start + 50))}) do
        buf:ClearCursors()
        pane.Cursor:GotoLoc(buf:Start())
        buf:Remove(buf:Start(), buf:End())
        buf:Insert(buf:Start(), trial[1])
        local cursor = buf:End()
        buf:Insert(cursor, trial[2])
        pane.Cursor:GotoLoc(cursor)
        micro.InfoBar():Message("")
        hasCompleted = false
        local isName = stash.${bound}(pane) and not hasCompleted
        results[index] = string.find(micro.InfoBar().Msg, "^Pasted") and "paste" or isName and "name" or "other"
        if stash.preEscape then stash.preEscape(pane) end
      end
      return results`);
    results.push(...batch);
  }
  return results;
}

const are = (wanted: Effect, all: Effect[]) => all.map((effect) => effect === wanted);
const pastes = async (micro: Editor, bound: string, trials: Trial[]) =>
  are("paste", await effects(micro, bound, trials));
const percent = (all: boolean[]) => (100 * all.filter(Boolean).length) / all.length;
const shown = (all: boolean[]) => `${percent(all).toFixed(1)}%`;

/**
 * Returns the lines of a report, and the names that Tab failed to expand. `namesOf` lists a language's names in
 * `source`.
 */
export async function checkTab(micro: Editor, source: string, namesOf: (language: string) => string[]) {
  const lines: string[] = [];
  const unexpanded: string[] = [];
  for (const [language, places] of Object.entries(CODE)) {
    const files = filesIn(places);
    if (files.length === 0) continue;
    const settings = { "stash.dir": "~/empty", "stash.sources": source };
    await micro.open({ file: `a${places[0]}`, settings });
    const words = drawWords(files);
    const figures: string[] = [];
    for (const letters of [2, 3]) {
      const [trials, ofNewWords] = [words, drawWords(files, true)].map((all) =>
        all.map(({ before, word, after }): Trial => [before + word.slice(0, letters), after]),
      );
      const ofTab = await effects(micro, "tab", trials);
      const [byTab, byExpand] = [are("paste", ofTab), await pastes(micro, "expand", trials)];
      const completed = [ofTab, await effects(micro, "tab", ofNewWords)].map((all) => shown(are("name", all)));
      const midLine = byTab.filter(
        (isPasted, index) => isPasted && /\S/.test(words[index].before.split("\n").at(-1) ?? ""),
      ).length;
      const miss = percent(byTab) > TARGET_PERCENT ? `, over ${TARGET_PERCENT}%` : "";
      figures.push(
        `${letters} letters ${shown(byTab)}${miss} (${midLine} not first on their line; expand ${shown(byExpand)}; completes a name ${completed[0]}, for a new word ${completed[1]})`,
      );
    }
    const names = namesOf(language).filter((name) => /^\S{2,}$/.test(name));
    // These folders hold the names for JSX too, which Tab expands only in a JSX file.
    if (language.endsWith("script")) await micro.open({ file: `a${places[0]}x`, settings });
    const expanded = await pastes(
      micro,
      "tab",
      names.map((name, index) => [`${words[index % words.length].before}\n\t${name}`, "\n"]),
    );
    unexpanded.push(...names.filter((_, index) => !expanded[index]));
    const alone = `${expanded.filter(Boolean).length} of ${names.length} names expand alone`;
    lines.push(`Tab in ${language}, ${words.length} words: ${figures.join(", ")}; ${alone}`);
  }
  return { lines, unexpanded };
}
