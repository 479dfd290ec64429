// Seeded stashes and collections for the benchmark.
import fc from "fast-check";
import type { Files } from "../support/home";

const WORDS = (
  "api array async auth batch buffer build cache class client close config connect copy create cursor data date debug " +
  "delete deploy docker error event export fetch file filter form handler header http import index insert json key " +
  "list load log loop map merge mock model mutex open parse path query queue read regex render request response " +
  "retry route schema search select server session setting socket sort stream string table template test timer token " +
  "type update user value view worker write"
).split(" ");
const FOLDERS = ["go", "python", "shell", "javascript", "rust", "c", "html", "sql"];

function wordPicker(): (count: number) => string[] {
  const picks = fc.sample(fc.noBias(fc.constantFrom(...WORDS)), { seed: 1, numRuns: 100_003 });
  let next = 0;
  return (count) => Array.from({ length: count }, () => picks[next++ % picks.length]);
}

/** Snippets of 250 bytes, with names of two to four words. Three in ten are in a language's folder. */
export function snippets(count: number): Files {
  const words = wordPicker();
  const all = new Map<string, string>();
  for (let index = 0; all.size < count; index++) {
    const folder = index % 10 < 3 ? `${FOLDERS[index % 7]}/` : "";
    const lines = Array.from({ length: 11 }, () => words(6).join(" "));
    all.set(folder + words(2 + (index % 3)).join(" "), `${lines.join("\n").slice(0, 249)}\n`);
  }
  return Object.fromEntries(all);
}

export function largeText(bytes: number): string {
  return `${"a line of sixty-four bytes, as a source file might have them ...".slice(0, 63)}\n`.repeat(bytes / 64);
}

/** VS Code snippet files of 43 entries, and about 280 bytes an entry, like a large real collection. */
export function collection(entries: number): Files {
  const words = wordPicker();
  const files: Record<string, Record<string, object>> = {};
  for (let index = 0; index < entries; index++) {
    const file = Math.floor(index / 43);
    const [a, b, c] = words(3);
    (files[`${file}/${FOLDERS[file % FOLDERS.length]}.json`] ??= {})[`${a} ${b} ${index}`] = {
      prefix: `${a}${index}`,
      body: [`${a} \${1:${b}}("\${2:${c}}") {`, `\t${words(4).join(".")}($1)`, "\t$0", "}"],
      description: words(5).join(" "),
    };
  }
  return Object.fromEntries(Object.entries(files).map(([name, json]) => [name, JSON.stringify(json, null, 4)]));
}
