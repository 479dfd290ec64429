// Tries the plugin, in real Micro, on snippet collections that are not part of the project.
//   npm run samples -- [--targets] PATH...
// A `.jsonl` file holds lines of {"body", "text"}: each body is pasted as a template and must give its text.
// Any other path is imported: each entry must be in the stash or in the report, and each snippet must paste.
// The newest Micro also measures the list's relevance, which with `--targets` must meet its targets, and
// how often Tab pastes where a word was meant.
import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import { Editor, lua } from "../test/support/editor";
import { Home, STASH } from "../test/support/home";
import { allMicros } from "./get-micro";
import { checkRelevance, drawQuestions, type Question } from "./relevance";
import { checkTab } from "./tab-trust";

const BATCH = 500;
/** With no history, pastes are not remembered. Recent names would change the list's order. */
const SETTINGS = { "stash.history": 0 };

/** Pastes each snippet into the emptied buffer, and gives its text or the error. */
async function pasteAll(micro: Editor, names: string[]): Promise<{ text: string; error?: string }[]> {
  const results: { text: string; error?: string }[] = [];
  for (let start = 0; start < names.length; start += BATCH) {
    const commands = names.slice(start, start + BATCH).map((name) => `p> '${name.replaceAll("'", "'\\''")}'`);
    const batch = await micro.evaluate<typeof results>(`
      local results, buf, bar = {}, pane.Buf, micro.InfoBar()
      for index, command in ipairs(${lua(commands)}) do
        buf:ClearCursors()
        pane.Cursor:GotoLoc(buf:Start())
        buf:Remove(buf:Start(), buf:End())
        buf.UndoStack.Top, buf.UndoStack.Size = nil, 0
        pane:HandleCommand(command)
        results[index] = { text = textOf(buf), error = bar.HasError and bar.Msg or nil }
        -- Otherwise the next template could be pasted into a stop of this one.
        if stash.preEscape then stash.preEscape(pane) end
      end
      return results`);
    results.push(...batch);
  }
  return results;
}

type Questions = Record<"imported" | "inPlace", Question[]> & { names: string[] };

interface Findings {
  summary: string;
  problems: string[];
  questions?: Questions;
}

async function checkTexts(micro: Editor, file: string): Promise<Findings> {
  const lines = fs.readFileSync(file, "utf8").trim().split("\n");
  const samples = lines.map((line) => JSON.parse(line) as { body: string; text: string });
  await micro.open({
    settings: SETTINGS,
    stash: Object.fromEntries(samples.map(({ body }, index) => [`snippets/${index}.txt`, `#!template\n${body}\n`])),
  });
  const results = await pasteAll(micro, Object.keys(samples));
  const problems = samples.flatMap((sample, index) => {
    const { text, error } = results[index];
    const isRight = error === undefined && text === sample.text.replace(/\r\n?/g, "\n");
    return isRight ? [] : [`line ${index + 1}: ${error ?? JSON.stringify(text)}`];
  });
  return { summary: `${samples.length - problems.length} of ${samples.length} bodies give their text`, problems };
}

interface Entry {
  /** The text by which the import's report refers to the entry. */
  place: string;
  isImported: (stash: Record<string, string>, bodies: Set<string>) => boolean;
}

function vsCodeEntries(file: string, group: Record<string, unknown>): Entry[] {
  return Object.entries(group).flatMap(([title, value]) => {
    const { body } = value as { body?: string | string[] };
    if (body === undefined && typeof value === "object") return vsCodeEntries(file, value as typeof group);
    const text = `${[body].flat().join("\n")}\n`.replace(/\r\n?/g, "\n");
    return [{ place: `${file} "${title}"`, isImported: (_, bodies) => bodies.has(text) }];
  });
}

/** A SnipMate body is converted, so its entry is known by its prefix. */
function snipMateEntries(file: string, text: string): Entry[] {
  return text.split("\n").flatMap((line, index) => {
    const prefix = /^snippet\s+(\S+)/.exec(line)?.[1];
    if (prefix === undefined) return [];
    const isImported = (stash: object) => Object.keys(stash).some((name) => `/${name}`.endsWith(`/${prefix}.txt`));
    return [{ place: `${file}:${index + 1}:1`, isImported }];
  });
}

/** A collection's entries, read without Stash's readers so that a fault in those cannot hide itself. */
function entriesIn(folder: string): Entry[] {
  return fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((file) => {
    const read = () => fs.readFileSync(path.join(folder, file), "utf8");
    if (file.endsWith(".snippets")) return snipMateEntries(file, read());
    if (!file.endsWith(".json") || file === "package.json") return [];
    return vsCodeEntries(file, parse(read()) as Record<string, unknown>);
  });
}

async function checkImport(micro: Editor, folder: string): Promise<Findings> {
  await micro.open({ settings: SETTINGS });
  micro.command(`i> '${folder}'`);
  await micro.expectScreen(/\d+ imported,/);
  const message = await micro.message();
  const report = await micro.evaluate<string>("local text = textOf(pane.Buf) pane:Quit() return text");
  const stash = micro.home.files(`${STASH}/snippets`);
  const bodies = new Set(Object.values(stash).map((text) => text.slice(text.indexOf("\n") + 1)));
  const entries = entriesIn(folder);
  const lost = entries.filter(({ place, isImported }) => !report.includes(`  ${place}`) && !isImported(stash, bodies));
  const names = Object.keys(stash).map((file) => file.replace(/\.txt$/, ""));
  const errors = (await pasteAll(micro, names)).flatMap(({ error }) => error ?? []);
  const miscounted = report.startsWith(`${names.length} imported\n`) ? [] : [`the stash has ${names.length} snippets`];
  return {
    summary: `${entries.length} entries: ${message}; ${names.length - errors.length} of ${names.length} paste`,
    problems: [...lost.map(({ place }) => `${place}: neither imported nor reported`), ...errors, ...miscounted],
    questions: {
      imported: drawQuestions(stash),
      inPlace: drawQuestions(stash, report),
      names: names.filter((name) => !report.includes(`→ ${name}: `)),
    },
  };
}

/**
 * Measures relevance twice: in the stash that the import has filled, and in an empty stash with the collection as a
 * source.
 */
async function printRelevance(micro: Editor, source: string, all: Questions): Promise<void> {
  for (const isInPlace of [false, true]) {
    const questions = isInPlace ? all.inPlace : all.imported;
    if (questions.length === 0) continue;
    const settings = isInPlace ? { "stash.dir": "~/empty", "stash.sources": source } : SETTINGS;
    await micro.open({ settings, columns: 250 });
    const { summary, misses } = await checkRelevance(micro, questions, isInPlace);
    console.log([`  ${questions.length} asked for, ${summary}`, ...(hasTargets ? misses : [])].join("\n    "));
    if (hasTargets && misses.length > 0) process.exitCode = 1;
  }
}

async function printTab(micro: Editor, source: string, { names }: Questions): Promise<void> {
  const namesOf = (language: string) =>
    names.filter((name) => name.startsWith(`${language}/`)).map((name) => name.slice(language.length + 1));
  const { lines, unexpanded } = await checkTab(micro, source, namesOf);
  for (const line of [...lines, ...unexpanded.map((name) => `Tab does not expand ${name}`)]) console.log(`  ${line}`);
  if (unexpanded.length > 0) process.exitCode = 1;
}

const hasTargets = process.argv.includes("--targets");
const samples = process.argv.slice(2).flatMap((sample) => (sample === "--targets" ? [] : path.resolve(sample)));
if (samples.length === 0) throw new Error("Usage: npm run samples -- [--targets] PATH...");
const micros = allMicros();
for (const { path: binary, version } of micros) {
  for (const sample of samples) {
    const micro = new Editor(binary, new Home());
    try {
      const check = sample.endsWith(".jsonl") ? checkTexts : checkImport;
      const { summary, problems, questions } = await check(micro, sample);
      console.log([`Micro ${version}, ${path.basename(sample)}: ${summary}`, ...problems].join("\n  "));
      if (problems.length > 0) process.exitCode = 1;
      if (binary !== micros.at(-1)?.path || !questions) continue;
      await printRelevance(micro, sample, questions);
      await printTab(micro, sample, questions);
    } finally {
      await micro.stop();
      micro.home.remove();
    }
  }
}
