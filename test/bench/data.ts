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
const LANGUAGES = (
  "go python shell javascript rust c html sql ada clojure cmake crystal csharp css d dart elixir elm erlang fish " +
  "forth fortran fsharp groovy haskell java json julia kotlin lisp lua markdown nim nix ocaml pascal perl php r " +
  "ruby scala swift tcl tex toml xml yaml zig"
).split(" ");

export function wordPicker(): (count: number) => string[] {
  const picks = fc.sample(fc.noBias(fc.constantFrom(...WORDS)), { seed: 1, numRuns: 100_003 });
  let next = 0;
  return (count) => Array.from({ length: count }, () => picks[next++ % picks.length]);
}

/** A user's own snippets of 250 bytes, with names of two to four words. Three in ten are in a language's folder. */
export function ownSnippets(count: number): Files {
  const words = wordPicker();
  const all = new Map<string, string>();
  for (let index = 0; all.size < count; index++) {
    const folder = index % 10 < 3 ? `${LANGUAGES[index % 7]}/` : "";
    const lines = Array.from({ length: 11 }, () => words(6).join(" "));
    all.set(folder + words(2 + (index % 3)).join(" "), `${lines.join("\n").slice(0, 249)}\n`);
  }
  return Object.fromEntries(all);
}

export function largeText(bytes: number): string {
  return `${"a line of sixty-four bytes, as a source file might have them ...".slice(0, 63)}\n`.repeat(bytes / 64);
}

const ENTRIES_A_FILE = 43;

/** Entries of about 280 bytes in 48 languages, like a large real collection. The first are Go's `first` and `loop`. */
function entriesOf(count: number) {
  const words = wordPicker();
  return Array.from({ length: count }, (_, index) => {
    const file = Math.floor(index / ENTRIES_A_FILE);
    const [a, b, c] = words(3);
    const entry = {
      prefix: ["first", "loop"][index] ?? `${a}${index}`,
      body: [`${a} \${1:${b}}("\${2:${c}}") {`, `\t${words(4).join(".")}($1)`, "\t$0", "}"],
      description: words(5).join(" "),
    };
    const language = LANGUAGES[file % LANGUAGES.length];
    return { language, path: `snippets/${language}/${file}.json`, title: `${a} ${b} ${index}`, entry };
  });
}

/** The entries as a VS Code extension. */
export function collection(count: number): Files {
  const files: Record<string, Record<string, object>> = {};
  const listed = new Map<string, object>();
  for (const { language, path, title, entry } of entriesOf(count)) {
    (files[path] ??= {})[title] = entry;
    listed.set(path, { language, path });
  }
  const all = { ...files, "package.json": { contributes: { snippets: [...listed.values()] } } };
  return Object.fromEntries(Object.entries(all).map(([name, json]) => [name, JSON.stringify(json, null, 4)]));
}

/** The entries as an import leaves them. */
export function importedSnippets(count: number): Files {
  const templates = entriesOf(count).map(({ language, entry: { prefix, description, body } }) => [
    `${language}/${prefix}`,
    `#!template ${description}\n${body.join("\n")}\n`,
  ]);
  return Object.fromEntries(templates) as Files;
}
