// Measures how often the list puts the wanted snippet of a real collection first.
import fc from "fast-check";
import { KEY, lua, terminalPaste, type Editor } from "../test/support/editor";

const LANGUAGES = "c c++ csharp css go html java javascript lua php python ruby rust shell typescript".split(" ");
const DRAWN = 120;
const SEEDS = [1, 2, 3, 4];
const ERASE_WORD = `\x1b${KEY.backspace}`;
const TARGETS = { "by name, first": 99, "by description, first": 72, "by description, in five": 97 };

export interface Question {
  language: string;
  short: string;
  description: string;
  /** The query by description: the two words of the description that are rarest in the snippet's language. */
  words: string;
  /**
   * Whether a top-level snippet has the same short name and text. An entry for `all` and other languages causes that.
   */
  hasTwin: boolean;
}

function wordsOf(description: string): string[] {
  return [...new Set(description.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu))];
}

/**
 * Draws the snippets to search for, from the imported files in `stash`. Those that `report` lists as renamed are left
 * out, since a source does not have them under that name.
 */
export function drawQuestions(stash: Record<string, string>, report = ""): Question[] {
  const all = LANGUAGES.flatMap((language) => {
    const files = Object.keys(stash).filter((file) => file.startsWith(`${language}/`));
    const snippets = files.toSorted().map((file) => ({
      short: file.slice(language.length + 1, -".txt".length),
      description: /^#!template (.*)/.exec(stash[file])?.[1].trim() ?? "",
    }));
    const uses = new Map<string, number>();
    for (const word of snippets.flatMap(({ description }) => wordsOf(description))) {
      uses.set(word, (uses.get(word) ?? 0) + 1);
    }
    return snippets.flatMap(({ short, description }) => {
      const words = wordsOf(description);
      const rarest = words.toSorted((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0)).slice(0, 2);
      // A query that starts with a slash searches the texts.
      if (words.length < 2 || short.startsWith("/") || report.includes(`→ ${language}/${short}: `)) return [];
      const hasTwin = stash[`${short}.txt`] === stash[`${language}/${short}.txt`];
      return { language, short, description, hasTwin, words: words.filter((word) => rarest.includes(word)).join(" ") };
    });
  });
  const size = Math.min(DRAWN, all.length);
  const draw = fc.noBias(fc.shuffledSubarray(all, { minLength: size, maxLength: size }));
  return SEEDS.flatMap((seed) => fc.sample(draw, { seed, numRuns: 1 })[0]);
}

/**
 * The first five rows for a query. The list stays open and the query is erased, since reopening would read every
 * snippet again.
 */
async function firstRows(micro: Editor, query: string): Promise<string[]> {
  micro.type(terminalPaste(query));
  const lines = await micro.terminal.until(async () => {
    const shown = (await micro.evaluate<string>("return textOf(pane.Buf)")).split("\n");
    if (shown[0].endsWith("…") || !shown[0].includes(`> ${query} `)) throw new Error("The search has not ended");
    return shown;
  });
  micro.type(ERASE_WORD.repeat(query.split(" ").length));
  return lines.slice(1, 6).map((line) => line.slice(1));
}

/**
 * `micro` must be wide enough to show whole names. A source's row has no folder, so it is recognised by its
 * description.
 */
export async function checkRelevance(micro: Editor, questions: Question[], isInPlace: boolean) {
  const hits = [0, 0, 0];
  let listedFor: string | undefined;
  const inOrder = LANGUAGES.flatMap((language) => questions.filter((question) => question.language === language));
  for (const { language, short, description, words, hasTwin } of inOrder) {
    if (language !== listedFor) {
      if (listedFor !== undefined) micro.type(KEY.quit);
      await micro.evaluate(`pane.Buf.Settings.filetype = ${lua(language)} pane:HandleCommand("l>")`);
      listedFor = language;
    }
    const isWanted = (row = "") =>
      isInPlace
        ? row.startsWith(`${short}  `) && row.includes(`  ${description.slice(0, 8)}`)
        : row.startsWith(`${language}/${short}  `);
    const [byName, byWords] = [await firstRows(micro, short), await firstRows(micro, words)];
    // A top-level twin counts as a hit by name: it must come first, since `p>` pastes it.
    const isFirst = isWanted(byName[0]) || (!isInPlace && hasTwin && byName[0].startsWith(`${short}  `));
    [isFirst, isWanted(byWords[0]), byWords.some(isWanted)].forEach((isHit, index) => {
      hits[index] += Number(isHit);
    });
  }
  const figures = Object.entries(TARGETS).map(([label, target], index) => {
    const share = (100 * hits[index]) / questions.length;
    return { text: `${label} ${share.toFixed(1)}%`, isMet: share >= target, target };
  });
  return {
    summary: `${isInPlace ? "in place" : "imported"}: ${figures.map(({ text }) => text).join("; ")}`,
    misses: figures.filter(({ isMet }) => !isMet).map(({ text, target }) => `${text} is below ${target}%`),
  };
}
