// One snippet file of another editor: its format and languages, as its path tells them, and reading it.
import type { FileSystem } from "../disk/host";
import { readText } from "../disk/read";
import type { Pause } from "../pause";
import { failed, type Failure, type Result } from "../result";
import { count, lastIndexOf, lower } from "../text/native";
import { afterLast, before, isBlank, skip, split } from "../text/strings";
import { MAX_ENTRIES, newReading, TOO_MANY_ENTRIES, type Entry, type Reading } from "./entry";
import { TOO_DENSE } from "./json/json";
import { ALL_LANGUAGES, isKnownLanguage, type Filetypes } from "./languages/languages";
import { addEntry } from "./vim/lines";
import { readSnipMate } from "./vim/snipmate";
import { isUltiSnips, readUltiSnips } from "./vim/ultisnips";
import { readVsCode } from "./vscode/vscode";

export const PACKAGE = "package.json";

const [TOP_LEVEL] = ALL_LANGUAGES;
/** The limit that matches JSON's million tokens. */
const MAX_VIM_LINES = 1000000;

export interface SnippetFile {
  /** The file's name in a report. */
  label: string;
  real: string;
  format: "VS Code" | "Vim" | "one body";
  /** The languages of its entries. */
  languages: string[];
  /** Whether an entry's `scope` overrules `languages`. */
  usesScope: boolean;
  /** For a project's file, the folder that holds its `.vscode/`. */
  project?: string;
  /** For a project's file, its share of the project's limit on JSON tokens. */
  maxTokens?: number;
  /** For a `.snippet` file, which holds just one body: the prefix and description, taken from its path. */
  heading?: { prefix: string; description: string };
}

/** A file's format by its name. Undefined if the name is not that of a snippet file. */
export function formatOf(file: string): SnippetFile["format"] | undefined {
  if (file.startsWith("._") || file === PACKAGE) return undefined;
  const extension = lower(file.slice(Math.max(lastIndexOf(file, "."), 0)));
  if (extension === ".json" || extension === ".code-snippets") return "VS Code";
  if (extension === ".snippets") return "Vim";
  return extension === ".snippet" ? "one body" : undefined;
}

/**
 * Describes a file that no `package.json` lists, by its path. `path` is where it was found, and may be a link to
 * `real`.
 */
export function fileAt(path: string, label: string, real: string, filetypes: Filetypes): SnippetFile | undefined {
  const [name, folder = "", outerFolder = ""] = split(path, "/").reverse();
  const format = formatOf(name);
  if (format === undefined) return undefined;
  const stem = name.slice(0, lastIndexOf(name, "."));
  const isKnown = (language: string): boolean => isKnownLanguage(language, filetypes);
  const file: SnippetFile = { label, real, format, languages: [stem], usesScope: false };
  if (format === "Vim") {
    const known = [stem, folder, before(stem, "_")].find(
      (one) => isKnown(one) || (one === folder && outerFolder === "UltiSnips"),
    );
    return { ...file, languages: [known ?? stem] };
  }
  if (format === "one body") {
    // `LANGUAGE/PREFIX.snippet`, or `LANGUAGE/PREFIX/DESCRIPTION.snippet`.
    return !isKnown(folder) && isKnown(outerFolder)
      ? { ...file, languages: [outerFolder], heading: { prefix: folder, description: stem } }
      : { ...file, languages: [folder], heading: { prefix: stem, description: "" } };
  }
  if (lower(afterLast(name, ".")) !== "json" || ALL_LANGUAGES.includes(lower(stem))) {
    return { ...file, languages: [TOP_LEVEL], usesScope: true };
  }
  if (isKnown(stem)) return file;
  // Zed keeps the snippets of all languages in `snippets.json`.
  const fallback = lower(stem) === "snippets" ? TOP_LEVEL : stem;
  return { ...file, languages: [isKnown(folder) ? folder : fallback], usesScope: true };
}

/** A file that a `package.json` lists. Without a language there, it is read as a `.code-snippets` file is. */
export function contributedFile(label: string, real: string, languages: string[]): SnippetFile {
  const format = formatOf(afterLast(label, "/")) === "Vim" ? "Vim" : "VS Code";
  const isGlobal = languages.length === 0;
  return { label, real, format, languages: isGlobal ? [TOP_LEVEL] : languages, usesScope: isGlobal };
}

export function languagesOfEntry({ languages, usesScope }: SnippetFile, { scope }: Entry): string[] {
  return usesScope ? (scope ?? languages) : languages;
}

function readBody(text: string, { heading = { prefix: "", description: "" } }: SnippetFile): Reading {
  const reading = newReading();
  addEntry(reading, { ...heading, line: 1 }, text.endsWith("\n") ? text.slice(0, -1) : text);
  return reading;
}

function readFormat(text: string, file: SnippetFile, pause: Pause): Result<Reading> {
  if (file.format === "one body") return readBody(text, file);
  // An extension can name a JSON file `.snippets`. No Vim file starts with a brace or a slash.
  const start = skip(text, " \t\n").charAt(0);
  const isJson = file.format === "VS Code" || start === "{" || start === "/";
  // A fast count refuses most oversized files before parsing. The readers enforce the exact limit.
  if (count(`\n${text}`, isJson ? '"body":' : "\nsnippet") > MAX_ENTRIES) return TOO_MANY_ENTRIES;
  if (isJson) return readVsCode(text, pause, file.maxTokens);
  if (count(text, "\n") > MAX_VIM_LINES) return TOO_DENSE;
  return isUltiSnips(text) ? readUltiSnips(text, pause) : readSnipMate(text, pause);
}

/** Adds the file's path to a failure of a reader, which sees only the text. */
export function inFile(failure: Failure, path: string): Failure {
  switch (failure.failure) {
    case "syntax":
    case "too many values":
    case "too many entries":
    case "too many entries in source":
      return { ...failure, path };
    default:
      return failure;
  }
}

/** A file without any entry is reported as skipped. */
export function readSnippetFile(fs: FileSystem, file: SnippetFile, pause: Pause): Result<Reading> {
  const text = readText(fs, file.real);
  if (failed(text)) return text;
  const reading = isBlank(text) ? newReading() : readFormat(text, file, pause);
  if (failed(reading)) return inFile(reading, file.real);
  if (reading.syntaxError !== undefined) {
    reading.syntaxError = inFile(reading.syntaxError, file.real);
    if (reading.entries.length === 0) return reading.syntaxError;
  }
  if (reading.entries.length + reading.skipped.length + reading.extended.length === 0) {
    reading.skipped.push({ location: "", reason: isBlank(text) ? "it is empty" : "it holds no snippets" });
  }
  return reading;
}
